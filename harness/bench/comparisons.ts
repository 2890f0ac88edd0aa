/** Like for like: each of Escarp's trees beside the parser that it replaces, with the speed that it has to reach. */
import { mainParsers, type ParserName } from './subjects.ts';

export type Pair = readonly [subject: ParserName, peer: ParserName];

export type Corpus = 'projects' | 'bundles';

export interface Comparison {
  tree: string;
  /** The peer, as a sentence names it. */
  against: string;
  pair: Pair;
  /** The least speed, in multiples of the peer's. */
  bounds: Record<Corpus, number>;
}

export const comparisons: readonly Comparison[] = [
  { tree: 'ESTree', against: 'meriyah', pair: ['escarp-estree', 'meriyah'], bounds: { projects: 1.8, bundles: 1.8 } },
  {
    tree: 'ESTree',
    against: 'oxc-parser with raw transfer',
    pair: ['escarp-estree', 'oxc-parser'],
    bounds: { projects: 1, bundles: 1 },
  },
  {
    tree: "Babel's tree",
    against: 'Babel with comments attached',
    pair: ['escarp-babel-comments', 'babel-comments'],
    bounds: { projects: 1.7, bundles: 1.7 },
  },
  {
    tree: "Babel's tree",
    against: 'Babel without comments attached',
    pair: ['escarp-babel', 'babel'],
    bounds: { projects: 1.7, bundles: 1.7 },
  },
  {
    tree: "ESLint's tree",
    against: 'espree',
    pair: ['escarp-eslint', 'espree'],
    bounds: { projects: 2.5, bundles: 1.6 },
  },
  { tree: 'Native tree', against: 'meriyah', pair: ['escarp', 'meriyah'], bounds: { projects: 2, bundles: 2.5 } },
];

export const comparedPairs: readonly Pair[] = comparisons.map(({ pair }) => pair);

export interface LanguageComparison extends Omit<Comparison, 'bounds'> {
  /** Of its table. */
  id: string;
  bound: number;
  /** Whether only a part of each large project is read. */
  isSampled?: boolean;
}

export const eslintPair: Pair = ['escarp-typescript-eslint', 'typescript-eslint'];

/** The same on the projects in TypeScript and JSX. */
export const languageComparisons: readonly LanguageComparison[] = [
  {
    id: 'typescript-scopes',
    tree: "ESLint's tree with scopes",
    against: '@typescript-eslint/parser',
    pair: eslintPair,
    bound: 3.5,
    isSampled: true,
  },
  {
    id: 'typescript-tokens',
    tree: "ESLint's tree without scopes",
    against: 'typescript-estree',
    pair: ['escarp-typescript-tokens', 'typescript-estree-tokens'],
    bound: 10,
    isSampled: true,
  },
  {
    id: 'typescript-babel',
    tree: "Babel's tree",
    against: 'Babel',
    pair: ['escarp-babel-typescript-comments', 'babel-typescript-comments'],
    bound: 2,
  },
  {
    id: 'typescript-oxc',
    tree: 'ESTree',
    against: 'oxc-parser with raw transfer',
    pair: ['escarp-estree-typescript', 'oxc-typescript'],
    bound: 0.9,
  },
];

/** Each entry beside its peers written in JavaScript, for the heap and the cold start. */
export const entryPairs: readonly { tree: string; pair: Pair }[] = [
  { tree: 'ESTree', pair: ['escarp-estree', 'acorn'] },
  { tree: 'ESTree', pair: ['escarp-estree', 'meriyah'] },
  { tree: "Babel's tree", pair: ['escarp-babel', 'babel'] },
  { tree: "ESLint's tree", pair: ['escarp-eslint', 'espree'] },
];

export const nativePairs: readonly Pair[] = mainParsers.slice(1).map((peer) => ['escarp', peer]);

export function subjectsOf(pairs: readonly Pair[]): ParserName[] {
  return [...new Set(pairs.flat())];
}
