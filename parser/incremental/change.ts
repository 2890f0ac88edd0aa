/** Checks the changes that a caller describes, or finds them. */

import { describeType } from '../grammar/options.ts';

/** `span` of the old text gave way to `newLength` characters. All count UTF-16 code units. */
export interface TextChange {
  span: { start: number; length: number };
  newLength: number;
}

/** Several are spans of the old text, in order, that do not overlap. */
export type TextChanges = TextChange | readonly TextChange[];

function checkCount(name: string, value: unknown): void {
  if (typeof value !== 'number')
    throw new TypeError(`The change's ${name} must be a number, not ${describeType(value)}`);
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`The change's ${name} must be a whole number from 0 up, not ${value}`);
  }
}

function checkChange(old: string, change: TextChange, previousEnd: number): void {
  checkCount('span.start', change?.span?.start);
  checkCount('span.length', change.span.length);
  checkCount('newLength', change.newLength);
  const { start, length } = change.span;
  if (start + length > old.length) {
    throw new RangeError(`The span ends at ${start + length}, past the end of the old text at ${old.length}`);
  }
  if (start < previousEnd) {
    throw new RangeError(`The span at ${start} starts before ${previousEnd}, where the one before it ends`);
  }
}

function checkText(old: string, text: string, changes: readonly TextChange[], advice: string): void {
  const length = changes.reduce((sum, { span, newLength }) => sum + newLength - span.length, old.length);
  if (text.length !== length) {
    throw new RangeError(`The text has length ${text.length}, but the change makes it ${length}${advice}`);
  }
  let from = 0;
  let delta = 0;
  for (const { span, newLength } of [...changes, { span: { start: old.length, length: 0 }, newLength: 0 }]) {
    if (text.slice(from + delta, span.start + delta) !== old.slice(from, span.start)) {
      throw new RangeError(`The text differs from the old one outside the span, between ${from} and ${span.start}`);
    }
    from = span.start + span.length;
    delta += newLength - span.length;
  }
}

/** Slices are compared far quicker than characters, so this goes by long steps, and then by ever shorter ones. */
function longestRun(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 1 << 12; step > 0; step >>= 3) {
    while (length + step <= most && agree(length, length + step)) length += step;
  }
  return length;
}

/** The one span outside which two texts are the same. */
function findChange(old: string, text: string): TextChange {
  const most = Math.min(old.length, text.length);
  const start = longestRun(most, (from, to) => old.slice(from, to) === text.slice(from, to));
  const ending = (of: string, from: number, to: number): string => of.slice(of.length - to, of.length - from);
  const kept = start + longestRun(most - start, (from, to) => ending(old, from, to) === ending(text, from, to));
  return { span: { start, length: old.length - kept }, newLength: text.length - kept };
}

/** The whole new text, and what changed. With a single change, `given` may also be only what was inserted. */
export function applyChanges(old: string, given: string, described?: TextChanges): [string, readonly TextChange[]] {
  if (described === undefined) return [given, [findChange(old, given)]];
  const changes: readonly TextChange[] = Array.isArray(described) ? described : [described];
  let previousEnd = 0;
  for (const change of changes) {
    checkChange(old, change, previousEnd);
    previousEnd = change.span.start + change.span.length;
  }
  const [only] = changes;
  if (only !== described) checkText(old, given, changes, '');
  else if (given.length !== only.newLength) checkText(old, given, changes, `, or ${only.newLength} if only inserted`);
  else return [old.slice(0, only.span.start) + given + old.slice(previousEnd), changes];
  return [given, changes];
}
