import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { analyze, parseModule, rename } from '../../../parser/entries/typescript/index.ts';
import { analysisOf, unmark } from './marked.ts';
import { texts } from './marked-texts.ts';
import { tryEveryRename } from './rename-meaning.ts';

function renamed(marked, newName, fileName) {
  const text = marked.replace('‸', '');
  const { edits, refusal } = rename(analysisOf(text, fileName), marked.indexOf('‸'), newName);
  return (
    refusal ?? edits.reduceRight((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text)
  );
}

// biome-ignore format: one rename a line
const cases = {
  'a.js': [
    ['let ‸a; a; ({ a, c: a }).a; { let a; a; }', 'b', 'let b; b; ({ a: b, c: b }).a; { let a; a; }'],
    ['let { ‸a = 1, ...r } = x; ({ a } = x); ({ a = 1 } = x); ({ ...a } = x);', 'b', 'let { a: b = 1, ...r } = x; ({ a: b } = x); ({ a: b = 1 } = x); ({ ...b } = x);'],
    ['let { c: { d: [‸a] } } = x; ({ c: [a] } = x);', 'b', 'let { c: { d: [b] } } = x; ({ c: [b] } = x);'],
    ['let ‸__proto__; ({ __proto__ });', 'b', "let b; ({ ['__proto__']: b });"],
    ['let ‸a;', 'a', 'let a;'],
    ['let ‸\\u0061; a;', '𝒳', 'let 𝒳; 𝒳;'],
    ['let b; function f(‸a) { var a; a; } b;', 'b', 'let b; function f(b) { var b; b; } b;'],
    ['let ‸a; { let b; } function f(c = a) { var b; }', 'b', 'let b; { let b; } function f(c = b) { var b; }'],
    ['{ function ‸f() {} } f();', 'g', '{ function g() {} } g();'],
    ['let f; { function ‸f() {} f; }', 'g', 'let f; { function g() {} g; }'],
    ['with (x) { let ‸a; a; } function f() { eval(s); }', 'b', 'with (x) { let b; b; } function f() { eval(s); }'],
    ['let ‸a = 1; a;', 'async', 'let async = 1; async;'],
    ['let ‸a;', 'string', 'let string;'],
    ['let a = ‸1;', 'b', /no variable/],
    ['a.‸b', 'c', /no variable/],
    ['‸window', 'b', /'window' is a global/],
    ...['', '1a', 'a-b', 'a b', '\\u0062'].map((name) => ['let ‸a', name, /not a valid name/]),
    ...['class', 'await', 'let', 'eval', 'arguments', 'undefined'].map((name) => ['let ‸a', name, /reserved/]),
    ['let ‸a; for (a of x);', 'async', /reserved/],
    ['for (using ‸a of x);', 'of', /reserved/],
    ['function f() { ‸arguments; }', 'b', /made by its function/],
    ['function f() { var ‸arguments; }', 'b', /made by its function/],
    ['function f() { { function ‸arguments() {} } }', 'b', /made by its function/],
    ['let ‸a, b;', 'b', /clash/],
    ['function f(‸a) { let b; }', 'b', /clash/],
    ['{ let b; { var ‸a; } }', 'b', /clash/],
    ['{ let ‸a; { var b; } }', 'b', /clash/],
    ['{ let ‸a; { function b() {} } }', 'b', /clash/],
    ['try {} catch (‸a) { let b; }', 'b', /clash/],
    ['try {} catch (b) { let ‸a; }', 'b', /clash/],
    ['try {} catch (‸a) { var a = 1; }', 'b', /both a 'catch' parameter and a 'var'/],
    ['let ‸a; b => a;', 'b', /Another 'b' would capture a use of 'a'/],
    ['let ‸a; (function b() { a; });', 'b', /Another 'b'/],
    ['let b; ‸a => b;', 'b', /'a' would capture a use of another 'b'/],
    ['let ‸a; Math.abs(1);', 'Math', /would capture/],
    ['let ‸a; function f() { eval(s); }', 'b', /direct 'eval'/],
    ['let ‸a; with (x) a;', 'b', /'with'/],
    ['with (x) { var ‸a = 1; }', 'b', /'with'/],
    ['let f; { function ‸f() {} } g;', 'g', /hoisted/],
    ['let f, g; { function ‸f() {} }', 'g', /hoisted/],
    ['{ let ‸f; { function f() {} } } f;', 'g', /hoisted/],
  ],
  'a.tsx': [
    ['import { ‸a } from "m"; export { a };', 'b', 'import { a as b } from "m"; export { b as a };'],
    ['import { type ‸a, a as c } from "m"; export type { a as d };', 'b', 'import { type a as b, a as c } from "m"; export type { b as d };'],
    ['import { c as ‸a } from "m"; export { a } from "m";', 'object', 'import { c as object } from "m"; export { a } from "m";'],
    ['export const ‸a = 1; export default a;', 'b', 'export const b = 1; export default b;'],
    ['let A; <‸A></A>; <A.b />;', 'B', 'let B; <B></B>; <B.b />;'],
    ['let A; <‸A.b />;', 'a', 'let a; <a.b />;'],
    ['class C { m(@d ‸a?: T) { a; } }', 'b', 'class C { m(@d b?: T) { b; } }'],
    ['type T = 1; let ‸a; function f<b>(c: b) { a; }', 'b', 'type T = 1; let b; function f<b>(c: b) { b; }'],
    ['namespace N { export let ‸a; } namespace N { a; }', 'b', 'namespace N { export let b; } namespace N { b; }'],
    ['namespace N { let ‸a; } N;', 'b', 'namespace N { let b; } N;'],
    ['enum E { ‸a, c = a }', 'b', 'enum E { b, c = b }'],
    ['let A; <‸A />;', 'a', /lower-case/],
    ['type ‸A = 1;', 'string', /reserved/],
    ['import ‸A from "m"; let a: A;', 'keyof', /reserved/],
    ['export let ‸a; let c; export { c as b };', 'b', /clash/],
    ['type b = 1; let ‸a;', 'b', /clash/],
    ['namespace N { export let ‸a; } namespace N { export let b; }', 'b', /clash/],
    ['namespace N { export let ‸a; } namespace N { let b; a; }', 'b', /capture/],
    ['namespace N { export let ‸a; } namespace N { b; }', 'b', /capture/],
    ['class C { constructor(private ‸a) {} }', 'b', /parameter property/],
    ['enum E { ‸a } E.a;', 'b', /property, which the uses of 'E'/],
    ['namespace M.N { export let ‸a; } M.N.a;', 'b', /the uses of 'M'/],
    ['interface I<‸T> {} const I = 1;', 'U', 'interface I<U> {} const I = 1;'],
    ['class I<‸T> {} interface I<T> {}', 'U', /one name in every 'I'/],
    ['enum E { ‸a } enum E { b }', 'b', /clash/],
    ['declare global { var ‸a; }', 'b', /is a global/],
  ],
};

for (const [fileName, list] of Object.entries(cases)) {
  for (const [marked, newName, expected] of list) {
    test(`${marked} to ${newName}`, () => {
      const result = renamed(marked, newName, fileName);
      if (typeof expected === 'string') assert.is(result, expected);
      else assert.match(result, expected);
    });
  }
}

test('no rename to another name of the text changes what a name means', () => {
  const results = Object.entries(texts).flatMap(([fileName, list]) =>
    list.map((marked) => tryEveryRename(unmark(marked).text, fileName)),
  );
  assert.equal(
    results.flatMap(({ wrong }) => wrong),
    [],
  );
  assert.ok(results.reduce((sum, { count }) => sum + count, 0) > 500);
});

test('a stored tree without its text gives no edit at a doubtful place', () => {
  const text = 'class C { m(@d a: T, @d b : T, \\u0063: T, @d \\u0064) {} }';
  const analysis = analyze(JSON.parse(JSON.stringify(parseModule(text, { offsets: true }))));
  const [a, ...others] = analysis.bindings
    .slice(1)
    .map(({ declarations }) => rename(analysis, declarations[0].start, 'x'));
  assert.equal(a, { edits: [{ start: 15, end: 16, text: 'x' }] });
  assert.equal(
    others.map(({ refusal }) => /lacks its text/.test(refusal)),
    [true, true, true],
  );
});

test('wrong arguments are a TypeError', () => {
  assert.throws(() => rename({}, 0, 'a'), /must come from analyze/);
  assert.throws(() => rename(analysisOf('let a'), 4), /new name/);
});

test.run();
