import { collectLineStarts } from '../../text/lines.ts';
import { lastAtMost } from '../../text/search.ts';
import type { Lines } from './locator.ts';
import type { Position } from './nodes.ts';

/** Counts lines from a known position, and only as far as it is asked: an expression is a small part of its text. */
export class LinesFrom implements Lines {
  private readonly source: string;
  private readonly firstLine: number;
  private readonly starts: number[];
  private counted: number;

  constructor(source: string, offset: number, { line, column }: Position) {
    this.source = source;
    this.firstLine = line;
    this.starts = [offset - column];
    this.counted = offset;
  }

  positionAt(offset: number): Position {
    collectLineStarts(this.source, this.counted, offset, this.starts);
    this.counted = Math.max(this.counted, offset);
    const index = lastAtMost(this.starts, offset);
    return { line: this.firstLine + index, column: offset - this.starts[index] };
  }
}
