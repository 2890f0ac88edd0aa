import type { Case, Check, CheckResult } from '../conformance/case.ts';
import { type Allowance, AllowList } from './allow-list.ts';
import { describeDifference, firstDifference } from './compare.ts';
import { KeyOrders } from './key-order.ts';
import { findOversharing, LONGEST_FOR_SHARING } from './sharing.ts';

export interface Peer {
  name: string;
  allowances: readonly Allowance[];
  /** Whether each node must also have its keys in the peer's order, or only those of its children. */
  keepsKeyOrder?: boolean | 'children';
  /** Whether the peer has the syntax and the options that a valid case needs. Those it lacks are counted as skipped. */
  supports(input: Case): boolean;
  /** Escarp's tree, in the peer's format. */
  actual(input: Case): unknown;
  /** The peer's own tree. */
  expected(input: Case): unknown;
}

/** Compares Escarp's whole tree with a peer's, on every valid case. */
export function createPeerCheck(peer: Peer): Check {
  const allowList = new AllowList(peer.allowances);
  const keyOrders = new KeyOrders(peer.keepsKeyOrder === 'children' ? 'children' : 'all keys');
  const failures: string[] = [];
  const counts = { compared: 0, skipped: 0, refusedByPeer: 0 };

  function findFault(input: Case): string | null {
    let actual: unknown;
    let expected: unknown;
    try {
      actual = peer.actual(input);
    } catch (error) {
      return `Escarp throws ${error}`;
    }
    try {
      expected = peer.expected(input);
    } catch (error) {
      counts.refusedByPeer++;
      return allowList.allowsRefusal(error as Error, input) ? null : `the peer throws ${error}`;
    }
    counts.compared++;
    const difference = firstDifference(
      actual,
      expected,
      (found) => allowList.allowsDifference(found, input),
      peer.keepsKeyOrder ? (pair) => keyOrders.note(pair, input.name) : undefined,
    );
    if (difference) return describeDifference(difference);
    return input.source.length <= LONGEST_FOR_SHARING ? findOversharing(actual, expected) : null;
  }

  return {
    name: peer.name,
    inspect(input: Case): void {
      if (!input.valid) return;
      if (!peer.supports(input)) {
        counts.skipped++;
        return;
      }
      const fault = findFault(input);
      if (fault) failures.push(`${input.name}: ${fault}`);
    },
    finish(complete: boolean): CheckResult {
      const unexplained = [...failures, ...keyOrders.failures()];
      return {
        // A part of the corpora need not show every listed difference.
        failures: complete ? [...unexplained, ...allowList.staleEntries()] : unexplained,
        summary: { ...counts, unexplained: unexplained.length, allowed: allowList.counts() },
      };
    },
  };
}
