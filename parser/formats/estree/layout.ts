import type { Conversion } from '../custom/conversion.ts';
import type { Dictionary } from '../custom/generated/dictionary.ts';
import { LineCursor } from '../shared/line-cursor.ts';
import type { NodeOf, Position, SourceLocation, Span } from './nodes.ts';
import type { TokenList } from './tokens.ts';

export type Call = Conversion<Layout>;
export type Entries = Dictionary<unknown, Layout>;

export interface LayoutSettings {
  /** Only when `convert` is given a tree without offsets. */
  withoutOffsets?: boolean;
  locations?: boolean;
  ranges?: boolean;
  sourceFile?: string | null;
  directSourceFile?: string | null;
  preserveParens?: boolean;
  /** A `TemplateElement` takes in its backtick, `${` and `}`, as ESLint expects. */
  templateDelimiters?: boolean;
}

const CACHED_POSITIONS = 256;

/** Gives `loc` objects. As in acorn, nodes that start together share their start, and those that end together their end. */
class Locator {
  private readonly lines: LineCursor;
  private readonly sourceFile: string | null;
  /** Recent positions, in the slot that the low bits of their key choose. A key is twice the offset, plus 1 for an end. */
  private readonly positions: Position[] = new Array(CACHED_POSITIONS).fill(null);
  private readonly keys: number[] = new Array(CACHED_POSITIONS).fill(-1);

  constructor(source: string, sourceFile: string | null) {
    this.lines = new LineCursor(source);
    this.sourceFile = sourceFile;
  }

  positionAt(offset: number): Position {
    const line = this.lines.lineAt(offset);
    return { line, column: offset - this.lines.starts[line - 1] };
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
      this.positions[slot] = this.positionAt(key >> 1);
    }
    return this.positions[slot];
  }
}

/** The state of one conversion to ESTree: which position fields its nodes get, and what finds them. */
export class Layout {
  readonly settings: LayoutSettings;
  /** Nodes need nothing beyond the `start` and `end` that they are made with. */
  readonly isPlain: boolean;
  /** The text of a node can be cut from the source. */
  readonly hasText: boolean;
  /** With `locations`. */
  readonly locator: Locator | null;
  /**
   * The locator, when `loc` is all that nodes need. The commonest nodes are then made with it in their literal, since a
   * field added later costs V8 a second allocation.
   */
  readonly soleLocator: Locator | null;
  tokens: TokenList | null = null;
  /** Chains that stood in parentheses, which a further `?.` must not continue. */
  closedChains: Set<unknown> | null = null;

  constructor(source: string, settings: LayoutSettings) {
    const { withoutOffsets, locations, ranges, sourceFile, directSourceFile } = settings;
    this.settings = settings;
    this.isPlain = !(withoutOffsets || locations || ranges || directSourceFile);
    this.hasText = !withoutOffsets && source !== '';
    this.locator = locations ? new Locator(source, sourceFile ?? null) : null;
    this.soleLocator = ranges || directSourceFile ? null : this.locator;
  }

  /** Adds `loc` and `range` to a node, a comment or a token. */
  locate<Item extends Span>(item: Item, start: number, end: number): Item {
    if (this.locator !== null) item.loc = this.locator.locationOf(start, end);
    if (this.settings.ranges) item.range = [start, end];
    return item;
  }

  complete(node: NodeOf<string>, start: number, end: number): void {
    const { withoutOffsets, directSourceFile } = this.settings;
    this.locate(node, start, end);
    if (directSourceFile) node.sourceFile = directSourceFile;
    if (!withoutOffsets) return;
    delete (node as Partial<Span>).start;
    delete (node as Partial<Span>).end;
  }
}

/** Used by itself, the dictionary sets up when it meets its first node. `convert` may lack the offsets or the source. */
function startLayout(call: Call, end: number): Layout {
  const { source, options } = call;
  const locations = options.loc && (source !== '' || end === 0);
  call.state = new Layout(source, { withoutOffsets: !Number.isInteger(end), locations });
  return call.state;
}

export function layoutOf(call: Call, end: number): Layout {
  return call.state ?? startLayout(call, end);
}

/** Gives a new node the position fields that were asked for. */
export function finish<const Type extends string, Made extends NodeOf<Type>>(call: Call, node: Made): Made {
  const layout = call.state ?? startLayout(call, node.end);
  if (!layout.isPlain) layout.complete(node, node.start, node.end);
  return node;
}
