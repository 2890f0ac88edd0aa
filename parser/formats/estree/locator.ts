import { LineIndex } from '../../text/lines.ts';
import type { Position, SourceLocation } from './nodes.ts';

const CACHED_POSITIONS = 256;

/** Gives `loc` objects. As in acorn, nodes that start together share their start, and those that end together their end. */
export class Locator {
  readonly lines: LineIndex;
  private readonly sourceFile: string | null;
  /** Recent positions, in the slot that the low bits of their key choose. A key is twice the offset, plus 1 for an end. */
  private readonly positions: Position[] = new Array(CACHED_POSITIONS).fill(null);
  private readonly keys: number[] = new Array(CACHED_POSITIONS).fill(-1);

  constructor(source: string, sourceFile: string | null) {
    this.lines = new LineIndex(source);
    this.sourceFile = sourceFile;
  }

  locationOf(startOffset: number, endOffset: number): SourceLocation {
    const start = this.shared(startOffset * 2);
    const end = this.shared(endOffset * 2 + 1);
    return this.sourceFile === null ? { start, end } : { start, end, source: this.sourceFile };
  }

  private shared(key: number): Position {
    const slot = key & (CACHED_POSITIONS - 1);
    if (this.keys[slot] !== key) {
      this.keys[slot] = key;
      this.positions[slot] = this.lines.positionAt(key >> 1);
    }
    return this.positions[slot];
  }
}
