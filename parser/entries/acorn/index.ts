/** `escarp/acorn`: acorn and acorn-jsx, with nothing of TypeScript. */

import type { Token as ListedToken } from '../../trees/estree/nodes.ts';
import { version } from '../../version.ts';
import {
  AcornToken,
  defaultOptions,
  getLineInfo,
  isIdentifierChar,
  isIdentifierStart,
  isNewLine,
  keywordTypes,
  lineBreak,
  lineBreakG,
  nonASCIIwhitespace,
  Parser,
  parse,
  parseExpressionAt,
  TokenType,
  tokenizer,
  tokTypes,
} from './core.ts';

export type * from '../../trees/estree/nodes.ts';
export type { Source } from '../shared/source-text.ts';
export type { EstreeError } from './errors.ts';
export type { JavaScriptOptions as Options } from './options.ts';
export type { Tokenizer } from './tokenizer.ts';
export type { AcornToken };
// biome-ignore format: a plain list
export {
  defaultOptions, getLineInfo, isIdentifierChar, isIdentifierStart, isNewLine, keywordTypes, lineBreak, lineBreakG,
  nonASCIIwhitespace, Parser, parse, parseExpressionAt, TokenType, tokenizer, tokTypes, version,
};

/** The class of acorn's tokens. */
export const Token: typeof AcornToken = AcornToken;
/** As a type, the name means a token of the option `tokens`. */
export type Token = ListedToken;

/** For code that takes acorn's CommonJS module as a default import. */
// biome-ignore format: a plain list
export default {
  parse, parseExpressionAt, tokenizer, Parser, tokTypes, keywordTypes, TokenType, Token, getLineInfo, isIdentifierStart,
  isIdentifierChar, isNewLine, lineBreak, lineBreakG, nonASCIIwhitespace, defaultOptions, version,
};
