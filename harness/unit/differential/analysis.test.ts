/** The checks of `analyze` pass the real one and notice a wrong one, and their judges are right. */
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createAnalysisCheck, judgeOf } from '../../differential/analysis/check.ts';
import { estreeOf } from '../../differential/analysis/texts.ts';
import { escarp } from '../conformance/source-package.ts';

/** `change` gets a plain copy of what the check reads of an analysis. */
function resultOf(source, lang, change = (_analysis) => {}, complete = false) {
  function analyze(tree) {
    const { references, imports, exports } = escarp.languages.analyze(tree);
    const copyOf = ({ name, start, end, binding, isRead, isWrite }) => {
      return { name, start, end, isRead, isWrite, binding: binding && { declarations: [...binding.declarations] } };
    };
    const copy = { references: references.map(copyOf), imports: [...imports], exports: [...exports] };
    change(copy);
    return copy;
  }
  const changed = { ...escarp, core: { ...escarp.core, analyze }, languages: { ...escarp.languages, analyze } };
  const check = createAnalysisCheck(changed, lang === 'js' ? 'javascript' : 'languages');
  const goal = /^(import|export) /.test(source) ? 'module' : 'script';
  check.inspect({ name: 'case', source, goal, lang, valid: true }, 'fixtures');
  return check.finish(complete);
}

const last = (fields) => (analysis) => Object.assign(analysis.references.at(-1), fields);
const declaredAt = (...starts) => last({ binding: { declarations: starts.map((start) => ({ start })) } });
const first = (list, fields) => (analysis) => Object.assign(analysis[list][0], fields);

// In the second half a peer differs from the right answer too, so a group is at hand that must not excuse the fault.
// biome-ignore format: a table
for (const [what, lang, source, change, failure] of [
  ['a lost use', 'js', 'let a; a', (analysis) => analysis.references.pop(), /\(added\)/],
  ['a key taken for a use', 'js', 'a.a', ({ references }) => references.push({ ...references[0], start: 2, end: 3 }), /\(missed\)/],
  ['a shadowed binding', 'js', 'let a; { let a; a }', declaredAt(4), /judge: declared at \[13\]/],
  ['a lost declaration', 'ts', 'interface A {} interface A {} let a: A', declaredAt(10), /judge: declared at \[10,25\]/],
  ['a lost write', 'js', 'a++', last({ isWrite: false }), /\(access\)/],
  ['a wrong end', 'ts', 'a as A', last({ end: 9 }), /\(spelling\)/],
  ['a wrong specifier', 'js', 'import a from "b"', first('imports', { specifier: 'c' }), /es-module-lexer/],
  ['a lost export', 'ts', 'export type A = 1', (analysis) => analysis.exports.pop(), /Escarp has nothing/],
  ['hoisting in strict code', 'js', '"use strict"; { function f() {} } f', declaredAt(25), /judge: a global/],
  ['hoisting past a `let`', 'js', '{ let f; { function f() {} } } f', declaredAt(20), /judge: a global/],
  ['functions of strict blocks as one', 'js', '"use strict"; { function f() {} } { function f() {} f }', declaredAt(25, 45), /judge: declared at \[45\]/],
  ['`arguments` in an arrow', 'js', '() => arguments', declaredAt(), /judge: a global/],
  ['a closing tag without its binding', 'jsx', 'let A; <A></A>', last({ binding: null }), /^eslint-scope.*\(missed\)/],
  ['a namespace taken for a type', 'ts', 'namespace A {} let a: A', declaredAt(10), /judge: a global/],
  ['a type that is written', 'ts', '[a as A] = [];', (analysis) => Object.assign(analysis.references[1], { isWrite: true }), /\(access\)/],
  ['a wrong local name', 'js', 'export default a', first('exports', { local: 'b' }), /judge differs/],
  ['a value taken for a type', 'ts', 'export namespace A { export let a }', first('exports', { isType: true }), /judge differs/],
]) {
  test(`the check of the analysis notices ${what}`, () => {
    assert.equal(resultOf(source, lang).failures, []);
    assert.match(resultOf(source, lang, change).failures[0] ?? 'no failure', failure);
  });
}

