import type { Tally } from './comparison.ts';

/** One parser of Escarp's, under one ESLint, on one corpus. */
export interface LintRow extends Tally {
  eslint: string;
  parser: string;
  peer: string;
  corpus: string;
}

/** What a run leaves in `.cache/results/eslint.json`, or in `eslint-partial.json` if it took less than every text. */
export interface LintResults {
  parserHash: string;
  /** Of the plugins, by package name. */
  versions: Record<string, string>;
  rows: LintRow[];
}
