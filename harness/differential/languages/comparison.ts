/** Compares Escarp's whole tree with a peer's, on texts whose verdict another check settles. */

import type { Case, CheckResult } from '../../conformance/case.ts';
import { type AllowedDifference, AllowList } from '../allow-list.ts';
import { type Difference, describeDifference, firstDifference } from '../compare.ts';
import { KeyOrders } from '../key-order.ts';
import { findOversharing, LONGEST_FOR_SHARING } from '../sharing.ts';

export type Text = Pick<Case, 'name' | 'source' | 'goal'>;

/** The peer's result, or its refusal. */
export function attempt<Result>(parse: () => Result): Result | Error {
  try {
    return parse();
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

export class TreeComparison {
  private readonly allowList: AllowList;
  private readonly keyOrders: KeyOrders | undefined;
  private readonly failures: string[] = [];
  private readonly counts = { compared: 0, skipped: 0, refusedByPeer: 0 };

  constructor(allowances: readonly AllowedDifference[], keepsKeyOrder = false) {
    this.allowList = new AllowList(allowances);
    this.keyOrders = keepsKeyOrder ? new KeyOrders() : undefined;
  }

  skip(): void {
    this.counts.skipped++;
  }

  /** A real file must be compared, or a peer that is set up wrongly would leave nothing to fail. */
  refusedByPeer(input: Text, error: Error, isRealFile: boolean): void {
    this.counts.refusedByPeer++;
    if (isRealFile) this.failures.push(`${input.name}: the peer throws ${error}`);
  }

  compare(input: Text, parse: () => unknown, expected: unknown): void {
    const actual = attempt(parse);
    if (actual instanceof Error) {
      this.failures.push(`${input.name}: the peer accepts it, and Escarp throws ${actual}`);
      return;
    }
    this.counts.compared++;
    const { allowList, keyOrders } = this;
    const isAllowed = (found: Difference): boolean =>
      allowList.allowsDifference(found, { ...input, options: {}, valid: true });
    const difference = firstDifference(
      actual,
      expected,
      isAllowed,
      keyOrders && ((pair) => keyOrders.note(pair, input.name)),
    );
    const isShort = input.source.length <= LONGEST_FOR_SHARING;
    const fault = difference ? describeDifference(difference) : isShort && findOversharing(actual, expected);
    if (fault) this.failures.push(`${input.name}: ${fault}`);
  }

  finish(complete: boolean): CheckResult {
    const unexplained = [...this.failures, ...(this.keyOrders?.failures() ?? [])];
    return {
      failures: complete ? [...unexplained, ...this.allowList.staleEntries()] : unexplained,
      summary: { ...this.counts, unexplained: unexplained.length, allowed: this.allowList.counts() },
    };
  }
}

/** The result of a check that makes several comparisons from one parse by the peer. Each keeps its row in the report. */
export function inParts(results: Record<string, CheckResult>): CheckResult {
  const entries = Object.entries(results);
  return {
    failures: entries.flatMap(([part, { failures }]) => failures.map((failure) => `${part}: ${failure}`)),
    summary: {
      ...Object.fromEntries(entries.map(([part, { summary }]) => [part, summary.compared])),
      parts: Object.fromEntries(
        entries.map(([part, { failures, summary }]) => [part, { failures: failures.length, summary }]),
      ),
    },
  };
}
