/** Cross-checks the fixtures' verdicts with three other parsers. Escarp takes no part. */
import { type Fixture, snippetCount } from '../../corpora/fixtures/index.ts';
import type { Check, CheckResult } from './case.ts';
import { type Disagreement, disagreements } from './fixture-disagreements.ts';
import { objectionOf, type WitnessName, witnesses } from './fixture-witnesses.ts';

export type FixtureSummary = {
  /** Distinct pieces of source written out, and the cases expanded from them. */
  snippets: number;
  cases: number;
  refusals: number;
  /** Cases that no witness can judge, such as patterns without Annex B. */
  unwitnessed: number;
  unexplained: number;
  witnesses: Record<WitnessName, { judged: number; wrong: number }>;
  disagreements: { witness: WitnessName; reason: string; count: number; example: string }[];
};

export interface FixtureCheck extends Check {
  finish(complete: boolean): CheckResult & { summary: FixtureSummary };
}

export function createFixtureCheck(listed: readonly Disagreement[] = disagreements): FixtureCheck {
  const failures: string[] = [];
  const counts = { snippets: snippetCount, cases: 0, refusals: 0, unwitnessed: 0 };
  const tallies: FixtureSummary['witnesses'] = {
    acorn: { judged: 0, wrong: 0 },
    babel: { judged: 0, wrong: 0 },
    meriyah: { judged: 0, wrong: 0 },
  };
  const entries = listed.flatMap((entry) =>
    entry.witnesses.map((witness) => ({ entry, witness, count: 0, example: '' })),
  );

  function explain(name: WitnessName, { source, code }: Fixture): boolean {
    const found = entries.find(
      ({ entry, witness }) => witness === name && entry.verdicts.includes(code ?? 'valid') && entry.source.test(source),
    );
    if (found !== undefined && found.count++ === 0) found.example = source;
    return found !== undefined;
  }

  return {
    name: 'witnesses',
    inspect(input, corpus): void {
      if (corpus !== 'fixtures') return;
      const fixture = input as Fixture;
      const able = witnesses.filter((witness) => witness.canJudge(fixture));
      counts.cases++;
      if (!fixture.valid) counts.refusals++;
      if (able.length === 0) counts.unwitnessed++;
      for (const witness of able) {
        const objection = objectionOf(witness, fixture);
        tallies[witness.name].judged++;
        if ((objection === null) === fixture.valid) continue;
        tallies[witness.name].wrong++;
        if (explain(witness.name, fixture)) continue;
        failures.push(`${fixture.name}: ${witness.name} ${objection === null ? 'accepts it' : `says: ${objection}`}`);
      }
    },
    finish(complete) {
      // A part of the corpus need not show every listed disagreement.
      const stale = entries
        .filter(({ count }) => complete && count === 0)
        .map(({ entry, witness }) => `no longer occurs in ${witness}: ${entry.reason}`);
      return {
        failures: [...failures, ...stale],
        summary: {
          ...counts,
          unexplained: failures.length,
          witnesses: tallies,
          disagreements: entries.map(({ entry, ...rest }) => ({ ...rest, reason: entry.reason })),
        },
      };
    },
  };
}
