import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseEitherGoal } from '../../../parser/entries/shared/typescript-goal.ts';
import { ParseError, parseModule } from '../../../parser/entries/typescript/index.ts';
import { parse } from '../../../parser/entries/typescript-eslint/index.ts';
import { assertSame, thrownBy } from '../estree/same.ts';
import { peerTree } from './peers.ts';

const lines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll('⏎', '\n'));

/** TypeScript's checker reports each of these, and its parser does not. */
const checkersBusiness = lines(`
  let a; let a; function f(b, b) {}
  export { a, a, class }; export default 1; export default 2
  a: a: break b; continue; return
  class A { #a; #a; constructor() {} constructor() {} m() { this.#b; delete this.#a; super(); } static prototype }
  function f() { await a; yield b; }
  async function* f(a = yield, b = await c, await, yield) {}
  var eval, let, static; arguments = 1; with (a) delete b
  { import a from "a"; export var b }
  if (a) let b; else let⏎c = 1
  a ?? b || c; a || b ?? c; a && b ?? c
  function f(...a, b) {} [...a, b] = c
  ({ get a(b) {}, set a() {}, __proto__: 1, __proto__: 2, #c: 1 }); #d; super.#e
  const a, { b }; let [c]
  switch (a) { case 1: using b = c }
  for (using {} of a); for (await using {} of a);
  a = /(/z
  a = ()⏎=> b
  f() = 1; 1 += 2; a?.b = c; (a, b) = c; [a] += b; ({ ...{ a } } = b)
  function f(...a = 1) {} var [...b = 1] = c, { ...d = 1 } = e
  (...a = 1) => b; (...a: A = 1) => b; ([...a = 1]) => b
  a?.\`b\`; a?.b!\`c\`
  class A { #constructor() {} get constructor() {} *constructor() {} }
  class A { readonly readonly a; async static m() {} async public *n() {} const b; export c; override constructor() {} }
  class A { public static {} @a static {} }
  class A extends B, implements C, {} interface D extends E, {}
  @a export @b class A {} export @c default class {}
  export export class A {} declare declare var b; declare export function c(); declare import d = e; declare f
  export import a from "a"
  var a, ; let b,
  ({ [a, b]: 1 })
  import(...a); import<A>("b"); import<>("c"); import<A>
  let a: import(B), c: import(\`d\`)
  let a: [b: B?, c: ...C, ...D?], e: ?E, f: F?, g: !G, h: H![], i: *, j: (J)?
  declare export {}; declare export default a
`);

for (const source of checkersBusiness) {
  test(`accepts ${JSON.stringify(source)}, as the peer does`, () => {
    assert.instance(
      thrownBy(() => parseModule(source)),
      ParseError,
    );
    assertSame(parse(source, { sourceType: 'module' }), peerTree(source));
  });
}

const refusedByBoth = lines(`
  a + b = c
  1++
  [1] = a
  [f<A>] = b
  f<A> = b
  (f<A>)! += b
  (f<A>)++
  for (f() of a);
  const a b
  using a
  var class
  throw⏎a
  class A { constructor = 1 }
  class A { public private a }
  class A { async get a() {} }
  for (using a in b);
  ({ a = 1 })
  (...a += 1) => b
  export declare a
  let a: A?: B
  @-a class A {}
`);

test('refuses what the peer refuses', () => {
  for (const source of refusedByBoth) {
    assert.is(peerTree(source), null, source);
    assert.instance(thrownBy(() => parse(source, { sourceType: 'module' }), source).cause, ParseError, source);
  }
});

test('a long run of modifiers is no nesting', () => {
  const { body } = parse(`${'declare export '.repeat(5000)}var a`, { filePath: 'a.ts' });
  assert.equal([body.length, body[0].range], [1, [0, 75_005]]);
});

test('only a ParseError leads to a try of the other goal', () => {
  const goals = [];
  const failing = (isModule) => {
    goals.push(isModule);
    throw new TypeError('no syntax');
  };
  assert.throws(() => parseEitherGoal(failing), /no syntax/);
  assert.equal(goals, [true]);
});

test.run();
