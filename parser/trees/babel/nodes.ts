import type { Comment, Expression, File } from '@babel/types';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';

/** The major version of `@babel/parser` whose tree is made. */
export type Version = 7 | 8;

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

/** What a result has beside its tree. `errors` is empty without `errorRecovery`, unless the tree is a recovered one. */
interface Findings {
  comments: Comment[];
  errors: (Diagnostic & ErrorPlace)[];
}

/** A `File` of `@babel/types`. */
export type ParseResult = File & Findings;

export type ExpressionResult = Expression & Findings & Pick<File, 'tokens'>;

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
