import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { nodesAt, parseScript, recovery, update } from '../../../parser/entries/escarp/index.ts';
import { hiddenIn } from '../../../parser/incremental/show.ts';
import { lines } from './edits.ts';

function typesAt(marked) {
  return nodesAt(recovery(marked.replace('|', ''), ''), marked.indexOf('|')).map(({ type }) => type);
}

test('gives the nodes at a cursor, outermost first', () => {
  const call = ['RootNode', 'ExpressionStatement', 'CallExpression'];
  assert.equal(typesAt('f(a|b)'), [...call, 'IdentifierReference']);
  assert.equal(typesAt('f(1|)'), [...call, 'NumericLiteral']);
  assert.equal(typesAt('f(1, | 2)'), call);
  assert.equal(typesAt('f(a.|'), [...call, 'MemberExpression', 'IdentifierName']);
  assert.equal(typesAt('a;|{}'), ['RootNode', 'BlockStatement']);
  assert.equal(typesAt('| a'), ['RootNode']);
});

test('gives nothing outside the text', () => {
  for (const offset of [-1, 2, Number.NaN]) assert.equal(nodesAt(recovery('a', ''), offset), []);
});

test('needs offsets and a number', () => {
  assert.is(nodesAt(parseScript('a', { offsets: true }), 0).length, 3);
  for (const call of [() => nodesAt(parseScript('a'), 0), () => nodesAt(null, 0), () => nodesAt({ start: 0 }, 0)]) {
    assert.throws(call, /with offsets/);
  }
  assert.throws(() => nodesAt(recovery('a', ''), '0'), /must be a number/);
});

test('leaves a long list unread, and gives the nodes that it will show', () => {
  const text = ` x = [\n${lines(300, (index) => `value${index},`)}];\n${lines(300, (index) => `call(${index});`)}`;
  const root = update(recovery(text, ''), ' ', '', { span: { start: 0, length: 0 }, newLength: 1 });
  const [, statement] = nodesAt(root, root.text.indexOf('call(200)'));
  const [, , , array, element] = nodesAt(root, root.text.indexOf('value200'));
  assert.is(nodesAt(root, 0).length, 1);
  assert.equal(
    [root, array].map((node) => hiddenIn(node).lazy.shown),
    [null, null],
  );
  assert.is(statement, root.leafs[201]);
  assert.is(element, array.elements[200]);
});

test.run();
