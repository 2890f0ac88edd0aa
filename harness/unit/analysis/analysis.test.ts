import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as core from '../../../parser/entries/escarp/index.ts';
import * as estree from '../../../parser/entries/estree/index.ts';
import { analyze, parseModule, recovery, update } from '../../../parser/entries/typescript/index.ts';
import { describeAnalysis } from '../../fuzz/analyses.ts';
import { analysisOf } from './marked.ts';

const names = (list) => list.map(({ name }) => name).join(' ');
const flags = (object, keys) => keys.filter((key) => object[key]).join(' ');

test('a binding has its kind, its meanings, and whether it is exported', () => {
  const text = `import i, { type j } from 'm'; var a; let b; export const c = 1; using d = a; function e(p) { arguments; }
    class F<T> {} type G = 1; export interface H {} enum I { m } namespace J { export let k; let l; } namespace K {}
    try {} catch (q) {} export { a }; export default e;`;
  const described = analysisOf(text, 'a.ts').bindings.map(
    (each) => `${each.name}: ${each.kind} ${flags(each, ['isValue', 'isType', 'isExported'])}`,
  );
  // biome-ignore format: a plain list
  assert.equal(described, [
    'i: import isValue isType', 'j: import isType', 'a: var isValue isExported', 'b: let isValue',
    'c: const isValue isExported', 'd: using isValue', 'arguments: arguments isValue', 'e: function isValue isExported',
    'p: parameter isValue', 'F: class isValue isType', 'T: type-parameter isType', 'G: type isType',
    'H: interface isType isExported', 'I: enum isValue isType', 'm: enum-member isValue isType',
    'J: namespace isValue isType', 'k: let isValue isExported', 'l: let isValue', 'K: namespace isType', 'q: catch isValue',
  ]);
});

test('a reference reads, writes, or names a type, and a declaration is none', () => {
  const { references, unresolved } = analysisOf(
    'let a = b; a = c; a += 1; a++; [a] = 0; for (a of 0); a as T<typeof a>',
    'a.ts',
  );
  assert.equal(
    references.map((each) => `${each.name} ${flags(each, ['isRead', 'isWrite', 'isType'])}`).join(', '),
    'b isRead, a isWrite, c isRead, a isRead isWrite, a isRead isWrite, a isWrite, a isWrite, a isRead, T isRead isType, a isRead',
  );
  assert.is(names(unresolved), 'b c T');
});

test('scopes nest, know whether they are strict or dynamic, and what they capture', () => {
  const text =
    'let a, b; function f(c) { with (a) { c; } () => { "use strict"; (eval)(b, c, a, z); }; eval?.(1); } class D {}';
  const { scopes } = analysisOf(text);
  assert.equal(
    scopes.map((each) => [
      each.kind,
      scopes.indexOf(each.parent),
      flags(each, ['isStrict', 'isDynamic']),
      names(each.captures),
    ]),
    [
      ['script', -1, '', ''],
      ['function', 0, '', 'a b'],
      ['with', 1, 'isDynamic', 'c'],
      ['block', 2, '', 'c'],
      ['function', 1, 'isStrict isDynamic', 'b c a'],
      ['class', 0, 'isStrict', ''],
    ],
  );
  assert.is(text.slice(scopes[5].start, scopes[5].end), 'class D {}');
  assert.is(analysisOf('"use strict"').scopes[0].isStrict, true);
  assert.is(analysisOf('', 'a.js', { impliedStrict: true }).scopes[0].isStrict, true);
  assert.is(core.analyze(core.parseModule('', { offsets: true })).scopes[0].kind, 'module');
  assert.is(core.analyze(core.parseScript('', { offsets: true })).scopes[0].isStrict, false);
});

test('a module of declarations is ambient without the word', () => {
  const tree = parseModule('export namespace N { type A = 1 }', { lang: 'dts', offsets: true });
  assert.is(analyze(tree).bindings[1].isExported, true);
});

test('a block of globals has one binding for a name, whichever scope is asked first', () => {
  const analysis = analysisOf('declare global { var a: 1; } a;', 'a.ts');
  const declared = analysis.bindingAt(21);
  assert.is(analysis.references[0].binding, declared);
  assert.is(declared.declarations.length, 1);
});

