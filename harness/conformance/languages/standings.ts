/** The counts of the verdicts on TypeScript and JSX, as the terminal and the report show them. */
import type { LanguageCorpus } from './case.ts';

/** What is known of a case beforehand: the verdict of its corpus, or those of the three peers. */
export type Standing = 'valid' | 'invalid' | 'all accept' | 'all refuse' | 'disputed';

export interface VerdictRow {
  corpus: LanguageCorpus;
  standing: Standing;
  verdict: 'accepted' | 'refused' | 'wrong';
  /** Empty where the verdict is wrong. */
  reason: string;
  count: number;
}

export interface StandingTally extends Record<VerdictRow['verdict'] | 'total', number> {
  corpus: LanguageCorpus;
  standing: Standing;
}

/** Adds up the rows that differ only in their verdict or its reason. */
export function standingsOf(rows: readonly VerdictRow[]): StandingTally[] {
  const tallies = new Map<string, StandingTally>();
  for (const { corpus, standing, verdict, count } of rows) {
    const key = `${corpus} ${standing}`;
    const tally = tallies.get(key) ?? { corpus, standing, total: 0, accepted: 0, refused: 0, wrong: 0 };
    tally.total += count;
    tally[verdict] += count;
    tallies.set(key, tally);
  }
  return [...tallies.values()];
}
