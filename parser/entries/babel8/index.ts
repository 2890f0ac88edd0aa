/** `escarp/babel8`: the tree of `@babel/parser` 8. */

import type { ExpressionResult, ParseResult } from '../../trees/babel/nodes.ts';
import { inspectStatements } from '../../trees/babel/typescript/objections.ts';
import { createBabel8Types, type TokenType } from '../../trees/tokens/babel-types.ts';
import { type BabelDictionary, createDictionary } from '../babel/dictionary.ts';
import { parseFile, parseOneExpression } from '../babel/parse.ts';
import type { Release } from '../babel/release.ts';
import type { Source } from '../shared/source-text.ts';
import { withLocationsAsAsked } from './locations.ts';
import { checkOptionsOfBabel8, type ParserOptions } from './options.ts';

export type { Position } from '../../trees/babel/nodes.ts';
export type { ParserPlugin } from '../../trees/babel/plugins.ts';
export type { BabelError } from '../babel/errors.ts';
export type { BabelToken } from '../babel/token-list.ts';
export type { BabelDictionary, ExpressionResult, ParseResult, ParserOptions, Source, TokenType };

export const tokTypes: Record<string, TokenType> = /* @__PURE__ */ createBabel8Types();

/** Builds Babel's `File`, comments attached, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const babel: BabelDictionary = /* @__PURE__ */ createDictionary(8);

const release: Release = { version: 8, tokenStyle: { types: tokTypes, splits: false }, inspect: inspectStatements };

/** Parses as the `parse` of `@babel/parser` 8 does, to the same tree. */
export function parse(source: Source, options?: ParserOptions, parseOfCore?: unknown): ParseResult {
  checkOptionsOfBabel8(options ?? {});
  return withLocationsAsAsked(parseFile(release, source, options, parseOfCore), options);
}

/** Parses a text that is one expression. */
export function parseExpression(source: Source, options?: ParserOptions): ExpressionResult {
  checkOptionsOfBabel8(options ?? {});
  return withLocationsAsAsked(parseOneExpression(release, source, options), options);
}
