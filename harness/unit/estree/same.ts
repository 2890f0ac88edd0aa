import * as assert from 'uvu/assert';
import { describeDifference, firstDifference } from '../../differential/compare.ts';

/** Equal but for key order and prototypes. */
export function assertSame(actual, expected, label = '') {
  const difference = firstDifference(actual, expected);
  if (difference) assert.unreachable(`${label} ${describeDifference(difference)}`);
}

export function thrownBy(call, label = '') {
  try {
    call();
  } catch (error) {
    return error;
  }
  assert.unreachable(`nothing was thrown ${label}`);
}
