/** The three ways to the ESTree of a text in TypeScript or JSX. */
import { fileNameOf } from '../../../corpora/langs.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';

export type Ways = Record<'parse' | 'parseCustom' | 'convert', unknown>;

/** Half of the cases get `loc`, which tries the two commonest shapes of node at the cost of one. */
export function hasLocations({ source }: LanguageCase): boolean {
  return source.length % 2 === 0;
}

export function estreeWays({ languages, estree }: Package, input: LanguageCase): Ways {
  const { source, lang, goal } = input;
  const loc = hasLocations(input);
  const module = goal === 'module';
  const parseCustom = module ? languages.parseCustomModule : languages.parseCustomScript;
  return {
    parse: estree.parse(source, { lang, sourceType: goal, locations: loc }),
    parseCustom: parseCustom(source, estree.estree, { lang, loc }),
    convert: languages.convert(languages.recovery(source, fileNameOf(lang), { module, loc }), estree.estree),
  };
}

export function everyWay(peerTree: unknown): Ways {
  return { parse: peerTree, parseCustom: peerTree, convert: peerTree };
}
