const LONG_LIST = 16;

/**
 * A copy of an array that was filled over time, with none of its room to spare. A long one is also emptied. It may have
 * grown old meanwhile, and V8 keeps what an old object points to until its next full collection, even if all are garbage.
 */
export function finishList<Item>(items: Item[]): Item[] {
  const copy = items.slice();
  if (items.length > LONG_LIST) (items as unknown[]).fill(null);
  return copy;
}
