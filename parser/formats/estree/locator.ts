import type { Position, SourceLocation } from './nodes.ts';

export interface Lines {
  positionAt(offset: number): Position;
}

const CACHED_POSITIONS = 512;
const NO_KEYS: number[] = new Array(CACHED_POSITIONS).fill(-1);

/** Gives `loc` objects. As in acorn, nodes that start together share their start, and those that end together their end. */
export class Locator {
  readonly lines: Lines;
  private readonly sourceFile: string | null;
  /** 1 to keep a start apart from an end at the same offset, and otherwise 0. */
  private readonly endMark: number;
  /** Recent positions, in the slot that the low bits of their key choose. A key is twice the offset, plus the mark. */
  private readonly positions: Position[] = new Array(CACHED_POSITIONS);
  private readonly keys: number[] = NO_KEYS.slice();

  constructor(lines: Lines, sourceFile: string | null, sharesAllPositions: boolean) {
    this.endMark = sharesAllPositions ? 0 : 1;
    this.lines = lines;
    this.sourceFile = sourceFile;
  }

  locationOf(startOffset: number, endOffset: number): SourceLocation {
    //! Not inlined: a copy for each kind of node costs more to compile and to run than the call does.
    const start = this.shared(startOffset * 2);
    const end = this.shared(endOffset * 2 + this.endMark);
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
