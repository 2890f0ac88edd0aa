import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert, parseCustomModule, parseModule } from '../../../parser/entries/typescript/index.ts';
import { babelOptionsOf, withoutNullPhases } from '../../differential/babel-check.ts';
import { babelOptionsFor } from '../../differential/babel-language-check.ts';
import { thrownBy } from '../estree/same.ts';
import { commented } from './commented.ts';
import { languageSamples } from './language-samples.ts';
import { assertSameAsBabel, assertSameTree, eight, seven } from './same-tree.ts';
import { samples } from './samples.ts';

const { entry, peer, version } = eight;

function likeBabel(use, label = '') {
  assertSameTree(use(entry), use(peer), label);
}

const parenthesizedTypes =
  'type A = ((B))[] | (C extends (D) ? E : F); type G = (H) extends I ? J : K; let a: (() => L)';
const typed = [
  // Babel 8 has neither `module A {}` nor `assert`.
  ...languageSamples.map((sample) => ({
    ...sample,
    source: sample.source
      .replace('module D', 'namespace D')
      .replaceAll('assert {', 'with {')
      .replace('{(c, d)}', '{((c, d))}'),
  })),
  { source: parenthesizedTypes, lang: 'ts', goal: 'module' },
];

const inputs = [
  ...samples.map((sample) => [sample.source, babelOptionsOf(sample)]),
  ...typed.map((sample) => [sample.source, babelOptionsFor(sample, version)]),
];

test("every sample has Babel 8's tree and tokens, with comments between any tokens", () => {
  for (const [source, options] of inputs) {
    const withEstree = { ...options, plugins: ['estree', ...options.plugins] };
    for (const text of [source, commented(source, options), commented(source, options, (index) => index % 3 === 0)]) {
      assertSameAsBabel(text, { ...options, tokens: true }, eight);
      assertSameAsBabel(
        text,
        { ...options, createParenthesizedExpressions: true, createImportExpressions: false },
        eight,
      );
      assertSameAsBabel(
        text,
        { ...withEstree, tokens: true, ranges: true, startLine: 2, startColumn: 3, startIndex: 4 },
        eight,
      );
    }
    assertSameAsBabel(source, { ...options, locations: false }, eight);
  }
});

test('the dictionary gives the same, while parsing and from a finished tree', () => {
  for (const sample of typed) {
    const { lang } = sample;
    const options = babelOptionsFor(sample, version);
    const source = commented(sample.source, options);
    const expected = withoutNullPhases(peer.parse(source, options));
    assertSameTree(parseCustomModule(source, entry.babel, { lang }), expected, source);
    assertSameTree(convert(parseModule(source, { lang, offsets: true }), entry.babel, source), expected, source);
  }
});

test('the dictionary converts what only `parse` refuses', () => {
  const { body } = parseCustomModule('import "a" assert { b: "c" }; module D {}', entry.babel, { lang: 'ts' }).program;
  assert.equal([body[0].attributes[0].key.name, body[1].kind], ['b', 'namespace']);
});

test("the token types, and an expression with its tokens, are Babel 8's", () => {
  likeBabel(({ tokTypes }) => ({ ...tokTypes }));
  assertSameAsBabel('a`\\u${b}\\u`', { tokens: true }, eight);
  for (const options of [{ tokens: true }, { tokens: true, plugins: ['estree', 'typescript'] }, { locations: false }])
    likeBabel(({ parseExpression }) => parseExpression('/* a */ import(`${b}`) + 1n', options));
  likeBabel(({ parseExpression }) => parseExpression('({ a })'));
});

test('what Babel 7 takes and Babel 8 does not is refused, or listed, with its name and place', () => {
  for (const [source, plugins = ['typescript']] of [
    ['<p>a > b }</p>', ['jsx']],
    ['<a b={c, d}>{e, f}</a>', ['jsx']],
    ['@(a)(b) class C {}', ['decorators']],
    ['module A.B {}'],
    ['declare class A { b() {} }', [['typescript', { dts: true }]]],
    ['function a(b = 1); class C { d(e = 1); }'],
    ['declare class A { b() {} c(); d } declare namespace E { export class F { get g() {} } }'],
    ['abstract class A { @b abstract c; @d declare e; abstract f(); abstract g }', ['typescript', 'decorators']],
    ['namespace A { export as namespace B }'],
    ['declare namespace A { import "a"; import b = require("b"); import c = d; export {} }'],
    ['declare namespace A { export = a } declare namespace B { export default 1 }'],
    ['declare namespace A { export * from "a"; export { b } from "b" }'],
    ['namespace A { export {} }'],
  ]) {
    const options = { sourceType: 'module', plugins };
    assertSameAsBabel(source, options, seven);
    likeBabel(({ parse }) => {
      const { reasonCode, pos } = thrownBy(() => parse(source, options), source);
      return [reasonCode, pos];
    }, source);
    assertSameAsBabel(source, { ...options, errorRecovery: true }, eight);
  }
});

