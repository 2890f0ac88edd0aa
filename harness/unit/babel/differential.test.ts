import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { babelAllowances } from '../../differential/babel-allowances.ts';
import { createBabelCheck } from '../../differential/babel-check.ts';
import { escarp } from '../conformance/source-package.ts';

const caseOf = (source) => ({ name: source, source, goal: 'script', options: {}, valid: true });

test("Babel's uncounted line is allowed, and the entry fails a run in which it does not occur", () => {
  const check = createBabelCheck(escarp);
  check.inspect(caseOf('a'), 'fixtures');
  assert.match(check.finish(true).failures[0], 'no longer occurs');
  check.inspect(caseOf('"a\\\u2028b"; c'), 'fixtures');
  assert.equal(check.finish(true).failures, []);
});

test('the entry excuses neither a wrong line of ours, nor one with another cause', () => {
  const applies = (source, actual) =>
    babelAllowances[0].applies({ key: 'line', actual, parent: { expected: { index: source.length } } }, caseOf(source));
  assert.ok(applies('"\\\u2028"', 2));
  assert.not.ok(applies('"\\\u2028"', 3));
  assert.not.ok(applies('"\\\n"', 2));
});

test.run();
