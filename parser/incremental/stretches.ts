/** What some changes leave of the old text, and where that stands in the new one. */
import { collectLineStarts, LineIndex } from '../text/lines.ts';
import { lastAtMost, lastStartingBy } from '../text/search.ts';
import type { TextChange } from './change.ts';
import { createMover, type Mover } from './shifts.ts';

/** Unchanged text, from `start` to `end` in the old offsets. The first starts at 0, and the last ends `NOWHERE`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** From the old offsets to the new. */
  readonly delta: number;
  readonly move: Mover;
}

/** Past the end of any text, and still a small integer. */
const NOWHERE = 0x3fffffff;

/** Too little text between two changes for any reuse to pay. It also keeps a CRLF between them whole. */
const SHORTEST_STRETCH = 32;

export const wholeText: readonly Stretch[] = [{ start: 0, end: NOWHERE, delta: 0, move: (slot) => slot }];

function newStartOf({ start, delta }: Stretch): number {
  return start + delta;
}

/** The one that holds this offset of the new text, unless that was inserted. */
export function stretchAt(stretches: readonly Stretch[], at: number): Stretch | undefined {
  const stretch = stretches[lastStartingBy(stretches, at, newStartOf)];
  return at - stretch.delta < stretch.end ? stretch : undefined;
}

type Place = Omit<Stretch, 'move'>;

function placesBetween(changes: readonly TextChange[]): Place[] {
  const places: Place[] = [];
  let start = 0;
  let delta = 0;
  for (const { span, newLength } of changes) {
    if (places.length === 0 || span.start - start >= SHORTEST_STRETCH) places.push({ start, end: span.start, delta });
    start = span.start + span.length;
    delta += newLength - span.length;
  }
  return [...places, { start, end: NOWHERE, delta }];
}

function moveLines(text: string, places: readonly Place[], oldStarts: readonly number[]): LineIndex {
  const starts = [0];
  let scanFrom = 0;
  for (const { start, end, delta } of places) {
    collectLineStarts(text, scanFrom, start + delta, starts);
    // The character before a change may be a CR that has gained or lost its LF.
    const sureEnd = Math.max(end - 1, 0);
    for (let line = lastAtMost(oldStarts, start) + 1; oldStarts[line] <= sureEnd; line++) {
      starts.push(oldStarts[line] + delta);
    }
    scanFrom = sureEnd + delta;
  }
  return new LineIndex(text, starts);
}

/** The stretches, and the new text's lines if the old one's are known. */
export function findStretches(
  text: string,
  changes: readonly TextChange[],
  oldLines: LineIndex | undefined,
): [Stretch[], LineIndex | undefined] {
  const places = placesBetween(changes);
  const lines = oldLines && moveLines(text, places, oldLines.starts);
  const stretches = places.map(({ start, end, delta }) => {
    const was = oldLines?.positionAt(start) ?? { line: 0, column: 0 };
    const is = lines?.positionAt(start + delta) ?? was;
    const shift = { offset: delta, lines: is.line - was.line, columns: is.column - was.column };
    return { start, end, delta, move: createMover(shift, was.line) };
  });
  return [stretches, lines];
}
