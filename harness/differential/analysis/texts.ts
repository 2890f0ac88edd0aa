/** Gives the cases of both kinds one form, and analyses them with Escarp. */
import type { Analysis, Binding } from '../../../parser/analysis/types.ts';
import { type Case, sourceTypeOf } from '../../conformance/case.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import { asCore } from '../../conformance/languages/parse.ts';
import type { Package } from '../../conformance/package.ts';
import type { Node } from './estree.ts';
import { listingOnce, type Text, type Uses } from './use.ts';

/** A tree does not record the options that only refuse more, so they are dropped. */
export function textOf(input: Case | LanguageCase): Text {
  if ('lang' in input) return input;
  return { name: input.name, source: input.source, lang: 'js', goal: sourceTypeOf(input), next: input.options.next };
}

/** JavaScript goes through `escarp`, and the rest through `escarp/typescript`. */
export function entryFor({ core, languages }: Package, { lang }: Text): Package['core'] {
  return lang === 'js' ? core : asCore(languages);
}

export function analysisOf(escarp: Package, text: Text): Analysis {
  const { parseModule, parseScript, analyze } = entryFor(escarp, text);
  const { source, lang, goal, next } = text;
  const options = { offsets: true, next, commonjs: goal === 'commonjs', ...(lang !== 'js' && { lang }) } as const;
  return analyze(goal === 'module' ? parseModule(source, options) : parseScript(source, options));
}

export function estreeOf({ estree }: Package, { source, lang, goal, next }: Text): Node {
  return estree.parse(source, { lang, sourceType: goal, next, ranges: true }) as Node;
}

export function usesIn({ references }: Analysis): Uses {
  const declarationsOf = listingOnce<Binding>(({ declarations }) => declarations.map(({ start }) => start));
  const uses: Uses = new Map();
  for (const { name, start, end, binding, isRead, isWrite } of references) {
    if (uses.has(start)) throw new Error(`Escarp lists the use at ${start} twice.`);
    uses.set(start, { name, end, declarations: declarationsOf(binding), isRead, isWrite });
  }
  return uses;
}
