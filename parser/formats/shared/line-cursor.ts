import { lineStartsOf } from '../../text/lines.ts';

/** Finds the line of an offset, at once when it is the line of the last offset asked for or the next. */
export class LineCursor {
  /** The offset at which each line starts, by its number less one. */
  readonly starts: readonly number[];
  private line: number = 1;

  constructor(source: string) {
    // The last entry closes the last line, so that no look-up reads past the end.
    this.starts = lineStartsOf(source).concat(source.length + 1);
  }

  /** Lines count from 1. */
  lineAt(offset: number): number {
    const { starts, line } = this;
    if (offset < starts[line]) {
      if (offset >= starts[line - 1]) return line;
    } else if (offset < starts[line + 1]) {
      return ++this.line;
    }
    let low = 1;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (offset < starts[middle]) high = middle;
      else low = middle + 1;
    }
    this.line = low;
    return low;
  }
}
