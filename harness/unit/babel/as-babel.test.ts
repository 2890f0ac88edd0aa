/** Where the entries go by Babel, and not by TypeScript or by Escarp's own habits. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule } from '../../../parser/entries/typescript/index.ts';
import { babelOptionsFor } from '../../differential/babel-language-check.ts';
import { thrownBy } from '../estree/same.ts';
import { readsOf } from '../languages/reads.ts';
import { commented } from './commented.ts';
import { languageSamples } from './language-samples.ts';
import { assertSameAsBabel, eight, seven } from './same-tree.ts';

const tsx = { sourceType: 'module', plugins: ['typescript', 'jsx'], tokens: true };

test('with typescript and jsx, `<T>(` starts an arrow unless it starts an element', () => {
  for (const source of [
    '<T>(a: T) => a',
    'a = <const T>(b): T => <p>{b}</p>; c = <T>(d) => { e(<U>(f) => f) }',
    'a ? <T>(b): c => d : e',
    '<b>(a) => c</b>; <b>(a)</b>; <T>(a) => <T>b</T>',
    'if (a) <T>(b) => c; else <d />; if (e) <f><g /></f>',
    '<T>(a) => b, c ? d : <T>(e) => f; [<T>(g) => h, ...<T>(i) => j]; k({ l: <T>(m) => <U>(n) => o }); p || <q>(r)</q>',
    '<a />.b(); <a />!; <></>?.c',
  ]) {
    assertSameAsBabel(source, tsx);
    assertSameAsBabel(commented(source, tsx), tsx);
  }
  assert.is(thrownBy(() => seven.entry.parse('<b>(a)', tsx)).code, 'unclosed-tag');
});

test('twice as many such arrows take twice the reading', () => {
  const reads = (count) => readsOf(() => seven.entry.parse('f = <T>(a: T) => a;\n'.repeat(count), tsx));
  assert.ok(reads(200) < reads(100) * 2.3);
  assertSameAsBabel('f = <T>(a) => a; g = <b>(c) => d</b>; h = <b>(e) => <b>(i) => j</b>', tsx);
});

test('many such arrows, in a row or nested, are all arrows', () => {
  const row = seven.entry.parse('a = <T>(b: T) => b;\n'.repeat(1500), tsx).program.body;
  assert.is(row.filter(({ expression }) => expression.right.type === 'ArrowFunctionExpression').length, 1500);
  const nested = `${'<T>(a) => { b('.repeat(30)}c${') }'.repeat(30)}`;
  assert.is(seven.entry.parse(nested, tsx).program.body[0].expression.type, 'ArrowFunctionExpression');
});

test('in Babel 7, `>` and `}` are text', () => {
  for (const plugins of [['jsx'], tsx.plugins])
    assertSameAsBabel('<p>a > b</p>; <p>}</p>; <p>>= {c}} =></p>', { plugins, tokens: true });
});

test('TypeScript that only its compiler refuses is taken', () => {
  const options = { sourceType: 'module', plugins: ['typescript', 'decorators-legacy'], strictMode: false };
  for (const [source, babels = [seven, eight]] of [
    ['class A { #b; c() { this?.#b } }'],
    ['export default 1; export default 2'],
    ['declare function* a(): A'],
    ['for (const a: A of b);'],
    ['(class { constructor(@a b) {} }); let g; export { g, g }; abstract class C { @d abstract e() }'],
    ['"\\033"; a(0777, "\\033")'],
    ['class A { b!: B = c; d! } let e!', [seven]],
  ]) {
    thrownBy(() => parseModule(source, { lang: 'ts' }), source);
    for (const babel of babels) {
      assertSameAsBabel(source, options, babel);
      assertSameAsBabel(source, { ...options, errorRecovery: true }, babel);
    }
  }
  assert.is(
    thrownBy(() => seven.entry.parse('declare function* a(); let b, b', options)).code,
    'duplicate-declaration',
  );
  assert.is(thrownBy(() => seven.entry.parse('0777', tsx)).code, 'strict-octal-literal');
});

test('Babel 7 takes a decorator on a method with no body in either style', () => {
  assertSameAsBabel('abstract class A { @b abstract c() }', { plugins: ['typescript', 'decorators'] });
});

test("errors are listed in Babel's order", () => {
  const options = { sourceType: 'module', errorRecovery: true };
  for (const source of [
    'let a; let a; return; { let b, b; break }',
    'export { a }; let b; function b(c, c) { return 010 } with (d);',
    'function a(b = 010) { "use strict"; delete c } const d; const d;',
    'class A { #a; #a = 010; b() { this.#c; class D { e() { this.#f } } break } #g() {} #g() { break } }break',
    'let { a = 010, a } = 010; delete (010, b).#c; -010 ** 2',
    '({ __proto__: 1, __proto__: 010 }); try { break } for (let a = 010 of 010);',
  ]) {
    for (const { entry, peer } of [seven, eight]) {
      const namesOf = ({ parse }) => parse(source, options).errors.map(({ reasonCode }) => reasonCode);
      assert.equal(namesOf(entry), namesOf(peer), source);
    }
  }
  // These have no one name in Babel.
  for (const source of ['1 = 010; ++eval; 010', 'export default 1; export default 010; 010']) {
    const placesOf = ({ parse }) =>
      parse(source, options).errors.map(({ reasonCode }) => reasonCode === 'StrictOctalLiteral');
    assert.equal(placesOf(seven.entry), placesOf(seven.peer), source);
  }
});

test('under estree, type arguments stay within a chain that goes on after them', () => {
  const source = `a?.b<C>?.(1).d<E>?.(); a?.b!<C>?.(1)!; a<C>?.(1); (a?.b)<C>?.(1); import(a, b)`;
  const plugins = ['typescript'];
  const some = [0, 1, 2].map((phase) => commented(source, { plugins }, (index) => index % 3 === phase));
  const ended = ['(a?.b<C>)?.(1)', 'a = /* b */ c?.[d] /* e */ <F>'];
  for (const text of [source, commented(source, { plugins }), ...some, ...ended]) {
    for (const babel of [seven, eight])
      assertSameAsBabel(text, { plugins: [...plugins, 'estree'], startIndex: 3 }, babel);
  }
});

test('under estree, the children of every sample are in order', () => {
  for (const sample of languageSamples) {
    const options = babelOptionsFor(sample);
    assertSameAsBabel(sample.source, { ...options, plugins: ['estree', ...options.plugins] });
  }
});

test('a keyword stays one in the tokens where Babel does not read it as a name', () => {
  const source = `type A = { new: B; new?(): C; readonly new; class: D }; type E = [new: G, void?: F];
    declare namespace H.class {}`;
  for (const babel of [seven, eight]) assertSameAsBabel(source, { plugins: ['typescript'], tokens: true }, babel);
});

test.run();
