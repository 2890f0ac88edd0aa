/** After an error, parses again with one suspect after another repaired, and keeps each repair that leaves fewer faults. */

import { isLineBreak } from '../lexer/chars.ts';
import { describeRespelling } from '../lexer/misspellings.ts';
import { HintKind, isMismatch, isRepair } from './hints.ts';
import type { Outcome } from './pass.ts';
import { gatherClues, suspectsOf } from './suspects.ts';

/** Bounds the passes over one text, which keeps recovery linear. */
const MOST_TRIALS = 8;
const MOST_SUSPECT_ERRORS = 32;
/** So many errors are no slip, and each further pass would keep its own copy of them. */
const MOST_REPAIRED_ERRORS = 20_000;

function faultsOf({ raised, hints }: Outcome): number {
  const oddities = hints.filter(({ kind }) => kind !== HintKind.Broken);
  // The blocks still open at the end share one diagnostic, yet each is a fault.
  const unclosed = hints.filter((hint) => isMismatch(hint) && hint.start === hint.end);
  return new Set(raised.map(({ start }) => start)).size * 2 + oddities.length + unclosed.length;
}

/** Gives the pass with the fewest faults. `run` parses with some repairs, and may reuse the best pass so far. */
export function findRepairs<Result extends Outcome>(
  text: string,
  first: Result,
  run: (repairs: number[], best: Result) => Result,
): Result {
  const trials = new Map<number, [base: Result, trial: Result]>();
  const improve = (best: Result): Result | undefined => {
    const { raised, repairs } = best;
    const faults = faultsOf(best);
    const clues = gatherClues(text, best);
    for (const error of raised.slice(0, MOST_SUSPECT_ERRORS)) {
      if (repairs.includes(error.start) || error.code === 'merge-conflict') continue;
      for (const { at, winsTies = false } of suspectsOf(error, clues)) {
        if (at === undefined) continue;
        if (!trials.has(at) && trials.size < MOST_TRIALS) trials.set(at, [best, run([...repairs, at], best)]);
        const [base, trial] = trials.get(at) ?? [];
        if (base !== best || !trial) continue;
        // A respelling that leaves its error may still look like a gain: it has renamed one of two clashing names.
        const hasEffect = describeRespelling(text, at)
          ? !trial.raised.some(({ start, code }) => start === error.start && code === error.code)
          : isLineBreak(text.charCodeAt(at)) || trial.raised.length > 0 || trial.hints.some(isRepair);
        if (hasEffect && faultsOf(trial) < faults + Number(winsTies)) return trial;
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
