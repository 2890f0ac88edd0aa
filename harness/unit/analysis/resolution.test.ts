import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { analyze, recovery } from '../../../parser/entries/typescript/index.ts';
import { remark, unmark } from './marked.ts';

// biome-ignore format: one text a line
const texts = {
  'a.js': [
    'a¹; { { var a¹; } } function f() { a²; var a²; }',
    'let a¹; { a²; let a²; } a¹; b⁰.a⁻; ({ a⁻: a¹, [a¹]: 1, a¹, ...a¹ }); a⁻: for (;;) break a⁻;',
    'let a¹; function f(b = () => a¹, { [a¹]: c } = d⁰) { var a², d³; return a² + d³; }',
    'function f(a¹, b = a¹) { var a¹; function a¹() {} }',
    'function f(a = b¹, b¹) {}',
    'var f¹; function g() { if (x) { function f²() {} f²; } return f²; } f¹;',
    'function g() { "use strict"; { function f¹() {} f¹; } return f⁰; }',
    'function g(f¹) { { function f²() {} f²; } return f¹; }',
    '{ let f¹; { function f²() {} } f¹; } f⁰;',
    'let f¹; { function f²() {} } f¹;',
    '{ function f¹() {} { function f²() {} f²; } } f¹;',
    '{ function f¹() {} function f¹() {} } f¹; { function f¹() {} }',
    '{ function* f¹() {} async function g²() {} } f⁰; g⁰;',
    'if (x) function f¹() {} else function g²() {} f¹; g²;',
    'let f¹; if (x) function f²() { f²; } f¹;',
    'switch (f¹) { case f¹: function f¹() {} }',
    'try {} catch (f¹) { { function f²() {} f²; } f¹; } f²;',
    'try {} catch ([f¹]) { { function f²() {} } } f⁰;',
    'for (let f¹;;) { function f²() {} } f⁰;',
    'class A { static { { function f¹() {} } f⁰; var v²; } [v⁰]; }',
    'var e¹; try {} catch (e²) { var e² = e²; var e¹; for (var e² in x); } e¹;',
    'try {} catch ({ a = b⁰ }) { let b¹; } try {} catch { c⁰; }',
    '(function f¹() { f¹; }); (function f²() { var f³; f³; }); f⁰;',
    'let A¹; (class A² extends (() => A²) { static b = A²; [A²]() {} }); A¹;',
    'class A¹ { m() { A¹; } } A¹;',
    'let a¹; ({ [a¹](a²) { a²; }, set b(a³) { a³; } });',
    'switch (a⁰) { case a¹: let a¹; default: a¹; }',
    'for (let a¹ of a¹) a¹; for (const b² in b²); a⁰; for (var c³ of c³); for (c³ of d⁰);',
    'for (var a¹ = 1, b; a¹; a¹++); for (a¹;;); for (let a² = a²;;) { let a³; }',
    '{ using a¹ = b; a¹; for (using c² of d) c²; } a⁰;',
    'arguments⁰; function f(a = arguments¹) { () => arguments¹; function g() { arguments²; } }',
    'function f(a = arguments¹) { let arguments²; arguments²; }',
    'function f() { { function arguments¹() {} } arguments²; }',
    'let a¹; [a¹, , [a¹ = a¹], ...a¹] = ({ a¹, b: (a¹), [a¹]: a¹.c, a¹ = 1, ...a¹ } = x);',
    'let [a¹, , ...b²] = x, { c³ = a¹, ...d⁴ } = b²; c³; d⁴;',
    'let a¹; with (a¹) a¹; `${a¹}`; a¹`b`; a¹?.[a¹]?.(a¹).a⁻; new a¹(...a¹); x => a¹;',
    'let \\u0061¹; a¹;',
  ],
  'a.jsx': [
    'let a¹, B², div³; <B² a⁻={a¹} {...a¹}><div⁻></div⁻><a¹.c⁻.d /><this⁻.a /><this⁻ /><B⁻:a⁻ />{a¹}</B²>;',
    'let _a¹, $²; <_a¹ />; <$² />; <C⁰ />; <C-d⁻ />;',
    'import a¹, { b², c⁻ as d³ } from "m"; import * as e⁴ from "m"; export { a¹, b² as c⁻ }; export { d⁻ } from "m"; d³; e⁴;',
    'export default function f¹() {} f¹; { function g²() {} } g⁰;',
  ],
  'a.ts': [
    'type A¹ = 1; const A¹ = 1; function f(A²: A¹): typeof A² { return A² as A¹; }',
    'const A¹ = 1; { interface A² {} A¹; let a: A²; } let b: A⁰;',
    'type T¹ = 1; function f<T², U extends T² = T²>(a: T²): T² { let b: T²; } let c: T¹;',
    'type T¹ = 1; function f(a: T¹): T¹ { type T² = 2; let b: T²; }',
    'let a¹; function f(): typeof a¹ { var a²; } function g(a³): a³ is string {}',
    'type I¹ = 1; type O<T> = T extends [infer I², (a: infer I²) => I¹] ? I² : I¹;',
    'type O<T> = T extends (T extends infer A¹ ? infer B² : A⁰) ? B² : B⁰;',
    'type K¹ = 1; type M = { [K² in X as K²]: K² } | K¹;',
    'interface I<T¹> extends J⁰<T¹> { m<T²>(a³: T²): typeof a³; [k⁴: string]: T¹; new (): T¹; (): T¹; [a⁰]: 1 }',
    'type F = <T¹>(a²: T¹) => typeof a²; type G = new (b: T⁰) => 1; let c = 1 as const⁻;',
    'class A<T¹> extends B<T¹> implements C⁰<T¹>, D⁰.E { a: T¹; m(this⁻: T¹): void; m() {} }',
    'function f¹(a²: 1): void; function f¹(a³) { a³; } f¹;',
    'const R¹ = 1; enum P { R² = 1, "Q" = 2 } enum P { W = R², X = Q³ } R¹;',
    'enum E { a¹ } namespace E { a⁰; export const b² = 1; } enum E { c = b⁰ }',
    'namespace N { export const a¹ = 1; const b² = 1; } namespace N { a¹; b⁰; } a⁰;',
    'namespace N { export interface I¹ {} } namespace N { export interface I¹ {} let a: I¹; }',
    'namespace A.B¹ { export const x² = 1; B¹; } namespace A { export namespace B¹ { x²; } }',
    'namespace N { export const a¹ = 1; } namespace N { type a² = 1; a¹; let b: a²; }',
    'class N {} namespace N { export var a¹; { var b²; } b²; } function g() { namespace N { a⁰; } }',
    'declare namespace N { const a¹; import b² = c; } namespace N { a¹; b⁰; }',
    'declare module "m" { const a¹: 1; } declare module "m" { let b: typeof a¹; } declare module "n"; a⁰;',
    'declare global { var a¹: 1; interface W² {} } declare global { interface W² {} } a¹; let w: W²;',
    'const N¹ = 1; namespace O { namespace N² { export type T = 1; interface I {} import a = b; } N¹; let a: N².T; }',
    'const N¹ = 1; namespace O { namespace N² { export namespace M { export import a = b; } } N²; }',
    'const N¹ = 1; declare namespace O { namespace N² { export { a }; } let b: typeof N²; }',
    'namespace A¹ { export type T = 1; } function f<A²>(a: A¹.T, b: A²) {} import c³ = A¹.T; c³;',
    'import a¹ = require("a"); import type { B² } from "b"; let c: B², d: typeof B²; export = a¹;',
    'type A¹ = 1; export { A¹ }; export type { A¹ as B }; export default A¹;',
    'let c¹, U²; class S { constructor(@U²(c¹) private c³: 1, @U²(() => c¹) d⁴ = c³) { d⁴; } }',
    'let A¹; x = @A¹ class A² { @A² m() {} };',
    'let a¹; (a¹ as T⁰)! = 1; (<T⁰>a¹)++; (a¹ satisfies T⁰) = 1; let b: import("m").a⁻<typeof a¹.a⁻>;',
  ],
  'a.d.ts': ['export namespace N { const a¹: 1; } export namespace N { const b: typeof a¹; }'],
};

