import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert, recovery, update, walk } from '../../../parser/entries/escarp/index.ts';

const names = { IdentifierReference: (name) => name, ExpressionStatement: (expression) => expression };

test('a RootNode goes to the entry of its goal, with its own text', () => {
  const dictionary = {
    ...names,
    Script: (...values) => ['Script', ...values],
    Module: (...values) => ['Module', ...values.slice(0, 3)],
  };
  assert.equal(convert(recovery('a b', 'a.js'), dictionary), ['Script', 'a b', [], ['a', 'b'], true, 0, 3]);
  assert.equal(convert(recovery('a b', 'a.js', { module: true }), dictionary), ['Module', 'a b', [], ['a', 'b']]);
});

test('a RootNode entry comes first, and gets the diagnostics as they are', () => {
  const root = recovery('a b', 'a.js');
  const { diagnostics, context, mutualFlags } = root;
  const values = convert(root, { ...names, RootNode: (...values) => values, Script: assert.unreachable });
  assert.is(diagnostics.length, 1);
  assert.equal(values, ['a b', [], ['a', 'b'], true, 'a b', 'a.js', diagnostics, context, mutualFlags, 0, 3]);
});

test('without either, the RootNode stays', () => {
  const root = recovery('a b', 'a.js');
  assert.equal(convert(root, names), { ...root, leafs: ['a', 'b'] });
});

test('an updated tree converts and walks with true offsets, and stays as it was', () => {
  const body = 'a(b);\n'.repeat(300);
  const text = `${body}function f() {\n${body}}\n${body}`;
  let root = recovery(text, 'a.js');
  for (const start of [text.indexOf('{') + 2, 0]) {
    root = update(root, 'cd;', 'a.js', { span: { start, length: 0 }, newLength: 3 });
  }
  const fresh = recovery(root.text, 'a.js');
  const spans = { IdentifierReference: (_name, start, end) => root.text.slice(start, end) + start };
  assert.equal(convert(root, spans), convert(fresh, spans));
  assert.equal(convert(root, {}), fresh);
  let count = 0;
  walk(root, {
    enter(node) {
      if (node.type !== 'IdentifierReference') return;
      assert.is(root.text.slice(node.start, node.end), node.name);
      count++;
    },
  });
  assert.is(count, 1802);
});

test.run();
