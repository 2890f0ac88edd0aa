/** The fixtures of TypeScript and JSX: see `fixtures/README.md`. */
import type { LanguageCode } from '../parser/diagnostics/diagnostic.ts';
import type { Language } from '../parser/grammar/languages.ts';
import { classGroups } from './fixtures/languages/classes.ts';
import { declarationGroups } from './fixtures/languages/declarations.ts';
import { expressionGroups } from './fixtures/languages/expressions.ts';
import type { Group, Verdict } from './fixtures/languages/group.ts';
import { jsxGroups } from './fixtures/languages/jsx.ts';
import { latestGroups } from './fixtures/languages/latest.ts';
import { moduleGroups } from './fixtures/languages/modules.ts';
import { typeGroups } from './fixtures/languages/types.ts';
import { fill } from './fixtures/snippet.ts';

export interface LanguageFixture {
  name: string;
  source: string;
  lang: Language;
  goal: 'script' | 'module';
  valid: boolean;
  /** The code of the refusal, where `valid` is false. */
  code?: LanguageCode;
  /** Why TypeScript's parser refuses it, though it is valid here. */
  dissent?: string;
  /** The source of the fixture that this one is, but for comments. */
  uncommented?: string;
}

const groups: readonly Group[] = [
  ...typeGroups,
  ...expressionGroups,
  ...classGroups,
  ...declarationGroups,
  ...moduleGroups,
  ...latestGroups,
  ...jsxGroups,
];

/** It holds what a search of the text for a punctuator could stop at. */
const COMMENT = '/*<{([,:;=?])}>*/';

/** Puts a comment in each space, and on both sides of each bracket and separator. A string is left whole. */
function commented(source: string): string {
  return source.replace(/(["']).*?\1|[ ()[\]{},:;]/g, (text, quote) =>
    quote ? text : text === ' ' ? COMMENT : COMMENT + text + COMMENT,
  );
}

function expand(group: Group): LanguageFixture[] {
  const { rule, langs = ['ts', 'tsx'], goal = 'module', places = ['§'], dissent } = group;
  const fixtures: LanguageFixture[] = [];
  const add = (source: string, lang: Language, verdict: Verdict, more?: Partial<LanguageFixture>): void => {
    const name = `${rule} (${lang}, ${goal}): ${JSON.stringify(source)}`;
    const outcome = verdict === 'valid' ? { valid: true } : { valid: false, code: verdict };
    fixtures.push({ name, source, lang, goal, ...outcome, ...(dissent && { dissent }), ...more });
  };
  for (const [verdict, snippets] of Object.entries(group.snippets) as [Verdict, string[]][]) {
    for (const snippet of snippets) {
      const sources = places.map((place) => fill(place, [snippet]).replaceAll('⏎', '\n'));
      // The second language of a group differs in little, so one place is enough for it.
      for (const source of sources) add(source, langs[0], verdict);
      for (const lang of langs.slice(1)) add(sources[0], lang, verdict);
      const [uncommented] = sources;
      // In a template, a regular expression or an element, a comment would be text.
      if (verdict === 'valid' && langs[0] === 'ts' && !/[`/]/.test(uncommented)) {
        add(commented(uncommented), 'ts', verdict, { uncommented });
      }
    }
  }
  return fixtures;
}

export const languageFixtures: readonly LanguageFixture[] = groups.flatMap(expand);