/** Longer than any part needs to be, so that each statement gets a summary of its own. */
const PADDING = `/*${'.'.repeat(600)}*/`;

for (const [fileName, list] of Object.entries(texts)) {
  for (const marked of list) {
    test(`${fileName}: ${marked}`, () => {
      const root = recovery(unmark(marked).text, fileName);
      assert.is(remark(marked, analyze(root)), marked);
      assert.is(remark(marked, analyze(JSON.parse(JSON.stringify(root)))), marked, 'revived');
      const padded = marked.replaceAll(/[;}]/g, (end) => PADDING + end);
      assert.is(
        remark(padded, analyze(recovery(unmark(padded).text, fileName))).replaceAll(PADDING, ''),
        marked,
        'in parts',
      );
    });
  }
}

test('without web compatibility, a function stays in its block', () => {
  const marked = '{ function f¹() {} } f⁰;';
  assert.is(remark(marked, analyze(recovery(unmark(marked).text, 'a.js', { disableWebCompat: true }))), marked);
});

// biome-ignore format: one text a line
for (const marked of [
  'let a¹; function f(b²) {\n  a¹.\n  const c³ = b²;\n  return c³;\n}\na¹;',
  'let a¹; function f(b²) {\n  if (b² {\n    a¹;\n  }\n}\nb⁰;',
  'let a¹; const = a¹; 1 = a¹; ({ a¹ = 1 }); [a¹] += 1; ({ a¹ })++;',
  'let a¹; function f(1, [2]) { a¹; } if (x) let c;',
  'import { a¹, b as } from; import x², {  \nexport { a¹ as }; export default ; x²; namespace { a¹ }',
  'let a¹: infer U⁻; enum E { [a¹] = 1 }',
]) {
  test(`broken: ${marked}`, () => {
    const root = recovery(unmark(marked).text, 'a.ts');
    const analysis = analyze(root);
    assert.is(remark(marked, analysis), marked);
    assert.not([...analysis.bindings, ...analysis.references].some(({ name }) => name === ''));
  });
}

test.run();
