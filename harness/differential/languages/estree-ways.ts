/** The three ways to the ESTree of a text in TypeScript or JSX. */
import { fileNameOf } from '../../../corpora/langs.ts';
import type { RootNode } from '../../../parser/entries/typescript/index.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';

export type Ways = Record<'parse' | 'parseCustom' | 'convert', unknown>;

/** Half of the cases get `loc`, which tries the two commonest shapes of node at the cost of one. */
export function hasLocations({ source }: LanguageCase): boolean {
  return source.length % 2 === 0;
}

export function recovered({ languages }: Package, { source, lang, goal }: LanguageCase, loc = false): RootNode {
  return languages.recovery(source, fileNameOf(lang), { module: goal === 'module', loc });
}

export function estreeWays(escarp: Package, input: LanguageCase): Ways {
  const { languages, estree } = escarp;
  const { source, lang, goal } = input;
  const loc = hasLocations(input);
  const parseCustom = goal === 'module' ? languages.parseCustomModule : languages.parseCustomScript;
  return {
    parse: estree.parse(source, { lang, sourceType: goal, locations: loc }),
    parseCustom: parseCustom(source, estree.estree, { lang, loc }),
    convert: languages.convert(recovered(escarp, input, loc), estree.estree),
  };
}

export function everyWay(peerTree: unknown): Ways {
  return { parse: peerTree, parseCustom: peerTree, convert: peerTree };
}
