import type { Conversion } from '../custom/conversion.ts';
import type { Dictionary } from '../custom/generated/dictionary.ts';
import { LineCursor } from '../shared/line-cursor.ts';
import type { AnyNode, Location, Position } from './nodes.ts';
import type { Proposals } from './proposals.ts';

export type Call = Conversion<Layout>;
export type Entries = Dictionary<unknown, Layout>;

export interface LayoutSettings {
  filename?: string;
  attachComment: boolean;
  createParenthesizedExpressions?: boolean;
  createImportExpressions?: boolean;
  /** Without it, whatever the parser took is converted. */
  proposals?: Proposals;
}

const CACHED_POSITIONS = 256;
const NO_POSITION: Position = { line: 0, column: 0, index: -1 };

/** The state of one conversion to Babel's tree. */
export class Layout {
  readonly source: string;
  readonly settings: LayoutSettings;
  /** What the scanner reported to `parse`. With the dictionary alone, the root's entry has to find them. */
  comments: AnyNode[] | null = null;
  /** For finding comments: the end of each regular expression and template piece, by its start. */
  readonly opaqueEnds: Map<number, number> = new Map();
  /** For attaching comments: the end of the outermost parentheses around a node. */
  readonly parenthesisEnds: Map<AnyNode, number> = new Map();
  sawImportMeta: boolean = false;
  private readonly filename: string | undefined;
  private readonly length: number;
  private readonly lines: LineCursor;
  /** Nodes that start or end together share one position. A slot is chosen by the low bits of the offset. */
  private readonly positions: Position[] = new Array(CACHED_POSITIONS).fill(NO_POSITION);

  constructor(source: string, settings: LayoutSettings) {
    this.source = source;
    this.settings = settings;
    this.filename = settings.filename;
    this.length = source.length;
    this.lines = new LineCursor(source);
  }

  positionAt(index: number): Position {
    const slot = index & (CACHED_POSITIONS - 1);
    const cached = this.positions[slot];
    if (cached.index === index) return cached;
    const line = this.lines.lineAt(index);
    const position = { line, column: index - this.lines.starts[line - 1], index };
    this.positions[slot] = position;
    return position;
  }

  /** False when `convert` was given no source, or a tree without offsets. */
  hasText(end: number): boolean {
    return end <= this.length;
  }

  text(start: number, end: number): string | undefined {
    return this.hasText(end) ? this.source.slice(start, end) : undefined;
  }

  locate(start: number, end: number, identifierName: string | undefined): Location | null {
    if (!this.hasText(end)) return null;
    return { start: this.positionAt(start), end: this.positionAt(end), filename: this.filename, identifierName };
  }

  markOpaque(start: number, end: number): void {
    if (this.comments === null) this.opaqueEnds.set(start, end);
  }
}

function startLayout(call: Call): Layout {
  call.state = new Layout(call.source, { attachComment: true });
  return call.state;
}

export function layoutOf(call: Call): Layout {
  return call.state ?? startLayout(call);
}

export function locate(call: Call, start: number, end: number): Location | null {
  return layoutOf(call).locate(start, end, undefined);
}

/** A computed offset, cut off where its node ends: early in a recovered tree, and nowhere in one without offsets. */
export function upTo(offset: number, end: number): number {
  return end === undefined ? end : Math.min(offset, end);
}
