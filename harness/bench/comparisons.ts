/** Like for like: each of Escarp's trees beside the parser that it replaces. */
import { mainParsers, type ParserName } from './subjects.ts';

export type Pair = readonly [subject: ParserName, peer: ParserName];
export type Corpus = 'projects' | 'bundles';

export const comparedPairs: readonly Pair[] = [
  ['escarp-estree', 'meriyah'],
  ['escarp-estree', 'oxc-parser'],
  ['escarp-babel-comments', 'babel-comments'],
  ['escarp-babel', 'babel'],
  ['escarp-eslint', 'espree'],
  ['escarp', 'meriyah'],
];

export interface LanguageComparison {
  /** Of its table. */
  id: string;
  tree: string;
  /** The peer, as a sentence names it. */
  against: string;
  pair: Pair;
  /** Whether only a part of each large project is read. */
  isSampled?: boolean;
}

export const eslintPair: Pair = ['escarp-typescript-eslint', 'typescript-eslint'];

export const oxcTypeScriptPair: Pair = ['escarp-estree-typescript', 'oxc-typescript'];

/** The same on the projects in TypeScript and JSX. */
export const languageComparisons: readonly LanguageComparison[] = [
  {
    id: 'typescript-scopes',
    tree: "ESLint's tree with scopes",
    against: '@typescript-eslint/parser',
    pair: eslintPair,
    isSampled: true,
  },
  {
    id: 'typescript-tokens',
    tree: "ESLint's tree without scopes",
    against: 'typescript-estree',
    pair: ['escarp-typescript-tokens', 'typescript-estree-tokens'],
    isSampled: true,
  },
  {
    id: 'typescript-babel',
    tree: "Babel's tree",
    against: 'Babel',
    pair: ['escarp-babel-typescript-comments', 'babel-typescript-comments'],
  },
  {
    id: 'typescript-oxc',
    tree: 'ESTree',
    against: 'oxc-parser with raw transfer',
    pair: oxcTypeScriptPair,
  },
];

/** Each entry beside its peers written in JavaScript, for the heap and the cold start. */
export const entryPairs: readonly Pair[] = [
  ['escarp-estree', 'acorn'],
  ['escarp-estree', 'meriyah'],
  ['escarp-babel', 'babel'],
  ['escarp-eslint', 'espree'],
];

export const nativePairs: readonly Pair[] = mainParsers.slice(1).map((peer) => ['escarp', peer]);

export const strippingPairs: readonly Pair[] = (['amaro', 'ts-blank-space', 'sucrase', 'oxc-transform'] as const).map(
  (peer) => ['escarp-strip', peer],
);

export function subjectsOf(pairs: readonly Pair[]): ParserName[] {
  return [...new Set(pairs.flat())];
}
