/** How a step is told to `update`. */
import type { TextChange, TextChanges } from '../../parser/incremental/change.ts';
import type { Step } from './chain.ts';

/** So many characters that agree show that the two texts are in step again. */
const PROBE: number = 12;

/** Several changes that together turn `removed` into `insert`. Any such list is right, so a shrunk step has one too. */
function splitEdit(removed: string, { start, insert }: Step): TextChange[] {
  const changes: TextChange[] = [];
  let [from, to] = [0, 0];
  for (;;) {
    while (from < removed.length && removed[from] === insert[to]) [from, to] = [from + 1, to + 1];
    let [oldEnd, newEnd] = [from, -1];
    while (oldEnd + PROBE <= removed.length && newEnd < 0) {
      newEnd = insert.indexOf(removed.slice(oldEnd, oldEnd + PROBE), to);
      if (newEnd < 0) oldEnd++;
    }
    if (newEnd < 0) [oldEnd, newEnd] = [removed.length, insert.length];
    changes.push({ span: { start: start + from, length: oldEnd - from }, newLength: newEnd - to });
    if (oldEnd === removed.length) return changes;
    [from, to] = [oldEnd, newEnd];
  }
}

export function changesOf(oldText: string, step: Step): TextChanges | undefined {
  const { start, length, insert, changes } = step;
  if (changes === 'many') return splitEdit(oldText.slice(start, start + length), step);
  return changes === 'none' ? undefined : { span: { start, length }, newLength: insert.length };
}
