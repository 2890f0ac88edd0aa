/** `escarp/estree`: ESTree, exactly as acorn builds it. */

import type { Token as ListedToken } from '../../trees/estree/nodes.ts';
import { AcornToken, keywordTypes, tokTypes } from '../../trees/tokens/acorn.ts';
import { TokenType } from '../../trees/tokens/peer-types.ts';
import { version } from '../../version.ts';
import { defaultOptions } from './options.ts';
import { parse, parseExpressionAt } from './parse.ts';
import { Parser } from './parser-class.ts';
import {
  getLineInfo,
  isIdentifierChar,
  isIdentifierStart,
  isNewLine,
  lineBreak,
  lineBreakG,
  nonASCIIwhitespace,
} from './text.ts';
import { tokenizer } from './tokenizer.ts';
import { visitorKeys } from './visitor-keys.ts';

export type { Language } from '../../grammar/languages.ts';
export type * from '../../trees/estree/nodes.ts';
export type { TypeScriptExpression, TypeScriptProgram, WithOffsets } from '../../trees/typescript-estree/nodes.ts';
export type { Source } from '../shared/source-text.ts';
export { type EstreeDictionary, estree } from './dictionary.ts';
export type { EstreeError } from './errors.ts';
export type { Options } from './options.ts';
export * from './text.ts';
export type { Tokenizer } from './tokenizer.ts';
export type { AcornToken };
export {
  defaultOptions,
  keywordTypes,
  Parser,
  parse,
  parseExpressionAt,
  TokenType,
  tokenizer,
  tokTypes,
  version,
  visitorKeys,
};

/** The class of acorn's tokens. */
export const Token: typeof AcornToken = AcornToken;
/** As a type, the name means a token of the option `tokens`. */
export type Token = ListedToken;

/** For code that takes acorn's CommonJS module as a default import. A literal, which a bundler can leave out. */
// biome-ignore format: a plain list
export default {
  parse, parseExpressionAt, tokenizer, Parser, tokTypes, keywordTypes, TokenType, Token, getLineInfo, isIdentifierStart,
  isIdentifierChar, isNewLine, lineBreak, lineBreakG, nonASCIIwhitespace, defaultOptions, version, visitorKeys,
};
