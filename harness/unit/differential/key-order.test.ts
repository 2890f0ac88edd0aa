import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkLoaders } from '../../conformance/checks.ts';
import { createPeerCheck } from '../../differential/peer-check.ts';
import { escarp } from '../conformance/source-package.ts';

const valid = (source) => ({ name: source, source, goal: 'script', options: {}, valid: true });

function failuresOf(pairs, keepsKeyOrder = true) {
  const check = createPeerCheck({
    name: 'peer',
    allowances: [],
    keepsKeyOrder,
    supports: () => true,
    actual: ({ source }) => pairs[source][0],
    expected: ({ source }) => pairs[source][1],
  });
  for (const source of Object.keys(pairs)) check.inspect(valid(source));
  return check.finish(true).failures;
}

const inOrder = { type: 'A', a: 1, b: 2 };
const swapped = { type: 'A', b: 2, a: 1 };

test('each wrong order of a type is one failure, with its first place and its count', () => {
  const pairs = {
    right: [inOrder, inOrder],
    first: [{ body: [swapped, swapped] }, { body: [inOrder, inOrder] }],
    second: [swapped, inOrder],
    other: [inOrder, swapped],
  };
  assert.equal(failuresOf(pairs), [
    'keys of A: expected type a b, got type b a (3 in all; first in first: body[0])',
    'keys of A: expected type b a, got type a b (1 in all; first in other: (root))',
  ]);
  assert.equal(failuresOf(pairs, false), []);
});

test('positions, tokens and comments may have any order', () => {
  const [actual, expected] = [
    { line: 1, column: 0 },
    { column: 0, line: 1 },
  ];
  assert.equal(failuresOf({ position: [actual, expected] }), []);
  const listed = (item) => ({ tokens: [item], comments: [item] });
  assert.equal(failuresOf({ listed: [listed(swapped), listed(inOrder)] }), []);
});

test('a missing or a further key is a difference of the trees, and no matter of order', () => {
  const short = { type: 'A', b: 2 };
  assert.equal(failuresOf({ missing: [short, inOrder], further: [inOrder, short] }), [
    'missing: a (A at undefined): expected 1, got no such field',
    'further: a (A at undefined): expected no such field, got 1',
  ]);
});

for (const [name, entry] of [
  ['acorn', 'estree'],
  ['espree', 'eslint'],
]) {
  test(`the ${name} check notices a node with its keys reversed`, async () => {
    function parse(source, options) {
      const program = escarp[entry].parse(source, options);
      return { ...program, body: program.body.map((node) => Object.fromEntries(Object.entries(node).reverse())) };
    }
    const check = await checkLoaders[name]({ ...escarp, [entry]: { ...escarp[entry], parse } });
    check.inspect(valid(';'), 'fixtures');
    assert.match(check.finish(false).failures.join('\n'), /keys of EmptyStatement: expected type .*, got .* type \(/);
  });
}

test.run();
