/** Takes a peer's verdicts under a watchdog, as a parser may loop for ever on a bad input. */
import { runInNewContext } from 'node:vm';
import type { Case } from '../conformance/case.ts';
import type { Verdict } from '../conformance/verdict.ts';
import type { Peer } from './peers.ts';

/** The host has refused a valid text that the peer accepts once it no longer asks the host's `RegExp`. */
export type Outcome = Verdict['outcome'] | 'refused by the host';

/** Generous, so that no verdict depends on the machine: on a busy one, the largest test can take a peer seconds. */
export const TIME_LIMIT_MS: number = 60_000;

function attempt(peer: Peer, input: Case, options: object): Outcome {
  try {
    peer.parse(input, options);
    return 'accepted';
  } catch (error) {
    return error instanceof SyntaxError ? 'refused' : 'crashed';
  }
}

function outcomeOf(peer: Peer, input: Case): Outcome {
  const options = input.options.next ? { ...peer.options, ...peer.proposalOptions } : peer.options;
  const outcome = attempt(peer, input, options);
  if (outcome !== 'refused' || !input.valid || !peer.withoutHost) return outcome;
  return attempt(peer, input, { ...options, ...peer.withoutHost }) === 'accepted' ? 'refused by the host' : outcome;
}

/** One outcome for each case. A case that takes the whole time limit to itself counts as a crash. */
export function judge(peer: Peer, cases: readonly Case[], timeout: number = TIME_LIMIT_MS): Outcome[] {
  const outcomes: Outcome[] = [];
  const proceed = (): void => {
    while (outcomes.length < cases.length) outcomes.push(outcomeOf(peer, cases[outcomes.length]));
  };
  // A watchdog costs a thread, so one serves as many cases as fit into its time.
  while (outcomes.length < cases.length) {
    const first = outcomes.length;
    try {
      runInNewContext('proceed()', { proceed }, { timeout });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (outcomes.length === first) outcomes.push('crashed');
    }
  }
  return outcomes;
}
