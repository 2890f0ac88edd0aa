import { LineIndex } from '../text/lines.ts';
import { escapeControls, widthOf } from './terminal-text.ts';

/** Dresses one part of a report, in colour for instance. */
export type Paint = (part: 'place' | 'error' | 'note' | 'margin', text: string) => string;

/** The most code units shown of a line, and how many of them lead up to a mark far along it. */
const WINDOW = 100;
const LEAD_IN = 50;
const TAB = '    ';

function shown(text: string): string {
  return escapeControls(text.replaceAll('\t', TAB));
}

/** Draws spans of one text. After the lines are found once, a frame costs the same whatever the text's size. */
export class CodeFrames {
  private readonly lines: LineIndex;

  constructor(readonly text: string) {
    this.lines = new LineIndex(text);
  }

  /** The line and the column of an offset, both from 1. */
  placeOf(offset: number): { line: number; column: number } {
    const { line, column } = this.lines.positionAt(offset);
    return { line, column: column + 1 };
  }

  /** The line before the span, then its lines with marks under them; of a long span, the first two and the last. */
  draw(start: number, end: number, kind: 'error' | 'note', paint: Paint): string[] {
    const first = this.placeOf(start).line;
    const last = this.placeOf(Math.max(start, end - 1)).line;
    const row = (label: number | string, content: string): string =>
      paint('margin', `${String(label).padStart(String(last).length + 2)} |`) + (content && ` ${content}`);
    const rows: string[] = [];
    if (first > 1 && kind === 'error') rows.push(row(first - 1, this.excerpt(first - 1, 0, 0).join('')));
    for (let line = first; line <= last; line++) {
      if (line === first + 2 && last > line + 1) {
        rows.push(row('…', ''));
        line = last;
      }
      const [before, marked, after] = this.excerpt(line, start, end);
      rows.push(row(line, before + marked + after));
      // After the span's first line, indentation and blank lines get no marks.
      const visible = line === first ? marked : marked.trimStart();
      if (line > first && visible === '') continue;
      const indent = widthOf(before + marked.slice(0, marked.length - visible.length));
      const marks = (kind === 'error' ? '^' : '-').repeat(widthOf(before + marked) - indent || 1);
      rows.push(row('', ' '.repeat(indent) + paint(kind, marks)));
    }
    return rows;
  }

  /** What is shown of a line: before the span, in it, and after it. */
  private excerpt(line: number, start: number, end: number): [string, string, string] {
    const { text } = this;
    const lineStarts = this.lines.starts;
    const lineStart = lineStarts[line - 1];
    let lineEnd = text.length;
    if (line < lineStarts.length) lineEnd = lineStarts[line] - (text.endsWith('\r\n', lineStarts[line]) ? 2 : 1);
    const cut = (offset: number, low: number, high: number): number => {
      const clamped = Math.min(Math.max(offset, low), high);
      const splitsPair = (text.codePointAt(clamped - 1) ?? 0) > 0xffff;
      return splitsPair ? clamped - 1 : clamped;
    };
    const from = cut(Math.min(start - LEAD_IN, lineEnd - WINDOW), lineStart, lineEnd);
    const to = cut(from + WINDOW + 1, from, lineEnd);
    const markStart = cut(start, from, to);
    const markEnd = cut(end, markStart, to);
    return [
      (from > lineStart ? '…' : '') + shown(text.slice(from, markStart)),
      shown(text.slice(markStart, markEnd)),
      shown(text.slice(markEnd, to)) + (to < lineEnd ? '…' : ''),
    ];
  }
}
