import type * as babel from '@babel/parser';
import type { Case } from '../../conformance/case.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';
import { babelOptionsOf } from '../babel-check.ts';
import { babelOptionsFor } from '../babel-language-check.ts';
import { BABEL_7, type BabelVersion, entryOf } from '../babel-versions.ts';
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
  version: BabelVersion,
  optionsOf: (input: Input) => babel.ParserOptions,
  rows: Row[],
): Rivalry<Babel, Input> {
  const variantOf = ([part, more]: Row): Variant<Babel, Input> => ({
    part: part.replace('babel', version.name),
    keptOrder: 'children',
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
    peer: version.peer,
    escarp: entryOf(escarp, version) as unknown as Babel,
    supports: () => true,
    plain: ({ parse }, input) => parse(input.source, optionsOf(input)),
    variants: rows.map(variantOf),
  };
}

// biome-ignore format: a plain list
const LACKING: babel.ParserPlugin[] = [
  'flow', 'doExpressions', 'exportDefaultFrom', 'functionBind', 'functionSent', 'throwExpressions',
];

/** Babel 8 has lost some of these, and the same code serves the others for both. */
const ROWS_OF_7: Row[] = [
  ['babel-options', { allowImportExportEverywhere: true }],
  ['babel-options', { allowSuperOutsideMethod: true }],
  ['babel-options', { allowUndeclaredExports: true }],
  ['babel-plugins', { plugins: [['estree', { classFeatures: true }]], ranges: true }],
  ['babel-plugins', { plugins: ['importAssertions'] }],
  ['babel-plugins', { plugins: ['deprecatedImportAssert'] }],
];

const ROWS_OF_8: Row[] = [
  ['babel-options', { allowSuperOutsideMethod: true }],
  ['babel-options', { createImportExpressions: false }],
  ['babel-options', { locations: false } as babel.ParserOptions],
];

export function babelRivalry(escarp: Package, version: BabelVersion): Rivalry<Babel> {
  return rivalry<Case>(escarp, version, babelOptionsOf, [
    ['babel-tokens', { tokens: true }],
    ['babel-tokens', { tokens: true, ranges: true, startLine: 3, startColumn: 2, startIndex: 9 }],
    ['babel-expressions', {}],
    [
      'babel-lacking-plugins',
      { plugins: [...LACKING, version === BABEL_7 ? 'importReflection' : ('structs' as never)] },
    ],
    ['babel-recovery', { errorRecovery: true }],
    ['babel-plugins', { plugins: ['estree'], tokens: true }],
    // A row's place chooses its cases, so up to here both Babels get the same ones.
    ...(version === BABEL_7 ? ROWS_OF_7 : ROWS_OF_8),
  ]);
}

export function babelLanguageRivalry(escarp: Package, version: BabelVersion): Rivalry<Babel, LanguageCase> {
  return rivalry<LanguageCase>(escarp, version, (input) => babelOptionsFor(input, version), [
    ['language-babel-tokens', { tokens: true }],
    ['language-babel-estree', { plugins: [['estree', { classFeatures: true }]] }],
  ]);
}
