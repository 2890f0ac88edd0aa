import * as acorn from 'acorn';
import acornJsx from 'acorn-jsx';
import { type Case, sourceTypeOf } from '../../conformance/case.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';
import { type Rivalry, type Variant, withTypeNames } from './variant.ts';

type Acorn = typeof acorn;

export const editions: number[] = [3, 5, ...Array.from({ length: 12 }, (_, index) => 2015 + index)];

function optionsFor(input: Case, more: object = {}): acorn.Options {
  return { ecmaVersion: 'latest', sourceType: sourceTypeOf(input), strict: !!input.options.impliedStrict, ...more };
}

function withOptions(part: string, more: object): Variant<Acorn> {
  return { part, name: JSON.stringify(more), call: ({ parse }, input) => parse(input.source, optionsFor(input, more)) };
}

/** One list takes both, so that their order counts. */
function tokensAndComments(
  { parse, tokTypes }: Pick<Acorn, 'parse' | 'tokTypes'>,
  source: string,
  options: acorn.Options,
): object {
  const items: acorn.Token[] = [];
  parse(source, { ...options, locations: true, ranges: true, onToken: items, onComment: items as [] });
  return withTypeNames(items, tokTypes);
}

/** Anywhere in a text, an offset finds the start of an expression, the middle of a token, or neither. */
function expressionAt({ parseExpressionAt, tokTypes }: Acorn, input: Case, offset: number): object {
  const items: acorn.Token[] = [];
  const options = optionsFor(input, { locations: true, onToken: items, onComment: items });
  return { tree: parseExpressionAt(input.source, offset, options), items: withTypeNames(items, tokTypes) };
}

const EARLIER: string = '"use strict";\n';

const variants: Variant<Acorn>[] = [
  {
    part: 'acorn-tokens',
    name: 'onToken',
    call: (library, input) => tokensAndComments(library, input.source, optionsFor(input)),
  },
  {
    part: 'acorn-tokens',
    name: 'tokenizer',
    call: ({ tokenizer, tokTypes }, input) =>
      withTypeNames([...tokenizer(input.source, optionsFor(input, { locations: true }))], tokTypes),
  },
  { part: 'acorn-expressions', name: 'at 0', call: (library, input) => expressionAt(library, input, 0) },
  {
    part: 'acorn-expressions',
    name: 'after a bracket',
    call: (library, input) => expressionAt(library, input, input.source.search(/[({=]|$/) + 1),
  },
  ...[
    { allowImportExportEverywhere: true },
    { allowSuperOutsideMethod: true },
    { allowReserved: true },
    { allowReserved: 'never' },
    { checkPrivateFields: false },
    { locations: true, startLocation: { line: 7, column: 3 } },
  ].map((more) => withOptions('acorn-options', more)),
  {
    part: 'acorn-options',
    name: 'program',
    call({ parse }, input) {
      const options = optionsFor(input, { locations: true, ranges: true });
      return parse(input.source, {
        ...options,
        program: parse(EARLIER + (input.source.length % 2 ? 'a' : ''), options),
      });
    },
  },
  ...editions.map((ecmaVersion) => withOptions('acorn-editions', { ecmaVersion })),
  ...[3, 5].flatMap((ecmaVersion) =>
    [true, false, 'never'].map((allowReserved) => withOptions('acorn-editions', { ecmaVersion, allowReserved })),
  ),
];

export function acornRivalry({ estree }: Package): Rivalry<Acorn> {
  return {
    peer: acorn,
    escarp: estree as unknown as Acorn,
    supports: ({ options }) => !options.disableWebCompat,
    plain: ({ parse }, input) => parse(input.source, optionsFor(input)),
    variants,
  };
}

export function acornJsxRivalry({ estree }: Package): Rivalry<Acorn, LanguageCase> {
  const optionsOf = ({ goal }: LanguageCase): acorn.Options => ({
    ecmaVersion: 'latest',
    sourceType: goal,
    ...{ lang: 'jsx' },
  });
  const JsxParser = acorn.Parser.extend(acornJsx());
  return {
    peer: { ...acorn, parse: (source, options) => JsxParser.parse(source, options) },
    escarp: estree as unknown as Acorn,
    supports: ({ lang }) => lang === 'jsx',
    plain: ({ parse }, input) => parse(input.source, optionsOf(input)),
    variants: [
      {
        part: 'acorn-jsx-tokens',
        name: 'onToken',
        call: (library, input) => tokensAndComments(library, input.source, optionsOf(input)),
      },
    ],
  };
}
