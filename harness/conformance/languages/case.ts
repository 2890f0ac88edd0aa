import type { Lang } from '../../../corpora/langs.ts';
import type { Check } from '../case.ts';

export const languageCorpora = ['typescript-tests', 'ast-spec', 'typescript-traps', 'typescript-projects'] as const;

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
}

export type LanguageCheck = Check<LanguageCase, LanguageCorpus>;
