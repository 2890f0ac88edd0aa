/** `escarp/estree`: `escarp/acorn` for every language, with the ESTree dictionary and its visitor keys. */

import {
  defaultOptions,
  getLineInfo,
  isIdentifierChar,
  isIdentifierStart,
  isNewLine,
  keywordTypes,
  lineBreak,
  lineBreakG,
  nonASCIIwhitespace,
  Token,
  TokenType,
  tokTypes,
  version,
} from '../acorn/index.ts';
import { parse, parseExpressionAt, tokenizer } from './parse.ts';
import { Parser } from './parser-class.ts';
import { visitorKeys } from './visitor-keys.ts';

export type { Language } from '../../grammar/languages.ts';
export type * from '../../trees/estree/nodes.ts';
export type { TypeScriptExpression, TypeScriptProgram, WithOffsets } from '../../trees/typescript-estree/nodes.ts';
export type { AcornToken, EstreeError, Source, Tokenizer } from '../acorn/index.ts';
export type { Options } from '../acorn/options.ts';
export { type EstreeDictionary, estree } from './dictionary.ts';
// biome-ignore format: a plain list
export {
  defaultOptions, getLineInfo, isIdentifierChar, isIdentifierStart, isNewLine, keywordTypes, lineBreak, lineBreakG,
  nonASCIIwhitespace, Parser, parse, parseExpressionAt, Token, TokenType, tokenizer, tokTypes, version, visitorKeys,
};

/** For code that takes acorn's CommonJS module as a default import. */
// biome-ignore format: a plain list
export default {
  parse, parseExpressionAt, tokenizer, Parser, tokTypes, keywordTypes, TokenType, Token, getLineInfo, isIdentifierStart,
  isIdentifierChar, isNewLine, lineBreak, lineBreakG, nonASCIIwhitespace, defaultOptions, version, visitorKeys,
};
