import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { unmark } from '../../../corpora/fixtures/diagnostic-examples.ts';
import { stripExamples } from '../../../corpora/fixtures/strip-examples.ts';
import { ParseError, stripTypes } from '../../../parser/entries/typescript/index.ts';

/** `«»` marks what becomes blanks, and `‹a›` a character that becomes `a`, which follows it. */
function pairOf(marked) {
  const source = marked.replace(/‹.›|[«»]/g, '');
  const expected = marked
    .replace(/«([^»]*)»/g, (_, part) => part.replace(/‹.›|[^\r\n\u2028]/g, (one) => (one.length > 1 ? one : ' ')))
    .replace(/.‹(.)›/g, '$1');
  return [source, expected];
}

function errorOf(source, options) {
  try {
    stripTypes(source, options);
  } catch (error) {
    return error;
  }
  assert.unreachable(`${source} is stripped`);
}

// biome-ignore format: one text a line
const erased = {
  'annotations and marks': [
    'let a«: number» = 1, b«!: B», [c]«: C» = d, { e }«: E» = f; var g«!» /* ! */ «: G»;',
    'function f«<A, const B = C>»(a«?», b /* ? */ «?» /* : */ «: B», [c = x ? 1 : 2]«?: C», {}«?», ...d«: D[]»)«: a is A» {}',
    'try {} catch (a«: unknown») {} for (let a«: A» = 0; ; ) {}',
    'function f(«this: A» /* , */«,» b) {} function g(«this: A») {} (function («this,») {});',
    '({ a«<B>»(c«: C»)«: D» {}, get e()«: E» {}, set e(f«: F») {} });',
    'let \\u0061«: "𠮷"» = "𠮷", b«: {\r\n  /** c */\u2028c: C\r\n}»;',
  ],
  expressions: [
    'a /* b */ «as /* c */ C» «satisfies D»; a«!»«!».b«!»?.c«!».d; (a «as A») = 1; [a«!»] = b;',
    'f«<A>»(); new F«<A>»; f«<A>»`a`; f?.«<A>»(); g = f«<A>»; a < b > c;',
    'a = «<A>»b; a = «<A>»«<B>»{}; («<A>»{}); () => «<A>»[]; «<A>»classes; «<A>»async.a; 2 * 3 «as number» + 1; a == b «as B» * c;',
    'a = «<A>»(b«: B»)«: C» => d; a ? (b)«: C» => d : e; a ? (b) : c => d;',
    'a.b«<A>»\n[c]; (a?.b)«<A>»\n[c]; c[a?.b«<A>»]; a?.b«<A>»?.[c];',
    'a< !--b; a<<!--b; a<!«<A>»--b; "<!--";',
    '(let «as A»)[0] = 1; -a «as A» * 2; a «as A» ** 2;',
  ],
  declarations: [
    '/** a */ «interface A { /** b */ b: B }» // c\n«type C = D;» «declare const e: E;» «declare enum F {}»',
    '«declare class A {}» «declare function b(): void;» «declare global {}» «declare module "c" { export = d }»',
    '«function f(a: A): void;» function f() {} «export function g(): void;» export function g() {}',
    '«namespace A.B { export type C = D; import e = f.g; export namespace H { interface I {} } export {} }»',
    'if (a) «t‹;›ype B = C;» else «i‹;›nterface D {}» l: «d‹;›eclare const e: E;» f();',
    '#!/usr/bin/env node\n«type A = B»',
  ],
  modules: [
    '«import type A from "a";» «import type B = require("b");» import { «type C,» d, «type E as F» } from "c"; import G from "g";',
    '«export type { A } from "a";» «export type * as B from "b";» export { «type C» /**/«,» d } from "c"; «export as namespace E;»',
    '«export type A = B;» «export declare const c: C;» «export default interface D {}»',
    'import { type } from "a"; import { type as as } from "a"; import { «type B» } from "b"; import type2 from "c";',
    '«type A = B;» «import type { C } from "c";» «type D = B;» let D; export { «A,» D, «C as e,» «type A as f» };',
  ],
  classes: [
    '«abstract» class A«<B>» extends C«<D>» /* implements */ «implements» «E, F<G>» {} (class «implements» «A» {});',
    'export default «abstract» class {} @a export «abstract» class abstract {}',
    'class A { «private» /* b */ static «override» «readonly» a«?: A» = 1; @d «public» async *b«?»«<C>»() {} #c«!: C»; [d]«?»; }',
    'class A { «declare a: A;» «abstract b(): void;» «[c: string]: C;» «constructor(a: A);» «protected» constructor() {} }',
    '«abstract» class A { «abstract get a(): A;» } «declare class B { set b(c: C); }»',
    'class A { private; readonly«?: A»; «public» public() {} «public» accessor a; «public» get b()«: B» {} }',
  ],
  'line breaks': [
    'function f() { return «<‹(›\nA\n>»«(»a) => a } async «<‹(›A,\n>»«(») => {};',
    '(a«)» /* ) */ «:\nA‹)›» => a; «<A>»(/* ) */«)»\n«: A‹)›» => a;',
    'a\n«t‹;›ype B = C»\n(d)\n«type E = F»\ng\n«type H = I»',
    'a «as B‹;›»\n[c] «as D»\ne «as F»',
    'class A { a = 1\n«p‹;›ublic» [b] = 2\n«p‹;›ublic» *c() {}\nget«: G‹;›»\nd() {}\ne = 1\n«p‹;›ublic» in\n«public» f }',
  ],
};

