import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { walk } from '../../../parser/entries/escarp/index.ts';
import { checkJsonRoundTrip, checkSameWithoutOffsets, checkTokenBounds } from '../../conformance/tree-invariants.ts';
import { validateTree } from '../../conformance/tree-validator.ts';

const at = (start, end) => (start === undefined ? {} : { start, end });
const name = (name, start?, end?) => ({ type: 'IdentifierReference', name, ...at(start, end) });
const sum = (left, right, start?, end?) => ({
  type: 'BinaryExpression',
  left,
  operator: '+',
  right,
  ...at(start, end),
});
const script = (expression, start?, end?) => ({
  type: 'Script',
  directives: [],
  leafs: [{ type: 'ExpressionStatement', expression, ...at(start, end) }],
  webCompat: true,
  ...at(start, end),
});
const diagnostic = { kind: 'error', source: 'parser', code: 'unexpected-token', message: 'm', start: 0, length: 1 };
const root = (expression, diagnostics) => ({
  ...script(expression, 0, 3),
  ...{ type: 'RootNode', text: 'a+b', fileName: 'a.js', diagnostics, context: 0, mutualFlags: 0 },
});
const placed = () => sum(name('a', 0, 1), name('b', 2, 3), 0, 3);
const object = (value) => ({
  type: 'ObjectLiteral',
  properties: [{ type: 'PropertyName', key: { type: 'IdentifierName', name: 'a' }, value }],
});
const number = (value) => ({ type: 'NumericLiteral', value });
const meta = { asi: false, newlineBeforeNextToken: true };
const loc = { start: { line: 1, column: 0 }, end: { line: 1, column: 1 } };

test('accepts trees that follow the table', () => {
  for (const tree of [
    script(placed(), 0, 3),
    script(object(name('b'))),
    script({ ...number(1), raw: '1', meta }),
    script({ ...name('a', 0, 1), loc }, 0, 1),
    root(placed(), []),
    root(name('', 3, 3), [{ ...diagnostic, related: { message: 'm', start: 0, length: 1 } }]),
    root({ type: 'InvalidExpression', expression: placed(), start: 0, end: 3 }, [diagnostic]),
  ]) {
    assert.is(validateTree(tree), null);
  }
});

test('accepts a chain of 100,000 operands', () => {
  let chain: object = name('a');
  for (let count = 0; count < 100_000; count++) chain = sum(chain, name('a'));
  assert.is(validateTree(script(chain)), null);
});

const shared = name('a');
const sharedEmpty = name('', 1, 1);
const cycle = { type: 'ParenthesisExpression', expression: {}, start: 0, end: 3 };
cycle.expression = cycle;

for (const [title, tree, fault] of [
  ['no tree', null, 'the root is null'],
  ['an expression as the root', name('a'), 'the root is IdentifierReference'],
  ['a root without its end', { ...script(name('a')), start: 0 }, 'the root has the offsets'],
  ['an unknown type', script({ type: 'Identifier', name: 'a' }), 'expression is Identifier'],
  ['a node outside its group', script({ type: 'EmptyStatement' }), 'expected Expression'],
  ['a missing field', script({ type: 'IdentifierReference' }), 'name is undefined'],
  ['an extra field', script({ ...name('a'), constructor: 1 }), 'the field constructor'],
  ['a wrong primitive', script(name(1)), 'name is 1; expected string'],
  ['NaN', script(number(Number.NaN)), 'value is NaN'],
  ['an unknown operator', script({ ...sum(name('a'), name('b')), operator: '=' }), 'operator is "="'],
  ['null for a child', script(null), 'expression is null'],
  ['a list for a child', script([name('a')]), 'expression is a list'],
  ['a child for a list', script({ type: 'ArrayLiteral', elements: name('a') }), 'expected ArrayElement[]'],
  ['null in a list', script({ type: 'ArrayLiteral', elements: [null] }), 'elements item 0 is null'],
  ['a binding in a literal', script(object({ type: 'BindingIdentifier', name: 'b' })), 'expected AssignmentOperand'],
  ['a fractional offset', script(name('a', 0.5, 1), 0, 1), 'has the offsets 0.5..1'],
  ['a reversed span', script(name('a', 1, 0), 0, 1), 'has the offsets 1..0'],
  ['a node without offsets', script(name('a'), 0, 1), 'has the offsets undefined'],
  ['offsets on one node alone', script(name('a', 0, 1)), 'the field start'],
  ['a child outside its parent', script(name('a', 0, 2), 0, 1), 'outside its parent'],
  ['swapped children', script(sum(name('a', 2, 3), name('b', 0, 1), 0, 3), 0, 3), 'out of source order'],
  ['a shared node', script(sum(shared, shared)), 'stands twice'],
  ['a shared empty node', root(sum(sharedEmpty, sharedEmpty, 0, 3), [diagnostic]), 'stands twice'],
  ['a cycle', script(cycle, 0, 3), 'stands twice'],
  ['an empty name in a script', script(name('')), 'an empty name needs'],
  ['an empty name without diagnostics', root(name('', 0, 0), []), 'an empty name needs'],
  ['a recovery node in a script', script({ type: 'InvalidExpression', expression: name('a') }), 'this node needs'],
  ['a malformed diagnostic', root(placed(), [{ ...diagnostic, length: -1 }]), 'expected Diagnostic'],
  ['a malformed loc', script({ ...name('a', 0, 1), loc: { start: loc.start } }, 0, 1), 'the field loc'],
  ['a malformed meta', script({ ...name('a'), meta: {} }), 'the field meta'],
  ['raw on a name', script({ ...name('a'), raw: 'a' }), 'the field raw'],
]) {
  test(`rejects ${title}`, () => assert.match(validateTree(tree) ?? 'accepted', fault));
}

test('only an overflowing number may be lost in JSON', () => {
  assert.is(checkJsonRoundTrip(script(number(Number.POSITIVE_INFINITY))), null);
  assert.match(checkJsonRoundTrip(script(number(-0))) ?? '', 'value of NumericLiteral');
  assert.match(checkJsonRoundTrip(script(name(undefined))) ?? '', 'name of IdentifierReference');
});

test('offsets may be the only difference between the two parses', () => {
  const tree = script(placed(), 0, 3);
  assert.is(checkSameWithoutOffsets(tree, script(sum(name('a'), name('b')))), null);
  assert.match(checkSameWithoutOffsets(tree, script(sum(name('a'), name('c')))) ?? '', 'from b to c');
  assert.match(checkSameWithoutOffsets(tree, script(sum(name('a'), { ...name('b'), raw: 'b' }))) ?? '', 'gains raw');
});

test('spans must start and end on tokens', () => {
  const [starts, ends] = [Uint8Array.of(1, 0, 1, 0), Uint8Array.of(0, 1, 0, 1)];
  const check = (tree) => checkTokenBounds(walk, tree, 3, { starts, ends }) ?? 'accepted';
  assert.is(check(script(placed(), 0, 3)), 'accepted');
  assert.match(check(script(sum(name('a', 0, 2), name('b', 2, 3), 0, 3), 0, 3)), 'at 0..2');
  assert.match(check(script(sum(name('a', 0, 1), name('b', 1, 3), 0, 3), 0, 3)), 'at 1..3');
  assert.match(check(script(name('a', 0, 1), 0, 1)), 'does not span the source');
});

test.run();
