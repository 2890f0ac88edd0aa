import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as factories from '../../../parser/ast/generated/language-factories.ts';
import { extensionTable, fieldsInSourceOrder, languageNodeTable } from '../../../parser/ast/language-table.ts';
import { nodeTable } from '../../../parser/ast/table.ts';

const functions = new Map(Object.entries(factories));
const extensions = Object.entries(extensionTable).filter(([, { types }]) => types !== 'RootNode');

test("each factory puts its arguments in the table's fields, in order, and adds offsets only when asked", () => {
  for (const [type, { fields }] of Object.entries(languageNodeTable).filter(([name]) => !(name in nodeTable))) {
    const names = Object.keys(fields);
    const made = (hasOffsets) =>
      Object.entries(functions.get(`create${type}`)({ hasOffsets, lastEnd: 2 }, ...names, 1));
    const bare = [['type', type], ...names.map((name) => [name, name])];
    assert.equal(made(false), bare);
    assert.equal(made(true), [...bare, ['start', 1], ['end', 2]]);
  }
});

test('each extender adds its fields to the node itself, and stretches it only if it has offsets', () => {
  for (const [name, { fields }] of extensions) {
    const entries = Object.entries(fields).map(([field, type]) => [
      field,
      { true: true, "'type'": 'type' }[type] ?? [field],
    ]);
    // A lone field with one possible value takes no argument.
    const values = entries.length === 1 && !Array.isArray(entries[0][1]) ? [] : entries.map(([, value]) => value);
    for (const [hasOffsets, before, after] of [
      [false, {}, {}],
      [true, { start: 3, end: 4 }, { start: 1, end: 6 }],
    ]) {
      const node = { ...before };
      assert.is(functions.get(`add${name}`)({ hasOffsets, lastEnd: 6 }, node, ...values, 1), node);
      assert.equal(Object.entries(node), [...Object.entries(after), ...entries], name);
    }
  }
});

test('an extender of several fields adds none that is false or null', () => {
  for (const [name, { fields }] of extensions.filter(([, { fields }]) => Object.keys(fields).length > 1)) {
    const values = Object.values(fields).map((type) => (type === 'true' ? false : null));
    assert.equal(functions.get(`add${name}`)({ hasOffsets: false }, {}, ...values, 1), {}, name);
  }
});

test('an added field takes its place in the source among those of its node', () => {
  const orderOf = (type) => fieldsInSourceOrder(languageNodeTable[type]).join(' ');
  assert.is(orderOf('CallExpression'), 'expression typeArguments arguments');
  assert.is(orderOf('BindingIdentifier'), 'name optional decorators typeAnnotation');
  assert.equal(fieldsInSourceOrder(nodeTable.CallExpression), ['expression', 'arguments']);
});

test.run();
