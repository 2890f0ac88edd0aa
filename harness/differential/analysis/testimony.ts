/** The counts and the failures of one witness. */
import type { CheckResult } from '../../conformance/case.ts';
import { ReasonList } from '../allow-list.ts';
import { attempt } from '../languages/comparison.ts';
import type { Suite, Text } from './use.ts';

/** One kind of difference, in which Escarp is right. */
export interface Group<Difference> {
  reason: string;
  decidedBy: string;
  /** Where it occurs. */
  suites: readonly Suite[];
  applies(difference: Difference): boolean;
}

export interface TestimonySummary {
  texts: number;
  /** Escarp's uses in those texts, or its records of imports and exports. */
  compared: number;
  skipped: number;
  refusedByPeer: number;
  groups: { reason: string; decidedBy: string; count: number }[];
}

export class Testimony<Difference> {
  private readonly list: ReasonList<Group<Difference>>;
  private readonly failures: string[] = [];
  private readonly counts = { texts: 0, compared: 0, skipped: 0, refusedByPeer: 0 };

  constructor(private readonly groups: readonly Group<Difference>[]) {
    this.list = new ReasonList(groups);
  }

  skip(): void {
    this.counts.skipped++;
  }

  /** Undefined if the peer refuses the text. A crash fails, and so does a refused real file: the peer may be set up wrongly. */
  hear<Answer>(text: Text, isRealFile: boolean, compared: number, ask: () => Answer): Answer | undefined {
    const answer = attempt(ask);
    if (answer instanceof Error) {
      this.counts.refusedByPeer++;
      if (isRealFile || answer instanceof TypeError) this.failures.push(`${text.name}: the peer throws ${answer}`);
      return undefined;
    }
    this.counts.texts++;
    this.counts.compared += compared;
    return answer;
  }

  explain(difference: Difference, describe: (difference: Difference) => string): void {
    if (!this.list.use((group) => group.applies(difference))) this.failures.push(describe(difference));
  }

  finish(complete: boolean): CheckResult {
    const groups = this.list.counts().map(({ reason, count }) => {
      return { reason, decidedBy: this.groups.find((group) => group.reason === reason)?.decidedBy, count };
    });
    const failures = complete ? [...this.failures, ...this.list.staleEntries()] : this.failures;
    return { failures, summary: { ...this.counts, groups } };
  }
}