test('a group counts what it excuses, and in a full run fails if that is nothing', () => {
  const { failures, summary } = resultOf('{ function f() {} } f; f', 'js', undefined, true);
  const { compared, groups } = summary.parts['eslint-scope'].summary;
  assert.equal([compared, groups.filter(({ count }) => count > 0).map(({ count }) => count)], [2, [2]]);
  assert.ok(failures.length > 0 && failures.every((failure) => failure.includes('no longer occurs')));
});

// `▲` stands before the use, and `△` before each declaration of its binding. `×` stands before what is no use.
for (const [lang, marked] of [
  ['js', 'let △a; function f(get = () => ▲a) { var a; }'],
  ['js', 'function f(△a) { var △a; function △a() {} ▲a }'],
  ['js', 'var a; function f() { if (0) { function △a() {} } return ▲a; }'],
  ['js', 'var △a; { function* a() {} } ▲a'],
  ['js', 'var a; try {} catch (△a) { var ▲a = 1; }'],
  ['js', 'try {} catch (a) { var △a = 1; } ▲a'],
  ['js', 'try {} catch ([a]) { { function a() {} } } ▲a'],
  ['js', 'let a; (class △a extends (() => ▲a) {})'],
  ['js', 'let △a; switch (▲a) { case 1: let a; }'],
  ['js', '(function △a(b = ▲a) { let a; })'],
  ['js', 'var △a; class B { static { var a; } [▲a]() {} }'],
  ['js', 'for (let △a of []) while (0) with (b) ▲a'],
  ['js', 'let a; ({ ×a: 1 })'],
  ['js', 'var ×a = 1'],
  ['jsx', 'let a; <×a />'],
  ['jsx', 'let △a; <▲a.b />'],
  ['ts', 'type △A = 1; function f(A: ▲A) {}'],
  ['ts', 'enum A { △b } enum A { c = ▲b }'],
  ['ts', 'let △a; ({ ▲a })'],
  ['ts', 'namespace A {} let a: A.×A'],
]) {
  test(`the judge of ${lang} on ${marked}`, () => {
    const offsetsOf = (mark) =>
      [...marked.matchAll(mark)].map(({ index }) => marked.slice(0, index).replace(/[△▲×]/g, '').length);
    const text = { name: 'case', source: marked.replace(/[△▲×]/g, ''), lang, goal: 'script' };
    const [[offset], declarations] = [offsetsOf(/[▲×]/g), offsetsOf(/△/g)];
    const ruling = judgeOf(text, estreeOf(escarp, text)).declarationsOf(offset, text.source[offset]);
    assert.equal(ruling, marked.includes('×') ? undefined : declarations.length > 0 ? declarations : null);
  });
}

// No judge tells reads from writes, so the example of each such group is run.
for (const [lang, source, name] of [
  ['js', 'try { for (a() of [1]); } catch {}', 'a'],
  ['ts', '[a as A] = [1];', 'A'],
  ['ts', '(a satisfies A) = 1;', 'a'],
  ['ts', '(a as A as B) = 1;', 'a'],
]) {
  test(`a run of ${source} writes ${name} only if Escarp says so`, () => {
    let isWritten = false;
    const globals = Object.defineProperty({}, name, { get: () => () => {}, set: () => (isWritten = true) });
    runInNewContext(ts.transpile(source, { target: ts.ScriptTarget.ESNext, alwaysStrict: false }), globals);
    const { failures } = resultOf(source, lang, ({ references }) =>
      assert.is(references.find((reference) => reference.name === name).isWrite, isWritten),
    );
    assert.equal(failures, []);
  });
}

test.run();