test('a span covers the name alone', () => {
  const text = String.raw`class A { constructor(@d /* a */ a ? : T, @d // b
    b, @d \u{63}\u0063𝒳 /* */ : T, \u0064 : T, e: T, @d f: T) {} } let g !: T;`;
  const written = (tree) => analyze(tree).bindings.map(({ declarations: [{ start, end }] }) => text.slice(start, end));
  const expected = ['A', 'a', 'b', String.raw`\u{63}\u0063𝒳`, String.raw`\u0064`, 'e', 'f', 'g'];
  const tree = parseModule(text, { offsets: true });
  assert.equal(written(tree), expected);
  assert.equal(written(JSON.parse(JSON.stringify(recovery(text, 'a.ts')))), expected);
  assert.equal(written(JSON.parse(JSON.stringify(tree))).slice(-3), ['e', 'f', 'g']);
});

// biome-ignore format: one text a line
for (const [marked, expected, fileName = 'a.ts'] of [
  ['let a, b; function f(b, c) { let d; { let a; ‸ } let e; }', 'a b c d e f'],
  ['let a; function f(b = ‸1) { var c; arguments; }', 'b arguments a f'],
  ['import a from "a"; class B {} type C = 1; (a, B, C) => ‸1', 'a B C C'],
  ['{ let a; }‸ let b;', 'b'],
  ['let a; { function f() {} ‸ }', 'f a', 'a.js'],
  ['f(a => a‸)', 'a'],
  ['f(a => a + ‸)', 'a'],
  ['function f(a) {\n  let b;\n  ‸', 'a b f'],
  ['function f(a) {\n  { let b; }\n  ‸\nlet c;', 'a f c'],
  ['function f(a) {\n  let b;\n‸export let c;', 'f c'],
  ['class A { m(@d(‸) a) {} }', 'A'],
  ['namespace N { export let a; let b; } namespace N { let c; ‸ } declare global { let g; } declare module "m" {}', 'c a N g'],
]) {
  test(`in reach: ${marked}`, () => {
    assert.is(names(analysisOf(marked.replace('‸', ''), fileName).visibleAt(marked.indexOf('‸'))), expected);
  });
}

test('a cursor at the end of a name is on it', () => {
  const analysis = analysisOf('let ab  = 1; declare module "m" {}', 'a.ts');
  assert.equal(
    [-1, 3, 4, 5, 6, 7, 29, 99].map((offset) => analysis.bindingAt(offset)?.name ?? null),
    [null, null, 'ab', 'ab', 'ab', null, null, null],
  );
  assert.is(analysis.scopeAt(99), analysis.scopes[0]);
  assert.throws(() => analysis.bindingAt('4'), /offset must be a number/);
});

function describeEntries(text, key) {
  return analysisOf(text, 'a.ts')[key].map((each) => {
    const { kind, specifier, imported, local, exported, isType, phase, attributes, start, end } = each;
    const pairs = Object.entries(attributes).map((pair) => pair.join('='));
    const words = [kind, specifier, imported, local, exported, isType && 'type', phase, ...pairs];
    return `${words.map((word) => word || '-').join(' ')} | ${text.slice(start, end)}`;
  });
}

test('imports are plain records', () => {
  const text = `import a, { b, c as d, 'e f' as g, type h } from 'm' with { type: 'json' }; import type * as i from 'n';
    import 'o'; import {} from 'p'; import defer * as j from 'q'; import k = require('r'); import l = k.m;
    import(\`s\`, { with: { type: 'css', [a]: 'b', c: d, ...e } }); import(a, b); let t: import('t').T;`;
  assert.equal(describeEntries(text, 'imports'), [
    'default m default a - - - type=json | a',
    'named m b b - - - type=json | b',
    'named m c d - - - type=json | c as d',
    "named m e f g - - - type=json | 'e f' as g",
    'named m h h - type - type=json | type h',
    'namespace n * i - type - | i',
    "bare o - - - - - | import 'o';",
    "bare p - - - - - | import {} from 'p';",
    'namespace q * j - - defer | j',
    'require r * k - - - | k',
    "dynamic s - - - - - type=css | import(`s`, { with: { type: 'css', [a]: 'b', c: d, ...e } })",
    'dynamic - - - - - - | import(a, b)',
    "dynamic t - - - type - | import('t').T",
  ]);
  const [{ statement, specifierSpan, localSpan }] = analysisOf("import { a as b } from 'm';", 'a.mjs').imports;
  assert.equal(
    [statement, specifierSpan, localSpan],
    [
      { start: 0, end: 27 },
      { start: 23, end: 26 },
      { start: 14, end: 15 },
    ],
  );
});

