import * as babel from '@babel/parser';
import type { Case } from '../../conformance/case.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';
import { babelOptionsOf } from '../babel-check.ts';
import { babelOptionsFor } from '../babel-language-check.ts';
import { type Rivalry, type Text, type Variant, withTypeNames } from './variant.ts';

type Babel = typeof babel;
type Row = [part: string, options: babel.ParserOptions];

/** The wording of errors is each parser's own. */
function comparable({ tokens, errors, ...tree }: babel.ParseResult, { tokTypes }: Babel): object {
  return {
    ...tree,
    errors: errors?.map(({ reasonCode }) => reasonCode),
    tokens: tokens && withTypeNames(tokens, tokTypes),
  };
}

/**
 * After an error that leaves the text with no one reading, each parser goes its own way. So the results must be the same
 * if Escarp lists no error, or if each lists one and Escarp has Babel's name for it.
 */
function hasOneReading(actual: unknown, expected: unknown): boolean {
  const [own, others] = [actual, expected].map((result) => (result as { errors?: unknown[] }).errors);
  return own?.length === 0 || (own?.length === 1 && own[0] !== undefined && others?.length === 1);
}

/** `optionsOf` gives the options that a case itself needs. */
function rivalry<Input extends Text>(
  escarp: Package,
  optionsOf: (input: Input) => babel.ParserOptions,
  rows: Row[],
): Rivalry<Babel, Input> {
  const variantOf = ([part, more]: Row): Variant<Babel, Input> => ({
    part,
    name: JSON.stringify(more),
    call(library, input) {
      const own = optionsOf(input);
      const options = { ...own, ...more, plugins: [...(more.plugins ?? []), ...(own.plugins ?? [])] };
      const parse = part === 'babel-expressions' ? library.parseExpression : library.parse;
      return comparable(parse(input.source, options) as babel.ParseResult, library);
    },
    compares: more.errorRecovery ? hasOneReading : undefined,
  });
  return {
    peer: babel,
    escarp: escarp.babel as unknown as Babel,
    supports: () => true,
    plain: ({ parse }, input) => parse(input.source, optionsOf(input)),
    variants: rows.map(variantOf),
  };
}

// biome-ignore format: a plain list
const LACKING: babel.ParserPlugin[] = [
  'flow', 'doExpressions', 'exportDefaultFrom', 'functionBind', 'functionSent', 'importReflection', 'throwExpressions',
];

export function babelRivalry(escarp: Package): Rivalry<Babel> {
  return rivalry<Case>(escarp, babelOptionsOf, [
    ['babel-tokens', { tokens: true }],
    ['babel-tokens', { tokens: true, ranges: true, startLine: 3, startColumn: 2, startIndex: 9 }],
    ['babel-expressions', {}],
    ['babel-options', { allowImportExportEverywhere: true }],
    ['babel-options', { allowSuperOutsideMethod: true }],
    ['babel-options', { allowUndeclaredExports: true }],
    ['babel-plugins', { plugins: ['importAssertions'] }],
    ['babel-plugins', { plugins: ['deprecatedImportAssert'] }],
    ['babel-plugins', { plugins: ['estree'], tokens: true }],
    ['babel-plugins', { plugins: [['estree', { classFeatures: true }]], ranges: true }],
    ['babel-lacking-plugins', { plugins: LACKING }],
    ['babel-recovery', { errorRecovery: true }],
  ]);
}

export function babelLanguageRivalry(escarp: Package): Rivalry<Babel, LanguageCase> {
  return rivalry<LanguageCase>(escarp, babelOptionsFor, [
    ['language-babel-tokens', { tokens: true }],
    ['language-babel-estree', { plugins: [['estree', { classFeatures: true }]] }],
  ]);
}
