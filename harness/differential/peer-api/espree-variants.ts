import * as espree from 'espree';
import { type Case, sourceTypeOf } from '../../conformance/case.ts';
import type { Package } from '../../conformance/package.ts';
import { editions } from './acorn-variants.ts';
import type { Rivalry, Variant } from './variant.ts';

type Espree = typeof espree;

function optionsFor(input: Case, more: object = {}): espree.Options {
  const ecmaFeatures = { impliedStrict: !!input.options.impliedStrict };
  const always = { loc: true, range: true, tokens: true, comment: true };
  return { ecmaVersion: 'latest', sourceType: sourceTypeOf(input), ecmaFeatures, ...always, ...more };
}

const variants: Variant<Espree>[] = [
  {
    part: 'espree-tokens',
    name: 'tokenize',
    call: ({ tokenize }, input) =>
      tokenize(input.source, optionsFor(input, { loc: input.source.length % 2 === 0, ecmaFeatures: {} })),
  },
  ...[...editions.map((ecmaVersion) => ({ ecmaVersion })), { ecmaVersion: 3, allowReserved: true }].map(
    (more): Variant<Espree> => ({
      part: 'espree-editions',
      name: JSON.stringify(more),
      call: ({ parse }, input) => parse(input.source, optionsFor(input, { ...more })),
    }),
  ),
];

export function espreeRivalry({ eslint }: Package): Rivalry<Espree> {
  return {
    peer: espree,
    escarp: eslint as unknown as Espree,
    supports: ({ options }) => !options.disableWebCompat,
    plain: ({ parse }, input) => parse(input.source, optionsFor(input)),
    variants,
  };
}
