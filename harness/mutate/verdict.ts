/** Decides whether a check catches a mutation. */
import type { Updater } from '../fuzz/run-chain.ts';
import { type Change, loadMutant } from './mutant.ts';

/** Says what is wrong with a parser, if anything. */
export type Check = (parser: Updater) => string | null;

/** What a mutant throws when its new text names something that the code no longer has. */
const STALE_NAME: RegExp = /\bReferenceError\b.*/;

/** Gives null if the check passes on the `sound` parser and fails on the mutant, and otherwise says why not. */
export async function whyUncaught(change: Change, check: Check, sound: Updater): Promise<string | null> {
  let mutant: Updater;
  try {
    mutant = await loadMutant(change);
  } catch (error) {
    return `it does not apply: ${(error as Error).message}`;
  }
  const problem = check(mutant);
  if (problem === null) return 'the mutant survives';
  const stale = STALE_NAME.exec(problem);
  if (stale !== null) return `it does not apply: ${stale[0]}`;
  const ownProblem = check(sound);
  return ownProblem === null ? null : `the check also fails with no mutation: ${ownProblem}`;
}
