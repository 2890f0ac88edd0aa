/**
 * One brace too many or too few shows as an error far from its place. Indentation tells where it was: from there on,
 * each block closes on its neighbour's brace. So after an error, this follows such a chain of hints to its start, and
 * parses again with that one list guided by indentation. A stray backtick, or a keyword taken for a name,
 * is tried likewise. A repair is kept if the text then has fewer faults.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { type Hint, HintKind, isRepair } from './hints.ts';
import type { Outcome } from './pass.ts';

/** Bounds the passes over one text, which keeps recovery linear. */
const MOST_TRIALS = 8;
const MOST_SUSPECT_ERRORS = 32;
/** A doubtful token that ends further before an error is not taken for its cause. */
const NEAR = 400;

function faultsOf({ raised, hints }: Outcome): number {
  // The blocks still open at the end share one diagnostic, yet each is a fault.
  const unclosed = hints.filter(({ kind, start, end }) => kind === HintKind.Mismatch && start === end);
  return new Set(raised.map(({ start }) => start)).size * 2 + hints.length + unclosed.length;
}

/** Whether `outer` closed wrongly because `inner` did: it took the other's brace, or lost its own to it. */
function follows(outer: Hint, inner: Hint): boolean {
  return outer.opener <= inner.opener && (inner.found === outer.expected || outer.found === inner.expected);
}

/** For each mismatch, in the order of their closers, the first of its chain. */
function findChains(mismatches: Hint[]): Hint[] {
  const firsts: Hint[] = [];
  // The mismatches that no later one encloses yet.
  const open: number[] = [];
  for (const [index, hint] of mismatches.entries()) {
    let first = hint;
    while (open.length > 0 && mismatches[open[open.length - 1]].opener >= hint.opener) {
      const inner = open.pop() as number;
      if (first === hint && follows(hint, mismatches[inner])) first = firsts[inner];
    }
    open.push(index);
    firsts.push(first);
  }
  return firsts;
}

/** The openers that may be behind an error, likeliest first. */
function suspectsOf({ start }: Diagnostic, hints: Hint[], mismatches: Hint[], firsts: Hint[]): number[] {
  const doubt = hints.findLast((hint) => hint.kind === HintKind.Doubt && hint.opener <= start);
  const around = mismatches.findIndex((hint) => hint.opener <= start && hint.start >= start);
  const before = mismatches.findLastIndex((hint) => hint.start < start);
  const suspects = doubt && doubt.end + NEAR > start ? [doubt] : [];
  if (around >= 0) suspects.push(firsts[around]);
  if (before >= 0) suspects.push(firsts[before]);
  if (around >= 0) suspects.push(mismatches[around]);
  return suspects.filter((hint) => hint.expected >= 0 || hint === doubt).map(({ opener }) => opener);
}

/** Gives the pass with the fewest faults. `run` parses with some repairs, and may reuse the best pass so far. */
export function findRepairs<Result extends Outcome>(
  first: Result,
  run: (repairs: number[], best: Result) => Result,
): Result {
  const tried = new Set<number>();
  let best = first;
  for (let improved = true; improved && best.raised.length > 0; ) {
    improved = false;
    const { raised, hints, repairs } = best;
    const faults = faultsOf(best);
    const mismatches = hints.filter(({ kind }) => kind === HintKind.Mismatch);
    const firsts = findChains(mismatches);
    const errors = raised.slice(0, MOST_SUSPECT_ERRORS);
    for (const opener of errors.flatMap((error) => suspectsOf(error, hints, mismatches, firsts))) {
      if (tried.has(opener) || tried.size === MOST_TRIALS) continue;
      tried.add(opener);
      const trial = run([...repairs, opener], best);
      const hasEffect = trial.raised.length > 0 || trial.hints.some(isRepair);
      improved = hasEffect && faultsOf(trial) < faults;
      if (!improved) continue;
      best = trial;
      break;
    }
  }
  return best;
}
