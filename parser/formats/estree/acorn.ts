/** What stands in for acorn's exports. */
import { AcornToken } from './acorn-tokens.ts';
import type { Token as ListedToken } from './nodes.ts';

export { version } from '../../version.ts';
export { TokenType } from '../tokens/types.ts';
export { keywordTypes, tokTypes } from './acorn-tokens.ts';
export { defaultOptions } from './options.ts';
export { parse, parseExpressionAt } from './parse.ts';
export { Parser } from './parser-class.ts';
export * from './text.ts';
export { tokenizer } from './tokenizer.ts';

/** The class of acorn's tokens. */
export const Token: typeof AcornToken = AcornToken;
/** As a type, the name means a token of the option `tokens`. */
export type Token = ListedToken;
