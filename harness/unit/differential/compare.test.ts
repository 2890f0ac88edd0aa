import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { AllowList } from '../../differential/allow-list.ts';
import { describeDifference, firstDifference } from '../../differential/compare.ts';
import { createPeerCheck } from '../../differential/peer-check.ts';

function compare(actual, expected) {
  const difference = firstDifference(actual, expected);
  return difference && describeDifference(difference);
}

test('key order and prototypes are ignored', () => {
  class Node {
    b = [1n, /a/g, Number.NaN];
    a = null;
  }
  assert.is(compare({ a: null, b: [1n, /a/g, Number.NaN] }, new Node()), null);
});

test('nothing else is', () => {
  assert.is(compare({}, { a: undefined }), 'a: expected undefined, got no such field');
  assert.is(compare({ a: undefined }, {}), 'a: expected no such field, got undefined');
  assert.is(compare({ a: null }, { a: undefined }), 'a: expected undefined, got null');
  assert.is(compare([0], [-0]), '[0]: expected -0, got 0');
  assert.is(compare({ a: /a/g }, { a: /a/i }), 'a: expected /a/i, got /a/g');
  assert.is(compare({ a: 1n }, { a: 1 }), 'a: expected 1, got 1n');
  assert.is(compare({ a: [] }, { a: {} }), 'a: expected {}, got []');
  assert.is(compare({ a: [1] }, { a: [2, 1] }), 'a.length: expected 2, got 1');
  assert.is(compare(Object.assign([1], { a: 2 }), [1]), '[a]: expected no such field, got 2');
  assert.is(compare(new Array(1), [undefined]), '[0]: expected undefined, got no such field');
  assert.is(compare(1, 2), '(root): expected 2, got 1');
});

test('the first difference is named by its path and its node, at any depth', () => {
  const tree = (name, last) => ({ body: [{ type: 'A', start: 3, id: { name } }, last] });
  assert.is(compare(tree('a', 1), tree('b', 2)), "body[0].id.name (A at 3): expected 'b', got 'a'");
  const nested = (leaf) => Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), leaf);
  assert.is(firstDifference(nested(1), nested(2)).actual, 1);
});

const valid = (source) => ({ name: source, source, goal: 'script', options: {}, valid: true });
const wrongEnd = { reason: 'ends late', type: 'A', key: 'end', applies: ({ expected }) => expected === 9 };
const refusal = { reason: 'refuses', message: /no/, applies: ({ source }) => source === 'refused' };

function run(sources, complete = true) {
  const check = createPeerCheck({
    name: 'peer',
    allowances: [wrongEnd, refusal],
    supports: ({ source }) => source !== 'unsupported',
    actual: ({ source }) => (source === 'crash' ? assert.unreachable('oops') : { type: 'A', end: 1, name: 'a' }),
    expected({ source }) {
      if (source.startsWith('refused')) throw new SyntaxError('no');
      return { type: 'A', end: 1, name: 'a', ...JSON.parse(source) };
    },
  });
  for (const source of sources) check.inspect(valid(source));
  check.inspect({ ...valid('crash'), valid: false });
  return check.finish(complete);
}

test('a listed difference passes, and is counted', () => {
  assert.equal(run(['{}', '{"end":9}', 'refused', 'unsupported']), {
    failures: [],
    summary: {
      compared: 2,
      skipped: 1,
      refusedByPeer: 1,
      unexplained: 0,
      allowed: [
        { reason: 'ends late', count: 1 },
        { reason: 'refuses', count: 1 },
      ],
    },
  });
});

test('a listed difference hides no other', () => {
  assert.equal(run(['{"end":8}', '{"end":9,"name":"b"}', 'refused too'], false).failures, [
    '{"end":8}: end (A at undefined): expected 8, got 1',
    `{"end":9,"name":"b"}: name (A at undefined): expected 'b', got 'a'`,
    'refused too: the peer throws SyntaxError: no',
  ]);
  assert.match(run(['crash'], false).failures[0], /^crash: Escarp throws .*oops/);
});

test('a listed difference that no longer occurs fails a complete run', () => {
  assert.equal(run(['refused']).failures, ['no longer occurs: ends late']);
  assert.equal(run(['refused'], false).failures, []);
});

test('a listed difference needs a reason', () => {
  assert.throws(() => new AllowList([{ ...wrongEnd, reason: ' ' }]), /needs a reason/);
});

test.run();
