/** Does Escarp accept exactly the valid cases? Counted by corpus, and for test262 by directory and feature. */
import type { Check, CheckResult } from './case.ts';
import type { Core } from './package.ts';
import { isCounted, type Test262Case } from './test262.ts';
import { complaintAbout, count, emptyTally, type Tally, verdictOf } from './verdict.ts';

export type VerdictSummary = {
  test262: Tally;
  /** The test whose name lacks its dot. */
  test262Uncounted: Tally;
  test262ByDirectory: Record<string, Tally>;
  test262ByFeature: Record<string, Tally>;
  /** The scenarios that run with `next`. */
  test262Proposals: Tally;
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

function tallyIn(tallies: Map<string, Tally>, name: string): Tally {
  if (!tallies.has(name)) tallies.set(name, emptyTally());
  return tallies.get(name) as Tally;
}

function sortedByName(tallies: Map<string, Tally>): Record<string, Tally> {
  return Object.fromEntries([...tallies].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function createVerdictCheck(core: Core): VerdictCheck {
  const failures: string[] = [];
  const tallies = {
    test262: emptyTally(),
    test262Uncounted: emptyTally(),
    test262Proposals: emptyTally(),
    fixtures: emptyTally(),
    real: emptyTally(),
  };
  const directories = new Map<string, Tally>();
  const features = new Map<string, Tally>();

  function talliesOf(test: Test262Case): Tally[] {
    if (!isCounted(test)) return [tallies.test262Uncounted];
    return [
      tallies.test262,
      tallyIn(directories, directoryOf(test.file)),
      ...[...new Set(test.features)].map((feature) => tallyIn(features, feature)),
      ...(test.options.next ? [tallies.test262Proposals] : []),
    ];
  }

  return {
    name: 'verdicts',
    inspect(input, corpus): void {
      const verdict = verdictOf(core, input);
      for (const tally of corpus === 'test262' ? talliesOf(input as Test262Case) : [tallies[corpus]]) {
        count(tally, input.valid, verdict);
      }
      const complaint = complaintAbout(input, verdict);
      if (complaint !== null) failures.push(complaint);
    },
    finish() {
      const groups = { test262ByDirectory: sortedByName(directories), test262ByFeature: sortedByName(features) };
      return { failures, summary: { ...tallies, ...groups } };
    },
  };
}
