/** Programs that hold every node, and every place where Babel's tree has something of its own. */

const scripts = [
  '',
  '#!/usr/bin/env node\n"use strict"; \'a\\x62\'\n;("no directive")',
  'a; {;} if (a) b; else c; if (a) function f() {} do a; while (b) c; while (a) break; debugger',
  'for (;;) continue; for (var a = 1, b; a; a++); for (let a;;); for (a, b;;); for (var a in b); for (a.b of c);',
  'switch (a) { case 1: case 2: b; break; default: } switch (a) {} a: for (;;) { continue a; break a } with (a) b',
  'try { throw a } catch {} finally {} try {} catch ({ a }) {} { using a = b } const c = 1; let d, [e] = f',
  'function a(b, c = 1, [d, , ], { e, f: g, h = 1, [i]: j, ...k }, ...l) { return } function b(c,) { "a"; return c }',
  'async function* a() { yield; yield* b; await c; for await (d of e); await using f = g; new.target }',
  '(function () {}); (async function a() {}); (function* () {}); a => b; async a => {}; () => {}; async () => a',
  '(a, [b,], { c: [d,] = [], ...e }, [...[f,]], ...[g,]) => 1; async (a, ...[b,]) => 1; (a,) => 1; async (a,) => 1',
  'null; true; false; 1; 0x1_0; 1e400; 017; 1_0n; 0xFFn; "a\\n"; /a\\/[/]/gu; this; \\u0061; π',
  '`a`; `a${b}c${d}`; a`\\u${b}`; `a\r\nb${`${c}`}\r\n`',
  '[]; [,]; [a,]; [a,,]; [,a]; [...a, (b),]; [a\n]; [a ,\u00a0]; [/a/]; [a, [b,], ...c] = d; [a = 1, (b), (c.d),] = e',
  '({}); ({ a, b: c, "d": 1, 2: 3, 4n: 5, [e]: f, ...g, }); ({ a, b = 1, c: d = 2, ...e.f } = g); ({ a, } = b)',
  '({ a() {}, get b() {}, set b(c) {}, async d() {}, *e() {}, async *[f](g,) {}, get() {}, async: 1, get [a]() {} })',
  'a.b; a[b]; a(); a(b, ...c,); new a; new a(b,); new a.b().c; import(a); import(a,); import(a, b); import((a), b,)',
  'a?.b.c; a?.[b]?.(c,); a?.b(c,).d; (a?.b).c; (a?.b)?.c; (a)?.b; async(a,); async()',
  'a++; --a; !a; typeof a; a + b * c; a && b || c; a ?? b; a ** b; a ? b : c; a += b; a, b; a<<!--b',
  '(a); ((a)); ((a) + (b)); (a, b); ((a, b)); (a, (b, c)); (1); (a) = 1; (a)++; ([a,]); (a)`b`; x = (a, b), c',
  'class A {} class B extends (C) { ; constructor() { super(a,); super.a; super[a] } ; "b"() {} } (class {})',
  'class A { static a() {} get b() {} static set b(c) {} async *[d]() {} static constructor() {} ["constructor"]() {} }',
  'class A { #a() {} *#b() {} async #c() {} get #d() {} static #e() {} #f; static #g = #f in this.#f; h() { a?.#f } }',
  'class A { a; b = 1; static [c] = 2; static {} static { a } get; static; async } class B { "constructor"() {} }',
  '<!-- a\nb <!-- c\n--> d\n/*\n*/ --> e\nf --> g',
  'a\rb\r\nc\u2028d\u2029e; "//"; \'/*\'; "\\"//\\\r\n//"; /[//]/; `//${a}/*`; a / b / c',
];

const modules = [
  'import "a"; import {} from "a"; import a, { b, c as d, "e" as f, } from "a"; import g, * as h from "a"',
  'import * as a from "a" with { type: "json", "b": "c", }; import "a" with {}; import b, {} from "a" with { a: "b", }',
  'export {}; let a; export { a, a as b, a as "c", }; export { "d", e } from "a"; export {} from "a" with { a: "b", }',
  'export * from "a"; export * as a from "a"; export * as "b" from "a"; export * from "a" with { a: "b", }',
  'export var a; export let b; export function c() {} export class D {} export default async function () {}',
  'export default class {}',
  'export default (a, import.meta.url)',
  'await a',
  'for await (a of b);',
  '{ await using a = b }',
  'async () => await a; ({ async b() { await c } })',
  '({ [await a]() {} })',
  'if (async () => await a) { await b }',
];

const proposals = [
  '@a @b.c(d,) @(e) @(f(g,)) @(a, b) class A { @a b() {} @c static d; @e #f; accessor g = 1; static accessor #h } (@a class {})',
  '@a @b export class A {} export @c class B {} @d export default class {}',
  'export default @a class {}',
  'import source a from "a"; import defer * as b from "a"; import source from "a"; import "a"',
  'import.source(a); import.defer(a)',
];

export const samples = [
  ...scripts.map((source) => ({ source, goal: 'script', options: {} })),
  ...modules.map((source) => ({ source, goal: 'module', options: {} })),
  ...proposals.map((source) => ({ source, goal: 'module', options: { next: true } })),
];