test("with jsx, an arrow's only type parameter needs a comma, and its reading as an element leaves no error", () => {
  const plugins = ['typescript', 'jsx'];
  const source = 'a = <T,>() => 1; b = <T = U>() => 1; c = <T, U>() => 1; d = <T>(e) => f > g;\n<h />';
  assertSameAsBabel(source, { plugins, errorRecovery: true }, eight);
  likeBabel(({ parse }) => thrownBy(() => parse(source, { plugins })) instanceof SyntaxError);
});

test('`module global` is the global scope', () => {
  assertSameAsBabel('declare module global {}', { plugins: ['typescript'] }, eight);
});

test("`assert`, and Babel 7's looser TypeScript, are refused", () => {
  for (const [source, plugins] of [
    ['import "a" assert { b: "c" }', []],
    ['class A { b!: B = c }', ['typescript']],
    ['abstract class A { @b abstract c() }', ['typescript', 'decorators']],
  ])
    likeBabel(({ parse }) => thrownBy(() => parse(source, { sourceType: 'module', plugins })) instanceof SyntaxError);
});

test('what Babel 8 has removed is a TypeError that names it, or changes nothing', () => {
  for (const [options, name] of [
    ...['decimal', 'importAssertions', 'importReflection', 'moduleAttributes', 'recordAndTuple'].map((plugin) => [
      { plugins: [plugin] },
      plugin,
    ]),
    [{ startLine: 2 }, 'startLine'],
    [{ startLine: 2, startColumn: 1 }, 'startIndex'],
  ]) {
    assert.throws(() => peer.parse('a', options));
    assert.throws(
      () => entry.parse('a', options),
      (error) => error instanceof TypeError && error.message.includes(name),
    );
  }
  const plugins = [['decorators', { decoratorsBeforeExport: true }]];
  assertSameAsBabel('export @a class B {}', { sourceType: 'module', plugins }, eight);
  assert.is(thrownBy(() => entry.parse('1m')).missingPlugin, undefined);
});

test('text that needs one of its new plugins names it, and other text has the tree that they give', () => {
  for (const [source, plugin] of [
    ['struct A {}', 'structs'],
    ['import.sync("a")', 'importSync'],
    ['export defer { a } from "b"', 'deferredReexports'],
    ['import { a } as b from "c"', 'namespaceImportFilter'],
  ]) {
    const options = { sourceType: 'module', plugins: ['deferredImportEvaluation'] };
    likeBabel(({ parse }) => thrownBy(() => parse(source, options)).missingPlugin, source);
    assert.is(thrownBy(() => seven.entry.parse(source, options)).missingPlugin, undefined);
    options.plugins.push(plugin);
    assertSameAsBabel('export let a; export * from "b"; export * as c from "d"', options, eight);
  }
});

test('allowSuperOutsideMethod makes only the top level a method', () => {
  const options = { allowSuperOutsideMethod: true };
  assertSameAsBabel('super.a; () => super()', options, eight);
  likeBabel(({ parse }) => thrownBy(() => parse('function a() { super.b }', options)).reasonCode);
});

test('a BigInt that is no whole number has no value', () => {
  assertSameAsBabel('1.5n', { errorRecovery: true }, eight);
});

test('unambiguous takes `for await` and `using` for proof of a module', () => {
  for (const source of ['for await (a of b);', 'using a = b', '{ using a = b }', 'await using a = b', 'await (a)']) {
    for (const allowAwaitOutsideFunction of [false, true])
      assertSameAsBabel(source, { sourceType: 'unambiguous', allowAwaitOutsideFunction }, eight);
  }
});

test('each entry serves only its own @babel/core, and names the other entry', () => {
  for (const own of [seven, eight]) assert.is(own.entry.parse('a', {}, own.peer.parse).type, 'File');
  assert.throws(() => seven.entry.parse('a', {}, peer.parse), /Use escarp\/babel8\.$/);
  assert.throws(() => entry.parse('a', {}, seven.peer.parse), /Use escarp\/babel\.$/);
});

test.run();
