import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { nodeTable } from '../../../parser/ast/table.ts';
import {
  convert,
  ParseError,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  parseScript,
} from '../../../parser/entries/escarp/index.ts';
import * as everyNode from './every-node.ts';

/** Rebuilds each node from its arguments by the table, and marks it, so a node that skipped its entry shows. */
const rebuilding = Object.fromEntries(
  ['Script', 'Module', ...Object.keys(nodeTable).slice(3)].map((type, order) => [
    type,
    (...values) => {
      const fields = [...(order < 2 ? ['source'] : []), ...Object.keys(nodeTable[type].fields), 'start', 'end'];
      assert.is(values.length, fields.length, type);
      return { rebuilt: type, ...Object.fromEntries(fields.map((field, index) => [field, values[index]])) };
    },
  ]),
);

const deep = `a${' + a'.repeat(300)}`;
const samples = [
  [everyNode.script, parseScript, parseCustomScript],
  [everyNode.sloppy, parseScript, parseCustomScript],
  [everyNode.module, parseModule, parseCustomModule],
  [everyNode.proposals, parseModule, parseCustomModule],
  // Every node again, below the depth at which the fold changes to a stack of its own.
  [`(function () { ${everyNode.script} }) + ${deep}`, parseScript, parseCustomScript],
];

test('each entry gets its fields in the order of the table, children converted, then its offsets', () => {
  for (const [source, parse, parseCustom] of samples) {
    const tree = parse(source, { offsets: true, next: true });
    const expected = { source, ...JSON.parse(JSON.stringify(tree).replaceAll('{"type":', '{"rebuilt":')) };
    assert.equal(parseCustom(source, rebuilding, { next: true }), expected);
    assert.equal(convert(tree, rebuilding, source), expected);
  }
});

test('an empty dictionary gives the native tree, under each option', () => {
  for (const [source, parse, parseCustom] of samples) {
    for (const given of [{}, { offsets: true }, { loc: true }, { cst: true }, { loc: true, cst: true }]) {
      const options = { ...given, next: true };
      const tree = parse(source, options);
      assert.equal(parseCustom(source, {}, options), tree);
      assert.equal(convert(tree, {}), tree);
    }
  }
});

test('a missing entry leaves the native node, with converted children', () => {
  const dictionary = { IdentifierReference: (name) => name.toUpperCase() };
  const expression = { type: 'CallExpression', expression: 'A', arguments: ['B'] };
  const leafs = [{ type: 'ExpressionStatement', expression }];
  const expected = { type: 'Script', directives: [], leafs, webCompat: true };
  assert.equal(parseCustomScript('a(b)', dictionary), expected);
  assert.equal(convert(parseScript('a(b)'), dictionary), expected);
});

test('the root entry takes the source first, and its result is returned', () => {
  const file = parseCustomScript('a = b', {
    Script: (source, directives, statements) => ({ type: 'File', directives, statements, end: source.length }),
  });
  assert.equal(file, { type: 'File', directives: [], statements: parseScript('a = b').leafs, end: 5 });
  assert.is(parseCustomModule('export {}', { Module: (source) => source, Script: assert.unreachable }), 'export {}');
});

test('an entry may return anything, and what it returns is never converted again', () => {
  for (const result of [undefined, null, 0, false, [], { type: 'EmptyStatement' }, { type: 'ClassDeclaration' }]) {
    let calls = 0;
    const dictionary = {
      ExpressionStatement() {
        calls++;
        return result;
      },
      EmptyStatement: assert.unreachable,
    };
    for (const source of ['{ a }', `(() => { a }) + ${deep}`, 'switch (0) { case 0: a }', 'b: a', '"b".c']) {
      calls = 0;
      const parsed = parseCustomScript(source, dictionary);
      assert.is(calls, source.includes('=>') ? 2 : 1);
      assert.equal(convert(parseScript(source), dictionary), parsed);
    }
    assert.is(parseCustomScript('{ a }', dictionary).leafs[0].leafs[0], result);
  }
});

test('entries see patterns and parameters, never the expressions that they were first read as', () => {
  const seen = [];
  const record = (type) => [type, (name) => seen.push(`${type} ${typeof name === 'string' ? name : ''}`)];
  const types = ['IdentifierReference', 'BindingIdentifier', 'ArrayLiteral', 'ArrayAssignmentPattern'];
  parseCustomScript('([a]) => [b] = c', Object.fromEntries(types.map(record)));
  assert.equal(seen, [
    'BindingIdentifier a',
    'IdentifierReference b',
    'ArrayAssignmentPattern ',
    'IdentifierReference c',
  ]);
});

