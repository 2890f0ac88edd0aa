/** `escarp/babel`: the tree of `@babel/parser` 7. */

import type { ExpressionResult, ParseResult } from '../../trees/babel/nodes.ts';
import { createBabel7Types, type TokenType } from '../../trees/tokens/babel-types.ts';
import type { Source } from '../shared/source-text.ts';
import { type BabelDictionary, createDictionary } from './dictionary.ts';
import type { ParserOptions } from './options.ts';
import { parseFile, parseOneExpression } from './parse.ts';
import type { Release } from './release.ts';

export type { Position } from '../../trees/babel/nodes.ts';
export type { ParserPlugin } from '../../trees/babel/plugins.ts';
export type { BabelError } from './errors.ts';
export type { BabelToken } from './token-list.ts';
export type { BabelDictionary, ExpressionResult, ParseResult, ParserOptions, Source, TokenType };

export const tokTypes: Record<string, TokenType> = /* @__PURE__ */ createBabel7Types();

/** Builds Babel's `File`, comments attached, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const babel: BabelDictionary = /* @__PURE__ */ createDictionary(7);

const release: Release = { version: 7, tokenStyle: { types: tokTypes, splits: true } };

/** Parses as the `parse` of `@babel/parser` 7 does, to the same tree. */
export function parse(source: Source, options?: ParserOptions, parseOfCore?: unknown): ParseResult {
  return parseFile(release, source, options, parseOfCore);
}

/** Parses a text that is one expression. */
export function parseExpression(source: Source, options?: ParserOptions): ExpressionResult {
  return parseOneExpression(release, source, options);
}

const parser: { parse: typeof parse; parseExpression: typeof parseExpression; tokTypes: typeof tokTypes } = {
  parse,
  parseExpression,
  tokTypes,
};
export default parser;
