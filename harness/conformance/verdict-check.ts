/** Does Escarp accept exactly the valid cases? Counted by corpus, and for test262 by directory too. */
import type { Check, CheckResult } from './case.ts';
import { isCounted, type Test262Case } from './test262.ts';
import { complaintAbout, count, emptyTally, type Tally, verdictOf } from './verdict.ts';

export type VerdictSummary = {
  test262: Tally;
  /** The test whose name lacks its dot. */
  test262Uncounted: Tally;
  test262ByDirectory: Record<string, Tally>;
  fixtures: Tally;
  real: Tally;
};

export interface VerdictCheck extends Check {
  finish(complete: boolean): CheckResult & { summary: VerdictSummary };
}

/** `language` holds the syntax tests, so it is broken down one level further than the rest. */
export function directoryOf(file: string): string {
  const folders = file.split('/').slice(1, -1);
  return folders.slice(0, folders[0] === 'language' ? 2 : 1).join('/');
}

export function createVerdictCheck(): VerdictCheck {
  const failures: string[] = [];
  const tallies = { test262: emptyTally(), test262Uncounted: emptyTally(), fixtures: emptyTally(), real: emptyTally() };
  const directories: Record<string, Tally> = {};

  function talliesOf(test: Test262Case): Tally[] {
    if (!isCounted(test)) return [tallies.test262Uncounted];
    const directory = directoryOf(test.file);
    directories[directory] ??= emptyTally();
    return [tallies.test262, directories[directory]];
  }

  return {
    name: 'verdicts',
    inspect(input, corpus): void {
      const verdict = verdictOf(input);
      for (const tally of corpus === 'test262' ? talliesOf(input as Test262Case) : [tallies[corpus]]) {
        count(tally, input.valid, verdict);
      }
      const complaint = complaintAbout(input, verdict);
      if (complaint !== null) failures.push(complaint);
    },
    finish() {
      const sorted = Object.entries(directories).sort(([a], [b]) => (a < b ? -1 : 1));
      return { failures, summary: { ...tallies, test262ByDirectory: Object.fromEntries(sorted) } };
    },
  };
}