test('early errors are found whatever the entries return', () => {
  const blind = Object.fromEntries(Object.keys(nodeTable).map((type) => [type, () => null]));
  const failure = (parse) => {
    try {
      parse();
    } catch (error) {
      assert.instance(error, ParseError);
      return [error.code, error.start];
    }
    assert.unreachable();
  };
  const sources = ['let a; let a', 'export { a }', 'function f(a, a) { b }', 'class A { b() { this.#c } }', 'a b'];
  for (const source of sources) {
    const expected = failure(() => parseModule(source));
    assert.equal(
      failure(() => parseCustomModule(source, blind)),
      expected,
    );
  }
  failure(() => parseCustomScript('function eval() { "use strict"; a }', blind));
});

const numbering = Object.freeze({
  IdentifierReference(name) {
    this.state = (this.state ?? 0) + 1;
    return `${name}${this.state}`;
  },
  StringLiteral: (value) => parseCustomScript(value, numbering),
  RegularExpressionLiteral: (pattern) => parseScript(pattern).leafs[0].expression,
  ArrayLiteral: (elements) => elements,
  ExpressionStatement: (expression) => expression,
  Script: (_source, _directives, leafs) => leafs,
});

test('an entry may itself parse, and each parse has its own state', () => {
  const expected = ['a1', [['b1', 'c2'], { type: 'IdentifierReference', name: 'd' }], 'e2'];
  assert.equal(parseCustomScript('a; ["b; c", /d/]; e', numbering), expected);
  assert.equal(convert(parseScript('a; ["b; c", /d/]; e'), numbering), expected);
});

test('a nested parse leaves the declarations of the outer one alone', () => {
  assert.throws(() => parseCustomScript('let a; ["let a, b"]; let a', numbering), /already/);
  assert.is(parseCustomScript('let a; ["let a, b"]; let b', numbering).length, 3);
});

test('nothing leaks into a later parse, even after a throw', () => {
  const before = parseScript('a');
  assert.throws(() => parseCustomScript('a; ["b c"]', numbering), /Unexpected|Missing|semicolon/i);
  assert.throws(() => parseCustomScript('a', { IdentifierReference: JSON.parse }), /JSON/);
  assert.equal(parseScript('a'), before);
  assert.equal(parseCustomScript('a', {}), before);
  assert.equal(parseCustomScript('a', numbering), ['a1']);
});

test('this has the source and the options, and inherits from the dictionary', () => {
  class Describing {
    ThisExpression(start, end) {
      return this.describe(start, end);
    }
    describe(start, end) {
      return [this.source, start, end, this.options];
    }
  }
  const described = (tree) => tree.leafs[0].expression;
  const none = { offsets: false, loc: false, cst: false };
  const all = { offsets: true, loc: true, cst: true };
  assert.equal(described(parseCustomScript(' this', new Describing())), [' this', 1, 5, none]);
  assert.equal(described(parseCustomScript('this', new Describing(), { loc: true, cst: true })), ['this', 0, 4, all]);
  assert.equal(described(convert(parseScript('this', all), new Describing(), 'this')), ['this', 0, 4, all]);
  assert.equal(described(convert(parseScript('this'), new Describing())), ['', undefined, undefined, none]);
});

test('convert takes any node, and leaves the tree as it was', () => {
  for (const [source, parse] of samples) {
    const tree = parse(source, { next: true });
    convert(tree, { IdentifierReference: () => 0, ArrayLiteral: (elements) => elements.fill(0) });
    assert.equal(tree, parse(source, { next: true }));
  }
  assert.equal(convert(parseScript('[a]').leafs[0].expression, numbering), ['a1']);
});

test('wrong arguments are a TypeError that says so', () => {
  const refuses = (call, text) =>
    assert.throws(call, (error) => error instanceof TypeError && text.test(error.message));
  refuses(() => parseCustomScript('a'), /dictionary must be an object/);
  refuses(() => parseCustomModule('a', null), /dictionary must be an object/);
  refuses(() => parseCustomScript(1, {}), /source/);
  refuses(() => parseCustomScript('a', {}, { loc: 1 }), /loc/);
  refuses(() => parseCustomScript('a', { Script: {} }), /Script is not a function/);
  refuses(() => parseCustomScript('a', { IdentifierReference: 'a' }), /IdentifierReference is not a function/);
  refuses(() => convert(null, {}), /must be an Escarp node/);
  refuses(() => convert('a', {}), /must be an Escarp node/);
  refuses(() => convert({ type: 'Program' }, {}), /'Program' is none/);
  refuses(() => convert(parseScript('a'), {}, 1), /source/);
});

test.run();
