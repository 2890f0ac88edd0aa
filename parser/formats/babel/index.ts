/** `escarp/babel`: the tree of `@babel/parser` 7. */
import { parse, parseExpression } from './parse.ts';
import { tokTypes } from './token-types.ts';

export type { Source } from '../shared/source-text.ts';
export { type BabelDictionary, babel } from './dictionary.ts';
export type { BabelError } from './errors.ts';
export type { ExpressionResult, ParseResult, Position } from './nodes.ts';
export type { ParserOptions } from './options.ts';
export type { ParserPlugin } from './plugins.ts';
export type { TokenType } from './token-types.ts';
export type { BabelToken } from './tokens.ts';
export { parse, parseExpression, tokTypes };

const parser: { parse: typeof parse; parseExpression: typeof parseExpression; tokTypes: typeof tokTypes } = {
  parse,
  parseExpression,
  tokTypes,
};
export default parser;
