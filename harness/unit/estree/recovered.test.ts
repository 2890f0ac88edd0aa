import { generate } from 'astring';
import { analyze } from 'eslint-scope';
import { VisitorKeys } from 'espree';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert, recovery, update } from '../../../parser/entries/escarp/index.ts';
import { estree, parse } from '../../../parser/entries/estree/index.ts';
import * as everyNode from '../custom/every-node.ts';
import { assertSame } from './same.ts';

const recover = (text, options) => convert(recovery(text, 'a.js', options), estree);
const PROPERTY_TYPES = ['Property', 'SpreadElement', 'RestElement'];

/** Every node is of a type that ESLint knows, has its children's fields, and lies inside its parent. */
function faultIn(node, parent) {
  const keys = VisitorKeys[node.type];
  if (!keys) return `${node.type} is no ESTree type`;
  const isInside = parent.start <= node.start && node.start <= node.end && node.end <= parent.end;
  if (!isInside) return `${node.type} at ${node.start}-${node.end} is outside its ${parent.type}`;
  if (node.properties?.some(({ type }) => !PROPERTY_TYPES.includes(type))) return `${node.type} has a stray item`;
  if (node.quasis && node.quasis.length !== node.expressions.length + 1) return 'a template is uneven';
  for (const key of keys) {
    if (node[key] === undefined) return `${node.type} lacks ${key}`;
    for (const child of [node[key]].flat()) {
      if (child === null && Array.isArray(node[key]) && key !== 'elements') return `${node.type} has a hole`;
      if (child?.type === 'Property' && key !== 'properties') return `${node.type} holds a property`;
      const fault = child !== null && faultIn(child, node);
      if (fault) return fault;
    }
  }
  return null;
}

function assertUsable(text, module) {
  const program = recover(text, { module });
  assert.is(faultIn(program, { type: 'text', start: 0, end: text.length }), null, JSON.stringify(text));
  assert.type(generate(program), 'string');
  return program;
}

test('a recovered tree of valid text gives the tree of the strict parse', () => {
  assertSame(recover(everyNode.script, { loc: true }), parse(everyNode.script, { locations: true }));
  assertSame(recover(everyNode.module, { module: true }), parse(everyNode.module, { sourceType: 'module' }));
});

test('an updated tree gives the tree of the new text', () => {
  const root = recovery(everyNode.script, 'a.js', { loc: true });
  const start = root.text.indexOf('let n');
  const next = update(root, 'z;\n', 'a.js', { span: { start, length: 0 }, newLength: 3 });
  assertSame(convert(next, estree), parse(next.text, { locations: true }));
});

test('what was being typed stays, and a missing name is an empty Identifier', () => {
  assert.equal(recover('foo.').body[0].expression.property, { type: 'Identifier', start: 4, end: 4, name: '' });
  assert.is(recover('f(a,').body[0].expression.arguments[0].name, 'a');
  assert.is(recover('try').body[0].type, 'TryStatement');
  assert.is(recover('1 = a').body[0].expression.left.raw, '1');
  assert.is(recover('if (a) class B {}').body[0].consequent.type, 'ClassDeclaration');
  const [property] = recover('({ a = 1 })').body[0].expression.properties;
  assert.equal([property.key.name, property.value.type], ['a', 'AssignmentPattern']);
  assert.is(recover('/(/').body[0].expression.value, null);
});

test('misplaced pieces still give ESTree', () => {
  const texts = ['({ a() {} } = b)', '({ get a() {} }) => b', '({ ...{ a } } = b)', '({ 1 } = a)', 'var { 1 } = a'];
  texts.push(
    '(a.b, 1) => c',
    'a?.b`c`',
    'a?.b = 1',
    'new a?.b()',
    '#a',
    'super',
    'new.t',
    'import.m',
    'new.',
    '0x',
    '0xn',
  );
  texts.push(
    '1.5n',
    '1_n',
    '"a',
    "'use strict",
    '`a${',
    '`a${}',
    '`${a',
    'for (var;;);',
    'for (var',
    'export',
    'import',
  );
  texts.push(
    '({ *...})',
    '({ a.b } = c)',
    '({ (a) = 1 } = c)',
    '({ ...a.b = 1 } = c)',
    '({ ...a = 1 }) => b',
    '({ ...a, b } = c)',
  );
  for (const text of texts) for (const module of [false, true]) assertUsable(text, module);
});

test('an expression among the properties of a pattern becomes the value of a property with an empty key', () => {
  const expression = { type: 'ThisExpression', start: 1, end: 5 };
  const properties = [{ type: 'InvalidExpression', expression, start: 1, end: 5 }];
  const pattern = convert({ type: 'ObjectAssignmentPattern', properties, start: 0, end: 6 }, estree, '{this}');
  const [{ type, key, value, shorthand }] = pattern.properties;
  assert.equal([type, value, shorthand], ['Property', expression, false]);
  assert.equal(key, { type: 'Identifier', start: 1, end: 1, name: '' });
});

test('each line of the samples, cut short or with a token missing, gives ESTree', () => {
  for (const sample of [everyNode.script, everyNode.module]) {
    const module = sample === everyNode.module;
    for (const line of sample.split('\n')) {
      for (const { 0: token, index } of line.matchAll(/\w+|\S/g)) {
        assertUsable(line.slice(0, index), module);
        assertUsable(line.slice(0, index) + line.slice(index + token.length), module);
      }
    }
  }
});

test('eslint-scope finds the variables of a broken file', () => {
  const program = recover('function f(a) {\n  return b(a.\n}\nlet c = ;');
  const { globalScope } = analyze(withRanges(program), { ecmaVersion: 2025 });
  assert.equal([...globalScope.set.keys()], ['f', 'c']);
  assert.ok(globalScope.through.some(({ identifier }) => identifier.name === 'b'));
});

function withRanges(program) {
  return JSON.parse(JSON.stringify(program), (_key, value) =>
    value?.type ? { ...value, range: [value.start, value.end] } : value,
  );
}

test.run();
