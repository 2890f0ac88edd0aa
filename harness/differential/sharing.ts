/** A user who moves one `loc` must move no other, unless that happens with the peer too. */
import { type Difference, type Holder, pathOf } from './compare.ts';

/** A longer text has no other kinds of node, and the search takes as long as the comparison. */
export const LONGEST_FOR_SHARING = 400;

const PLACES: readonly string[] = ['loc', 'start', 'end', 'range'];

/** Of two trees that are equal: the first two places that are one object in `actual`, and two in `expected`. */
export function findOversharing(actual: unknown, expected: unknown): string | null {
  const firstPairs = new Map<unknown, Difference>();
  const pending: Difference[] = [{ key: '', actual, expected, parent: null }];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const first = firstPairs.get(pair.actual);
    if (first === undefined) firstPairs.set(pair.actual, pair);
    else if (first.expected === pair.expected) continue;
    else if (PLACES.includes(pair.key)) return `${pathOf(pair)} is the same object as ${pathOf(first)}`;
    for (const [key, value] of Object.entries(pair.actual as Holder)) {
      const other = (pair.expected as Holder)[key];
      if (value && other && typeof value === 'object')
        pending.push({ key, actual: value, expected: other, parent: pair });
    }
  }
  return null;
}
