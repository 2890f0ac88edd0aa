/** After an error, parses again with one suspect after another repaired, and keeps each repair that leaves fewer faults. */

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Repair } from '../lexer/repairs.ts';
import { RepairKind } from '../lexer/repairs.ts';
import { ClueKind, isMismatch, isOfRepair } from './clues.ts';
import { mendsBrace } from './lost-braces.ts';
import type { Outcome } from './pass.ts';
import { gatherEvidence, Slack, suspectsOf } from './suspects.ts';

/** Bounds the passes over one text, which keeps recovery linear. */
const MOST_TRIALS = 10;
const MOST_SUSPECT_ERRORS = 32;
/** So many errors are no slip, and each further pass would keep its own copy of them. */
const MOST_REPAIRED_ERRORS = 20_000;

function faultsOf({ raised, clues }: Outcome): number {
  const oddities = clues.filter(({ kind }) => kind !== ClueKind.Broken && kind !== ClueKind.LeftOpen);
  // The blocks still open at the end share one diagnostic, yet each is a fault.
  const unclosed = clues.filter((clue) => isMismatch(clue) && clue.start === clue.end);
  return new Set(raised.map(({ start }) => start)).size * 2 + oddities.length + unclosed.length;
}

/** What a repair ends, it ends with an error there. A respelt word makes none. */
export function isCausedByRepair({ start }: Diagnostic, repairs: readonly Repair[]): boolean {
  return repairs.some(({ kind, at }) => at === start && kind !== RepairKind.Keyword);
}

function hasEffect(text: string, trial: Outcome, { kind, at }: Repair, error: Diagnostic): boolean {
  const { raised, clues } = trial;
  if (kind === RepairKind.Brace) return mendsBrace(text, trial, at);
  // A respelling that leaves its error may still look like a gain: it has renamed one of two clashing names.
  if (kind === RepairKind.Keyword)
    return !raised.some(({ start, code }) => start === error.start && code === error.code);
  return kind === RepairKind.Cut || raised.length > 0 || clues.some(isOfRepair);
}

/** Gives the pass with the fewest faults. `run` parses with some repairs, and may reuse the best pass so far. */
export function findRepairs<Result extends Outcome>(
  text: string,
  first: Result,
  run: (repairs: Repair[], best: Result) => Result,
): Result {
  const trials = new Map<string, [base: Result, trial: Result]>();
  const improve = (best: Result): Result | undefined => {
    const { raised, repairs } = best;
    const faults = faultsOf(best);
    const evidence = gatherEvidence(text, best);
    for (const error of raised.slice(0, MOST_SUSPECT_ERRORS)) {
      if (isCausedByRepair(error, repairs) || error.code === 'merge-conflict') continue;
      for (const { kind, at, slack = Slack.None } of suspectsOf(error, evidence)) {
        if (at === undefined) continue;
        const key = `${kind} ${at}`;
        if (!trials.has(key) && trials.size < MOST_TRIALS)
          trials.set(key, [best, run([...repairs, { kind, at }], best)]);
        const [base, trial] = trials.get(key) ?? [];
        if (base !== best || !trial) continue;
        if (hasEffect(text, trial, { kind, at }, error) && faultsOf(trial) < faults + slack) return trial;
      }
    }
    return undefined;
  };
  let best = first;
  while (best.raised.length > 0 && best.raised.length <= MOST_REPAIRED_ERRORS) {
    const better = improve(best);
    if (better === undefined) break;
    best = better;
  }
  return best;
}