for (const [kind, texts] of Object.entries(erased)) {
  test(`erases ${kind}`, () => {
    for (const [source, expected] of texts.map(pairOf)) assert.is(stripTypes(source), expected);
  });
}

test('keeps JSX and JavaScript, and nothing but the comments of a declaration file', () => {
  const [source, expected] = pairOf('<A«<B>» c={d«!»}>e as F</A>; «<G,>»() => <></>;');
  assert.is(stripTypes(source, { lang: 'tsx' }), expected);
  assert.is(stripTypes('a<b>(c)', { lang: 'js' }), 'a<b>(c)');
  const [declarations, nothing] = pairOf('«import a from "a";» // b\n«export const c: C;» «export enum D {}»');
  assert.is(stripTypes(declarations, { lang: 'dts' }), nothing);
});

test('the result runs as what TypeScript compiles', () => {
  const run = (source) => JSON.stringify(runInNewContext(stripTypes(source)));
  assert.is(
    run('class A { a: unknown = 9; b: unknown = 1 }\nclass B extends A { declare a: 9; b!: 1 }\nnew B()'),
    '{"a":9}',
  );
  assert.is(run('function f() {\n  return <\n    A\n  >(a: A) => [a]\n}\nf()(7)'), '[7]');
});

// biome-ignore format: one text a line
const refused = {
  'unerasable-enum': ['export «const enum A» {}', 'function f() { «enum A» {} }'],
  'unerasable-namespace': ['«namespace A.B» { declare const c: C }', '«namespace A» { export import b = c.d }', '«namespace A» { namespace B { ; } }'],
  'unerasable-parameter-property': ['class A { constructor(a, «readonly b = 1») {} }'],
  'unerasable-import': ['export «import a = b.c;»'],
  'unerasable-accessor': ['class A { «static set a(b: B);» }', 'abstract class A { «get a()» }'],
  'unerasable-decorator': ['class A { «@a» declare b: B }', 'abstract class A { «@a» abstract b: B }', 'class A { a(«@b» c? ) {} }'],
  'unerasable-assertion': [
    '1 - 2 as A «satisfies B» * 3', 'a < b «as C» + d', 'a ** b «as C» ** d', '-a «as A» ** 2', 'async () => await a «as A» ** 2',
    '() => «<A>»{}', '() => «<A>»<B>{}.c + 1', '«<A>»{}', '«<A>»function () {}', '«<A>»async function () {}', 'export default «<A>»class {}',
    'function f() { return «<A>»\nb }', 'throw «<\nA>»b + c', 'function* f() { yield «<A>»\nb }', 'let«!»[a] = b', 'for (async«!» of a);',
    'a?.b«<A>»\n[c]', 'a?.b()!«<A>»\n[c].d',
  ],
  'not-javascript': ['if (a) «class» B {}', 'export {}; delete («a» as A)', 'import a from "a" «assert» {}', 'a«<!--»b', 'with (a) b«<!--»c + d\ne'],
};

test('what cannot be erased is a ParseError at its place', () => {
  const examples = Object.entries(stripExamples).map(([code, marked]) => [code, [marked]]);
  for (const [code, texts] of [...examples, ...Object.entries(refused)]) {
    for (const marked of texts) {
      const error = errorOf(unmark(marked).source);
      assert.instance(error, ParseError, marked);
      const span = [marked.indexOf('«'), marked.indexOf('»') - marked.indexOf('«') - 1];
      assert.equal([error.code, error.start, error.length], [code, ...span], marked);
    }
  }
  const { line, column, message } = errorOf('let a: A;\n  enum B {}');
  assert.equal([line, column], [2, 2]);
  assert.match(message, /enum.*'as const'/);
});

test('a text that is no module is tried as CommonJS, unless an option says what it is', () => {
  const [source, expected] = pairOf('with (a«!») return; function f() { var await«: A» }');
  assert.is(stripTypes(source), expected);
  assert.is(stripTypes(source, { commonjs: true }), expected);
  assert.is(errorOf(source, { module: true }).start, 0);
  assert.is(errorOf(source, { module: false }).start, source.indexOf('return'));
  assert.is(stripTypes('await a!'), 'await a ');
  assert.is(errorOf('with (a); 1 1').start, 12);
  assert.is(errorOf('with (a); import "b"').start, 0);
  assert.is(errorOf('enum A {} with (a);').code, 'unerasable-enum');
});

test('wrong arguments are a TypeError, and advice names the option', () => {
  for (const args of [[1], ['', null], ['', { lang: 'flow' }], ['', { module: 1 }]])
    assert.instance(errorOf(...args), TypeError);
  assert.match(errorOf('<a />', { lang: 'js' }).message, 'lang');
});

test('long chains do not end the stack', () => {
  for (const [link, rest] of [pairOf('«!»'), pairOf(' «as A»'), pairOf('«!».b'), pairOf(' + b «as A»')]) {
    assert.ok(stripTypes(`a${link.repeat(50_000)}`) === `a${rest.repeat(50_000)}`, link);
  }
});

test.run();
