import type { Comment, File } from '@babel/types';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';

/** Lines count from 1 and columns from 0. `index` is the offset. */
export interface Position {
  line: number;
  column: number;
  index: number;
}

/** Where Babel's errors say they are. */
export interface ErrorPlace {
  pos: number;
  loc: Position;
}

/** A `File` of `@babel/types`. `errors` is empty, unless the file was converted from a recovered tree. */
export type ParseResult = File & { comments: Comment[]; errors: (Diagnostic & ErrorPlace)[] };

export interface Location {
  start: Position;
  end: Position;
  filename: string | undefined;
  identifierName: string | undefined;
}

/** What the passes over a finished tree know of any node. */
export interface AnyNode {
  type: string;
  start: number;
  end: number;
  /** Null when `convert` lacks the offsets or the source. */
  loc: Location | null;
  extra?: { parenthesized?: boolean; parenStart?: number; trailingComma?: number; [field: string]: unknown };
  [field: string]: unknown;
}
