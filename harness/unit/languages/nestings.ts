/** Ways to nest types and elements, written as in `../grammar/nestings.ts`. */

const types = [
  ...['(…)', 'A<…>', 'A<B, …>', '[…]', '[b: …]', '[...…]', '[...b: …]', 'A[…]', 'keyof …', '(B | C & …)', '`${…}`'],
  ...['{ k: … }', '{ m(): … }', '{ new (): … }', '{ [k: B]: … }'],
  ...['{ [K in …]: B }', '{ [K in B as …]: C }', '{ [K in B]: … }', '() => …', 'new () => …', '(p: …) => B'],
  ...['(...p: …) => B', '({ p }: …) => B', '<P extends …>() => B', '(p) => p is …'],
  ...['B extends C ? … : D', 'B extends (…) ? C : D', 'typeof b<…>', 'import("m").B<…>'],
];

/** Each of these must parse 400 deep. */
export const nestings = {
  ts: [
    ...types.map((type) => `type T = «${type}»`),
    ...['f<«A<…>»>()', 'f<«{ k: … }»>()', 'x as «[…]»', '«<A>…»', '«<A>(…)»', '«<A[]>(…)»', '«(… as A)»', '«(…)!»'],
    ...['«f<A>(…)»', '«new A<B>(…)»', '«a?.<A>(…)»', '«async<A>(…)»', '«async(…)»', '«f<A>`${…}`»', '«(p = …)»'],
    ...['«(p: A) => …»', '«<P>(p): A => …»', '«async <P>(p) => …»', '«(p: A = …) => {}»', '«a ? (p): A => … : b»'],
    ...[
      '«a ? (b) : p => …»',
      '«a < (…)»',
      '«a as A + (…)»',
      '«function f<P>(p: A): B { … }»',
      'x = «function (p: A = …) {}»',
    ],
    ...['«namespace N { … }»', 'namespace M { «export namespace N { … }» }'],
    ...['x = «class { k: A = … }»', 'x = «class extends … {}»', 'x = «@(…) class {}»', 'x = «{ m<P>() { return … } }»'],
  ],
  jsx: [...['«<b>…</b>»', '«<>…</>»', '«<b>{…}</b>»', '«<b>{...…}</b>»', '«<b k={…} />»', '«<b {...…} />»']],
  tsx: ['«<b>…</b>»', '«<B<C> k={…} />»', '<B<«A<…>»> />'],
};

/** The ways from an expression to a type, and back. */
const intoType = [
  ...['b as …', '<…>b', 'f<…>()', 'b?.<…>()', 'new B<…>', '(p: …) => b', '(p): … => b', 'b ? (p): … => c : d'],
  ...['<P extends …>() => b', 'async <P extends …>() => b', 'async (p: …) => b', 'function (p: …) {}'],
  ...['function <P = …>() {}', '{ m(p: …) {} }', 'class<P = …> {}', 'class implements B<…> {}', 'class { k: … }'],
  ...['class extends B<…> {}', 'class { m(p: …) {} }', 'class { constructor(public p: …) {} }', 'class { [k: B]: … }'],
  ...['() => { let v: … }', '() => { let v!: … }', '() => { type T = … }', '() => { interface I extends B<…> {} }'],
  ...['() => { declare function f(p: …) }', '() => { try {} catch (e: …) {} }', '() => { for (let v: …;;); }'],
];
const outOfType = ['{ [(…)]: B }', '({ p = … }) => B', '{ m(p = …) }', 'import("m", { with: { a: … } })'];

const inBodies = [
  ...[
    'enum E { k = … }',
    'let v: A = …',
    'for (let v: A = …;;);',
    'declare class C extends (…) {}',
    '@f(…) class C {}',
  ],
  ...['class C { m(@f(…) p) {} }', 'class C { constructor(public p = …) {} }', 'class C { @f<A>(…) k }'],
  ...['class C { @f?.(…) k }', 'class C { @f`${…}` k }', 'class C { set k([p = …]: A) {} }', 'class C { […]: A }'],
  ...[
    'namespace N { export default class { m(p = …) {} } }',
    'namespace N { export = … }',
    'abstract class C { k = … }',
  ],
  ...[
    'namespace N { export declare enum E { k = … } }',
    'namespace N { export const v = … }',
    'if (b) class C { k = … }',
  ],
  ...['namespace N { @f(…) export class C {} }', 'namespace N { export default @f(…) class {} }'],
];

const doubleTypes = [
  ...['{ m(p: …): B }', '{ (p: …): B }', '{ [k: …]: B }', '(p) => asserts p is …'],
  ...['B extends […] ? C : D', '[infer P extends …]', '({ k: … })', '([…])'],
];

/** A level of these is several constructs. They need only end in the right way. */
export const mixes = {
  ts: [
    ...doubleTypes.map((type) => `type T = «${type}»`),
    '«class C<P> { public m(): A { … } }»',
    ...intoType.flatMap((into) => outOfType.map((out) => `x = «${into.replace('…', out)}»`)),
    ...inBodies.map((statement) => `x = «() => { ${statement} }»`),
    ...['«<A>(b)(…)»', '«<A>(b)?.[…]»', '«<A>(b)?.c<D>(…)»', '«<P,>(p = …) => b»', '«<P,>(q, p: A = …) => b»'],
    ...['«async <P>(p: A = …) => b»', '«a ? async (p): A => { … } : b»', '«new B<C>`${…}`»'],
  ],
  jsx: [
    ...['«<b k=<c>{…}</c> />»', '«<b k=<c l=<d {...…} /> /> />»', '«<b>{() => { … }}</b>»'],
    ...['«<b k={(c, …)} />»', '«<b>{c && (…)}</b>»', '«<b>{f((p) => …)}</b>»'],
  ],
  tsx: ['«<B<{ [(…)]: C }> />»', '«a ? (p): A => <b>{…}</b> : c»', '«<b k=<c {...(p: A = …) => d} /> />»'],
};

export const withLanguages = (table) =>
  Object.entries(table).flatMap(([lang, templates]) => templates.map((template) => ({ lang, template })));
