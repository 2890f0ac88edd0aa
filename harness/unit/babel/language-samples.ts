/** Programs in TypeScript and JSX that hold every node, and every place where Babel's tree has something of its own. */

const typeScript = [
  'let a: any, b: A.B.C<D, E,>, c: (A)[], d: A[B], e: [A, B?, ...C], f: [a: A, b?: B, ...c: C], g: | A | B & C',
  'type A = "a" | -1 | 1n | true | `a` | `a${B}c${`${D}`}` | keyof typeof a.b<C> | typeof this | typeof this.a | this',
  'type A<in out B extends C = D, in E, out, F = G,> = B extends [infer H, infer I extends J] ? K : L; type M = intrinsic',
  'type A = import("a") | import("a").B.C<D> | typeof import("a") | import("a", { with: { a: "b", }, })',
  'type A = { [K in B]: C } | { readonly [K in B as C]?: D } | { -readonly [K in B]+? } | { +readonly [K in B]-?: C; }',
  'type A = <const B,>(a: B, b?, ...c: C[]) => D; type E = new () => F; type G = abstract new <H>({ a, }: I, [b,]: J,) => K',
  'type A = { a; readonly b?: B, [c]: C; "d"(): D; e?<E>(a,); get f(): F; set [g](a: G); get [h](); get; new: I; new?(): J }',
  'interface A<B> extends C.D.E<F>, G { (a): B; <C>(); new (a): D; new <E>(); [a: A]: B, readonly [a: A]; readonly new }',
  'interface A { a, } declare interface B {} export interface C {} export default interface D {} export type E = F',
  'function a(b): b is C {} function d(e): asserts e {} function f(g): asserts g is H {} declare function i(j,)',
  'class A { a(): this is B {} b(): asserts this {} c(): asserts this is D {} }',
  'function a<B>(this: C, d?, e?: E, { f, }: F = g, [h, ,]: H, {}: { a, }, \\u0069: I, ...j: J): K {} (function <A>(a: B,) {})',
  'async function a<B>(c: C): D; async function a() {} export default function (); declare function b([]?, { c }?: C, ...d,)',
  '(a: A, b?, c?: C, d: D = 1, [e,]: [E,], { f, }: F, ...g: G): H => 1; (a: A,) => 1; (a): a is B => 1; a ? (b): c => d : e',
  'async (a: A, [b,]: B, c: C = 1, ...[d,]: D): E => 1; async (a: A,) => 1; async <A>(a: A, { b: [c,] }: B,) => 1',
  'a = <A,>(a: A) => 1; b = <A extends B>(a): C => { a }; c(<A, B>() => 1); (<A,>() => 1)(); async <A>(): B => 1; <A,>() => 1',
  'a as B; a satisfies B; a as const; a!; a!.b![c]!(); (a as B) = c; [a!, b as C] = d; (a, b) as C; for (a! of b);',
  'a<B>(); a<B>(c,); a<B>`c`; new A<B>; new A<B>(c,); new (A)<B>(); new (A<B>)(); a<B>; async<A>(b,); a < b; a < b > c',
  'a?.b!.c; a?.b!; a?.b!!(); a?.<B>(c,); a?.b<C>(d,).e; a?.b!?.c; (a?.b)!.c; a?.[b]![c]; a<B>?.()',
  'let a!: A, { b, }: B = c, [d,]: D = e; try {} catch (f: F) {} for (let g: G = 1;;); for (var h: H, i: I;;);',
  'class A<B extends {}> { } class C extends D<{}> { a } class E implements F<{}>, G.H {} class I<J> extends (K) {}',
  '(class implements A {}); (class<A> implements B {}); (class extends A implements B { ; a(b) {} #c() {} d }); (class<A> {})',
  'abstract class A extends B { abstract a: A; private static override readonly b?: B; declare c; d!: D; #e: E; accessor f: F }',
  'abstract class A extends B { abstract a(); public b?<B>(c,): D; protected override async *c(): E {} #d(); #d() {} [e]?(); }',
  'abstract class A { public get a(): A {} private static set a(b: B) {} abstract get c(); public static async d() {} }',
  'class A { [a: A]: B; static readonly [b: B]: C; constructor(a); constructor(private a, readonly b?: B, public override c = 1,) {} }',
  '({ a<A>(b: B): C {}, get d(): D {}, set d(e: E) {}, async *[f]<F>() {} })',
  'enum A { a, "b" = 1, c = a, } const enum B {} declare const enum C { a } export enum D {} export declare enum E {}',
  'namespace A.B.C { export let a; "b" } module D {} declare module "a"; declare module "b" { import a from "a"; global {} }',
  'declare global {} declare namespace A { let a } declare let b: B; declare class C { a(); } declare type D = E',
  'export declare const a: A; export declare function b(); export declare abstract class C {} export declare namespace D.E {}',
  'export abstract class A {} export default abstract class {} export namespace B {} export function c(); export function c() {}',
  'import type A from "a"; import type { B } from "a"; import type * as C from "a"; import { type D, type E as F, G, } from "a"',
  'import "a"; import type from "a"; import { type as as } from "a"; import { type as as b, type "c" as d } from "a"',
  'import a = b.c; import d = require("d"); import type E = require("e"); export import f = g; export import h = require("h")',
  'export type { A } from "a"; export type * from "a"; export type * as B from "a"; export { type C, type D as E, F } from "a"',
  'export = a; export as namespace A; export * from "a"; export default 1; export {}',
  'import a from "a" assert { type: "json" }; export * from "a" assert {}; export { a } from "a" with { b: "c" }',
  '@a @b.c(d,) class A { @e f; @g() h(@i j, @k @l m: M = 1, @n o = 1, @p { q, }: Q) {} @s get t() {} }',
  'class A { constructor(@a private b, @c d?: D) {} @(e, f) g; @h<I>(j,) static k; @l()() m; @n! o } (@a class {})',
  '@a abstract class A {} @b export abstract class B {} @c export class C {} @d export default class {} { @e abstract class E {} }',
  '@a export declare class A {} @b export default abstract class B { c(@d e?,) {} }',
  '(a?,) => 1; (a: A = 1,) => 1; async (a?,) => 1; (...[a,]: A) => 1; ((<A,>(a: A,) => 1)); new ((a, b))<C>',
  'await a; namespace A { a }',
];

const assertions = ['<A>a; <const>[]; <A>(a); <A<B>>(a).b; <A>(a) => 1; a = <A>(a: A) => 1'];

const jsx = [
  '<a />; <a.b.c d e="f" g={h} {...i} j:k="l" m=<n /> o=<></>>p{q}{}{...r}<s:t></s:t></a.b.c>; <></>',
  '<a b="\\" c=\'// &amp;\r\n/*\'>// &lt;&#x41;&a; "\r\n&#13;\n\r{`${b}`}/* \' */<c />//</a>; /a/',
  'a ? <b>{(c, d)}</b> : (<e>{/f/}</e>)',
];

const tsx = ['<A<B, {}> c={d as E} />; <A<B>>c</A>; <A,>(a) => <b>{a!}</b>'];

export const languageSamples = [
  ...[...typeScript, ...assertions].map((source) => ({ source, lang: 'ts' })),
  ...jsx.map((source) => ({ source, lang: 'jsx' })),
  ...[...jsx, ...tsx].map((source) => ({ source, lang: 'tsx' })),
  { source: 'export const a: A; function b(): B; class C { a(); }', lang: 'dts' },
].map((sample) => ({ ...sample, goal: 'module' }));
