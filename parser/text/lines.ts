import { lastAtMost } from './search.ts';

/** Lines count from 1, and columns from 0, in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

/** The offsets in `(from, to]` at which a line starts, added to `starts`. CR LF is one line break. */
export function collectLineStarts(text: string, from: number, to: number, starts: number[]): number[] {
  for (let offset = from; offset < to; offset++) {
    const char = text.charCodeAt(offset);
    if (char > 13 && char < 0x2028) continue;
    if (char === 10 || char === 0x2028 || char === 0x2029 || (char === 13 && text[offset + 1] !== '\n')) {
      starts.push(offset + 1);
    }
  }
  return starts;
}

export function lineStartsOf(text: string): number[] {
  if (text.includes('\r') || text.includes('\u2028') || text.includes('\u2029')) {
    return collectLineStarts(text, 0, text.length, [0]);
  }
  // Most text has only line feeds, which the engine finds several times faster than a loop does.
  const starts = [0];
  for (let start = text.indexOf('\n') + 1; start > 0; start = text.indexOf('\n', start) + 1) starts.push(start);
  return starts;
}

/** Turns offsets into lines and columns. */
export class LineIndex {
  readonly starts: number[];
  /** The line found last, from 0: the next offset is usually on it. */
  private line = 0;

  constructor(text: string, starts: number[] = lineStartsOf(text)) {
    this.starts = starts;
  }

  positionAt(offset: number): Position {
    const { starts } = this;
    let { line } = this;
    if (offset < starts[line] || (line + 1 < starts.length && offset >= starts[line + 1])) {
      line = lastAtMost(starts, offset);
      this.line = line;
    }
    return { line: line + 1, column: offset - starts[line] };
  }
}
