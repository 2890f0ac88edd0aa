import type { Position } from '../text/lines.ts';

export type { Position };

export interface SourceLocation {
  start: Position;
  end: Position;
}

export interface NodeMeta {
  /** The node's own semicolon was inserted automatically. */
  asi: boolean;
  /** A line break stands between the node and the next token. */
  newlineBeforeNextToken: boolean;
}

/** The fields that options add to every node. */
export interface NodeBase {
  /** With `offsets` or `loc`, and in every recovered tree. */
  start?: number;
  end?: number;
  /** With `loc`. */
  loc?: SourceLocation;
  /** With `cst`. */
  meta?: NodeMeta;
}

/** A node of a tree with offsets: it and all the nodes in it have `start` and `end`. */
export type Placed<Value> = Value extends { start: number }
  ? Value
  : Value extends { type: string }
    ? { [Key in keyof Value]: Placed<Value[Key]> } & { start: number; end: number }
    : Value extends (infer Item)[]
      ? Placed<Item>[]
      : Value;

/** A format's state for one parse. To the grammar it is only the way to that format's builders. */
export interface FormatState {
  readonly builders: object;
  /** Babel's `decorators-legacy`: in JavaScript, any member or call is a decorator, and a parameter may have some. */
  readonly hasLegacyDecorators?: boolean;
  /** Babel 7 still reads `assert` for `with`, and `@(a)(b)`. Its builders ask for the plugins. */
  readonly hasWithdrawnSyntax?: boolean;
  /** Set when a parse fails: how far the scanner had read. */
  stoppedAt?: number;
  /** Drops what the builders noted from `offset` on, where an attempt has come back to. */
  forget(offset: number): void;
}

/** What a builder reads from the parser. */
export interface Builder {
  readonly hasOffsets: boolean;
  /** The end of the last token consumed, which is the end of the node being finished. */
  readonly lastEnd: number;
  /** Null for native nodes. */
  readonly layout: FormatState | null;
}
