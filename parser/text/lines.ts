import { lastAtMost } from './search.ts';

/** Lines count from 1, and columns from 0, in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

const NEAR_LINES = 16;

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

/** The reference is weak, so the text is not kept alive. */
let latest: WeakRef<{ text: string; starts: number[] }> | undefined;

/** For a caller that may come back for each piece of one text, whose lines are then counted once. */
export function rememberedLinesOf(text: string): LineIndex {
  let known = latest?.deref();
  if (known?.text !== text) {
    known = { text, starts: lineStartsOf(text) };
    latest = new WeakRef(known);
  }
  return new LineIndex(text, known.starts);
}

/** Turns offsets into lines and columns. */
export class LineIndex {
  readonly starts: number[];
  /** The line found last, from 1: the next offset is usually on it. */
  private line = 0;
  /** Where that line starts, and the next. */
  private lineStart = 0;
  private nextStart = 0;
  /** Nodes are finished down the text. After a look back at where one starts, the search goes on from here. */
  private lowestLine = 1;
  private readonly length: number;

  constructor(text: string, starts: number[] = lineStartsOf(text)) {
    this.starts = starts;
    this.length = text.length;
  }

  lineAt(offset: number): number {
    if (offset < this.lineStart || offset >= this.nextStart) this.seek(offset);
    return this.line;
  }

  /** For an offset on the line that `lineAt` gave last. */
  columnAt(offset: number): number {
    return offset - this.lineStart;
  }

  positionAt(offset: number): Position {
    return { line: this.lineAt(offset), column: this.columnAt(offset) };
  }

  private seek(offset: number): void {
    const { starts } = this;
    let line = this.lowestLine;
    const near = Math.min(line + NEAR_LINES, starts.length);
    while (line < near && starts[line] <= offset) line++;
    if (line === near || offset < starts[line - 1]) line = lastAtMost(starts, offset) + 1;
    if (line > this.lowestLine) this.lowestLine = line;
    this.line = line;
    this.lineStart = starts[line - 1];
    this.nextStart = line < starts.length ? starts[line] : this.length + 1;
  }
}
