import type { Lang } from '../../../corpora/langs.ts';
import type { Check } from '../case.ts';

export const languageCorpora = [
  'typescript-tests',
  'ast-spec',
  'language-fixtures',
  'typescript-traps',
  'typescript-projects',
] as const;

export type LanguageCorpus = (typeof languageCorpora)[number];

/** One source file's worth of text. */
export interface Unit {
  name: string;
  source: string;
  lang: Lang;
}

export interface LanguageCase extends Unit {
  goal: 'script' | 'module';
  /** Absent where the corpus has no verdicts, and the peers and TypeScript settle them. */
  valid?: boolean;
  /** Of a valid fixture: why TypeScript's parser refuses it. */
  dissent?: string;
}

export type LanguageCheck = Check<LanguageCase, LanguageCorpus>;
