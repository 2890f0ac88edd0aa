/** Between them, these hold every node of TypeScript and JSX, and every field that TypeScript adds to a node. */

export const typeScript: string = `import A, { type B } from 'a' assert { b: 'c' };
import type {} from 'b';
import C = require('c');
import type D = require('d');
import E = C.e;
export type { A, B };
export { type D };
export as namespace f;
declare const g: [any, bigint?, ...boolean[]] | [h: never, i?: null] | (number & object);
let j!: { readonly k?: string; l<const M extends symbol = undefined>(): unknown; get n(): this; (): void; new (): A; [o: string]: B };
type P<out Q> = { readonly [R in keyof Q as \`s\${R}\`]-?: Q[R] };
type T = intrinsic;
type U = A extends (infer V extends -1) ? typeof g.h<A> : import('w', { with: { x: 'y' } }).X<'z'>;
type Y = (a: A, ...b: B[]) => asserts a is B;
type Z = abstract new <A>() => 1e999;
export default interface Ab<in B> extends A<B> {}
const enum Ac { a = 1, 'b' }
declare namespace Ad.Ae { function af<A>(a?: A): a is A; }
declare module 'ag';
declare global {}
async function* ah<A>([a]: A, { b }?: B): A {}
@ai abstract class Aj<A> extends C<A> implements B<A> {
  declare static readonly a?: A;
  b!: B;
  protected abstract override c?<A>(): A;
  static [d: string]: A;
  constructor(@ai private override e: A, public readonly f = 1, @ai g) {}
}
ak<A>(<B>a as A satisfies B, new C<A>(), a!, a<B>, a<B>\`c\`, a?.<B>()!.c, async <A>(a): A => a);
(function <A>(): B {}, class<A> extends C<B> implements D {}, class { abstract a(); override b() {} });
declare class Al { abstract a; override b; declare c; readonly d; e?; private f(); }
declare function am([a]?, ...b: A[]): { readonly a; b? };
async function an();
class Ao { a(@ai [b], @ai ...c) {} }
`;

export const assignment: string = 'declare let a: A;\nexport = a;\n';

export const jsx: string = `<a.b c d="&lt;" e:f={g} {...h}>
  text &amp; {i} {/* */} {...j} <></> <k l=<m /> />
</a.b>;
`;

export const tsx: string = 'export const a = <B<C> d={e!}>{<F,>(g: F) => g}</B>;\n';

export const broken: string =
  'let a: = 1;\nconst b = (\n  <ul>\n    <li>\n  </ul>\n);\n(1?: A) => b;\n(2: A) => b;\ninterface C { d:\n';
