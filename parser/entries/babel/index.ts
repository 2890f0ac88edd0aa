/** `escarp/babel`: the tree of `@babel/parser` 7. */

import { tokTypes } from '../../trees/tokens/babel-types.ts';
import { parse, parseExpression } from './parse.ts';

export type { ExpressionResult, ParseResult, Position } from '../../trees/babel/nodes.ts';
export type { ParserPlugin } from '../../trees/babel/plugins.ts';
export type { TokenType } from '../../trees/tokens/babel-types.ts';
export type { Source } from '../shared/source-text.ts';
export { type BabelDictionary, babel } from './dictionary.ts';
export type { BabelError } from './errors.ts';
export type { ParserOptions } from './options.ts';
export type { BabelToken } from './token-list.ts';
export { parse, parseExpression, tokTypes };

const parser: { parse: typeof parse; parseExpression: typeof parseExpression; tokTypes: typeof tokTypes } = {
  parse,
  parseExpression,
  tokTypes,
};
export default parser;
