// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
import type { NodeType } from './language-nodes.ts';

/** The nodes that hold a whole text. */
export const rootTypes: readonly NodeType[] = ['Script', 'Module', 'RootNode'];

/** The members of the group `Literal`. */
export const literalTypes: readonly NodeType[] = [
  'NullLiteral',
  'BooleanLiteral',
  'NumericLiteral',
  'BigIntLiteral',
  'StringLiteral',
  'RegularExpressionLiteral',
];
