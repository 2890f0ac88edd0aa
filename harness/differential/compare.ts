/** Whole-tree comparison. Key order and prototypes make no difference, and everything else does. */
import { inspect } from 'node:util';

export type Holder = Record<string, unknown>;

/** Stands for a field that one side lacks, which is not the same as a field that holds `undefined`. */
export const ABSENT: unique symbol = Symbol('absent');

/** Two values at the same place in the two trees. */
export interface Difference {
  readonly key: string;
  readonly actual: unknown;
  readonly expected: unknown;
  /** The pair of objects that hold these values, or null at the root. */
  readonly parent: Difference | null;
}

function isHolder(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null && !(value instanceof RegExp);
}

function isSameLeaf(actual: unknown, expected: unknown): boolean {
  if (actual instanceof RegExp && expected instanceof RegExp) return String(actual) === String(expected);
  return Object.is(actual, expected);
}

/**
 * Pushes the fields that may differ, last first, so that they are popped in order. Returns whether the two objects have
 * the same keys in different orders.
 */
function pushFields(parent: Difference, actual: Holder, expected: Holder, pending: Difference[]): boolean {
  const keys = Object.keys(expected);
  const actualKeys = Object.keys(actual);
  let shared = 0;
  let isReordered = false;
  for (let index = keys.length - 1; index >= 0; index--) {
    const key = keys[index];
    const isInPlace = actualKeys[index] === key;
    if (!isInPlace) isReordered = true;
    let value: unknown = ABSENT;
    if (isInPlace || Object.hasOwn(actual, key)) {
      value = actual[key];
      shared++;
    }
    const other = expected[key];
    if (!Object.is(value, other)) pending.push({ key, actual: value, expected: other, parent });
  }
  if (shared !== actualKeys.length) {
    for (const key of actualKeys) {
      if (!Object.hasOwn(expected, key)) pending.push({ key, actual: actual[key], expected: ABSENT, parent });
    }
  }
  // A different type or length explains the other differences, so it is reported before them.
  const telling = Array.isArray(expected) ? 'length' : 'type';
  if (isExplanation(actual[telling], expected[telling])) {
    pending.push({ key: telling, actual: actual[telling], expected: expected[telling], parent });
  }
  return isReordered && shared === keys.length && shared === actualKeys.length;
}

/** Whether both are arrays of one length, with no key but those of their items. */
function areEvenLists(actual: unknown, expected: unknown[]): actual is unknown[] {
  const { length } = expected;
  if (!Array.isArray(actual) || actual.length !== length) return false;
  return Object.keys(actual).length === length && Object.keys(expected).length === length;
}

/** As `pushFields`, which is much slower on arrays, since it reads each item by a string. */
function pushItems(parent: Difference, actual: unknown[], expected: unknown[], pending: Difference[]): void {
  for (let index = expected.length - 1; index >= 0; index--) {
    if (!Object.is(actual[index], expected[index]))
      pending.push({ key: String(index), actual: actual[index], expected: expected[index], parent });
  }
}

function isExplanation(actual: unknown, expected: unknown): boolean {
  return actual !== expected && typeof actual === typeof expected && !isHolder(actual);
}

/** The first difference that `isAllowed` does not excuse, or null. Trees of any depth are safe. */
export function firstDifference(
  actual: unknown,
  expected: unknown,
  isAllowed: (difference: Difference) => boolean = () => false,
  onReordered?: (pair: Difference) => void,
): Difference | null {
  const pending: Difference[] = [{ key: '', actual, expected, parent: null }];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    if (Array.isArray(pair.expected) && areEvenLists(pair.actual, pair.expected)) {
      pushItems(pair, pair.actual, pair.expected, pending);
    } else if (
      isHolder(pair.actual) &&
      isHolder(pair.expected) &&
      Array.isArray(pair.actual) === Array.isArray(pair.expected)
    ) {
      if (pushFields(pair, pair.actual, pair.expected, pending)) onReordered?.(pair);
    } else if (!isSameLeaf(pair.actual, pair.expected) && !isAllowed(pair)) {
      return pair;
    }
  }
  return null;
}

/** The path from the root, as in `body[0].expression.left`. */
export function pathOf(difference: Difference): string {
  const steps: string[] = [];
  for (let step = difference; step.parent; step = step.parent) {
    steps.push(Array.isArray(step.parent.expected) && step.key !== 'length' ? `[${step.key}]` : `.${step.key}`);
  }
  return steps.reverse().join('').replace(/^\./, '') || '(root)';
}

/** The peer's innermost object with a `type` around a difference: a node, a comment or a token. */
export function nodeAround(difference: Difference): Holder | null {
  for (let step = difference.parent; step; step = step.parent) {
    if (typeof (step.expected as Holder).type === 'string') return step.expected as Holder;
  }
  return null;
}

function show(value: unknown): string {
  if (value === ABSENT) return 'no such field';
  return inspect(value, { depth: 0, breakLength: Number.POSITIVE_INFINITY, maxStringLength: 80, maxArrayLength: 3 });
}

export function describeDifference(difference: Difference): string {
  const node = nodeAround(difference);
  const place = node ? ` (${node.type} at ${node.start ?? (node.range as number[] | undefined)?.[0]})` : '';
  return `${pathOf(difference)}${place}: expected ${show(difference.expected)}, got ${show(difference.actual)}`;
}
