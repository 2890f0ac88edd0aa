/** The index of the last of `values` that starts at or before `offset`, or -1. */
export function lastStartingBy<Value>(
  values: readonly Value[],
  offset: number,
  start: (value: Value) => number,
): number {
  let low = -1;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (start(values[middle]) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function itself(value: number): number {
  return value;
}

/** The index of the last of the ascending `values` that is at most `limit`, or 0 if none is. */
export function lastAtMost(values: readonly number[], limit: number): number {
  return Math.max(lastStartingBy(values, limit, itself), 0);
}