test('exports are plain records', () => {
  const text = `export const { a, b: [c] } = x; export function f(): void; export function f() {} export type T = 1;
    export { a as d, type T as 'u v' }; export { e as g } from 'm'; export type * from 'n'; export * as h from 'o';
    export {} from 'p'; export {}; export default class I {} namespace N { export let inner; }`;
  assert.equal(describeEntries(text, 'exports'), [
    'declaration - - a a - - | a',
    'declaration - - c c - - | c',
    'declaration - - f f - - | f',
    'declaration - - T T type - | T',
    'named - - a d - - | a as d',
    "named - - T u v type - | type T as 'u v'",
    'named m e - g - - | e as g',
    'star n * - - type - | *',
    'namespace o * - h - - | * as h',
    "bare p - - - - - | export {} from 'p';",
    'default - - I default - - | export default class I {}',
  ]);
  assert.equal(describeEntries('export = a;', 'exports'), ['assignment - - a - - - | export = a;']);
  assert.equal(describeEntries('export default () => 1;', 'exports'), [
    'default - - - default - - | export default () => 1;',
  ]);
});

test('any other tree is a TypeError that says what to pass', () => {
  const foreign = { ...core.parseScript('a', { offsets: true }), leafs: [{ type: 'Identifier' }] };
  for (const [tree, message] of [
    [core.parseScript('a'), /offsets: true/],
    [estree.parse('a', {}), /not a 'Program' node: pass what recovery/],
    [null, /not null/],
    ['a', /not (a )?string/],
    [foreign, /'Identifier' is none/],
  ]) {
    assert.throws(
      () => core.analyze(tree),
      (error) => error instanceof TypeError && message.test(error.message),
    );
  }
});

const MANY = 100_000;
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');

for (const [name, text, count] of [
  ['declarations', repeat(MANY, (index) => `let a${index} = a${index};`), MANY],
  ['uses', `let a;${'a;'.repeat(MANY)}`, MANY],
  ['operands', `let a;${'a + '.repeat(MANY)}1`, MANY],
  ['calls', `let a; a${'.b(() => a)'.repeat(MANY / 10)}`, MANY / 10 + 1],
  ['hoisted functions', '{ function a() {} a; }'.repeat(MANY / 10), MANY / 10],
  ['blocks of a namespace', 'namespace N { export var a = a; }'.repeat(MANY / 10), MANY / 10],
  ['names of a namespace', `namespace a${'.a'.repeat(MANY / 4)} { a; }`, 1],
  ['nested blocks', `${'{ var a = a;'.repeat(900)}${'}'.repeat(900)}`, 900],
]) {
  test(`many ${name}`, () => {
    const root = recovery(text, 'a.ts', { module: false });
    assert.equal(root.diagnostics, []);
    const { references, bindings } = analyze(root);
    assert.is(bindings.filter(({ isUsed }) => isUsed).length, new Set(references.map(({ binding }) => binding)).size);
    assert.is(bindings.flatMap((binding) => binding.references).length, count);
    assert.ok(references.every((each, index) => index === 0 || references[index - 1].start < each.start));
  });
}

const functions = repeat(
  100,
  (index) => `export function f${index}(a) { import('m'); return f0(a) + "${'.'.repeat(600)}"; }\n`,
);
const insert = (root, start, text) =>
  update(root, text, 'a.ts', { span: { start, length: 0 }, newLength: text.length });

test('an analysis after an update reads no statement that the update reused', () => {
  const old = recovery(functions, 'a.ts');
  const before = describeAnalysis(analyze(old));
  const kept = analyze(old);
  const root = insert(old, 0, 'f1(f0);');
  const expected = describeAnalysis(analyze(recovery(root.text, 'a.ts')));
  for (const node of old.leafs.slice(1)) Object.defineProperty(node, 'declaration', { get: assert.unreachable });
  assert.equal(describeAnalysis(analyze(root)), expected);
  assert.equal(describeAnalysis(kept), before);
});

test('a new analysis keeps no old one alive', async () => {
  setFlagsFromString('--expose-gc');
  const [root, watched] = (() => {
    const old = recovery(functions, 'a.ts');
    const analysis = analyze(old);
    const objects = [old, analysis, analysis.bindings[5], analysis.references[5], analysis.scopes[5]];
    return [insert(old, 0, ';'), objects.map((each) => new WeakRef(each))];
  })();
  const analysis = analyze(root);
  await new Promise(setImmediate);
  runInNewContext('gc')();
  assert.equal(
    watched.filter((each) => each.deref()),
    [],
  );
  assert.is(analysis.exports.length, 100);
});

test.run();
