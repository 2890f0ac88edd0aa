import type { Position, SourceLocation } from './nodes.ts';

export interface Lines {
  positionAt(offset: number): Position;
}

const CACHED_POSITIONS = 512;
const NO_KEYS: number[] = new Array(CACHED_POSITIONS).fill(-1);

/**
 * Gives `loc` objects. In acorn and espree, what starts with a token shares that token's start, and what ends with it
 * shares its end. In typescript-estree nothing is shared.
 */
export class Locator {
  readonly lines: Lines;
  private readonly sourceFile: string | null;
  readonly sharesPositions: boolean;
  /** Recent positions, in the slot that the low bits of their key choose. A key is twice the offset, plus 1 for an end. */
  private readonly positions: Position[] = new Array(CACHED_POSITIONS);
  private readonly keys: number[] = NO_KEYS.slice();

  constructor(lines: Lines, sourceFile: string | null, sharesPositions: boolean) {
    this.lines = lines;
    this.sourceFile = sourceFile;
    this.sharesPositions = sharesPositions;
  }

  locationOf(start: number, end: number): SourceLocation {
    if (!this.sharesPositions) return this.ownLocationOf(start, end);
    return this.between(this.shared(start * 2), this.shared(end * 2 + 1));
  }

  /** With positions that nothing else has. */
  ownLocationOf(start: number, end: number): SourceLocation {
    return this.between(this.lines.positionAt(start), this.lines.positionAt(end));
  }

  private between(start: Position, end: Position): SourceLocation {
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
