/** Checks the change that a caller describes, and works out what it does to the text and its lines. */

import { describeType } from '../grammar/options.ts';
import { collectLineStarts, LineIndex } from '../text/lines.ts';
import { lastAtMost } from '../text/search.ts';
import type { Edit } from './search.ts';
import { createMover } from './shifts.ts';

/** `span` of the old text gave way to `newLength` characters. All count UTF-16 code units. */
export interface TextChange {
  span: { start: number; length: number };
  newLength: number;
}

function checkCount(name: string, value: unknown): void {
  if (typeof value !== 'number')
    throw new TypeError(`The change's ${name} must be a number, not ${describeType(value)}`);
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`The change's ${name} must be a whole number from 0 up, not ${value}`);
  }
}

/** The whole new text. `given` is that already, or only what was inserted. */
export function applyChange(old: string, given: string, change: TextChange): string {
  checkCount('span.start', change?.span?.start);
  checkCount('span.length', change.span.length);
  checkCount('newLength', change.newLength);
  const { span, newLength } = change;
  const oldEnd = span.start + span.length;
  if (oldEnd > old.length) {
    throw new RangeError(`The span ends at ${oldEnd}, past the end of the old text at ${old.length}`);
  }
  if (given.length === newLength) return old.slice(0, span.start) + given + old.slice(oldEnd);
  const wholeLength = old.length - span.length + newLength;
  if (given.length !== wholeLength) {
    throw new RangeError(
      `The text has length ${given.length}, but the change makes it ${wholeLength} (${old.length} - ${span.length} + ` +
        `${newLength}), or ${newLength} if only inserted`,
    );
  }
  if (
    given.slice(0, span.start) !== old.slice(0, span.start) ||
    given.slice(span.start + newLength) !== old.slice(oldEnd)
  ) {
    throw new RangeError(`The text differs from the old one outside the span from ${span.start} to ${oldEnd}`);
  }
  return given;
}

/** The edit, and the new text's lines if the old one's are known. */
export function describeEdit(
  text: string,
  change: TextChange,
  oldLines: LineIndex | undefined,
): [Edit, LineIndex | undefined] {
  const { start, length } = change.span;
  const oldEnd = start + length;
  const newEnd = start + change.newLength;
  const offset = newEnd - oldEnd;
  if (oldLines === undefined) {
    return [{ start, oldEnd, newEnd, move: createMover({ offset, lines: 0, columns: 0 }, 0) }, undefined];
  }
  // The character before the edit may be a CR that has gained or lost its LF.
  const from = Math.max(start - 1, 0);
  const oldStarts = oldLines.starts;
  const starts = collectLineStarts(text, from, newEnd, oldStarts.slice(0, lastAtMost(oldStarts, from) + 1));
  for (let line = lastAtMost(oldStarts, oldEnd) + 1; line < oldStarts.length; line++)
    starts.push(oldStarts[line] + offset);
  const lines = new LineIndex(text, starts);
  const was = oldLines.positionAt(oldEnd);
  const is = lines.positionAt(newEnd);
  const move = createMover({ offset, lines: is.line - was.line, columns: is.column - was.column }, was.line);
  return [{ start, oldEnd, newEnd, move }, lines];
}
