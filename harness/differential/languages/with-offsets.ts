/** typescript-estree gives a node's offsets as `range`. `escarp/estree` always has `start` and `end`, as acorn does. */
import type { Holder } from '../compare.ts';

/** A copy with `start` and `end` wherever there is a `range`, and without the keys in `dropped`. */
export function withOffsets(value: unknown, dropped: readonly string[]): unknown {
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return value;
  if (Array.isArray(value)) return value.map((item) => withOffsets(item, dropped));
  const holder = value as Holder;
  const copy: Holder = {};
  for (const key in holder) {
    if (dropped.includes(key)) continue;
    copy[key] = key === 'loc' || key === 'range' ? holder[key] : withOffsets(holder[key], dropped);
  }
  if (holder.range) [copy.start, copy.end] = holder.range as number[];
  return copy;
}
