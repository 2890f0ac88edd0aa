const LONG_LIST = 16;

/**
 * Empties an array that is no longer needed. It may have grown old during the parse, and V8 keeps what an old object
 * points to until its next full collection, even if all are garbage.
 */
export function release(items: unknown[]): void {
  items.fill(null);
}

/** A copy of an array that was filled over time, with none of its room to spare. */
export function finishList<Item>(items: Item[]): Item[] {
  const copy = items.slice();
  if (items.length > LONG_LIST) release(items);
  return copy;
}

/** V8 takes a new `[]` for one of integers, and drops the optimised code that meets it where it has seen objects. */
export function emptyList<Item>(): Item[] {
  return [null as Item].slice(1);
}
