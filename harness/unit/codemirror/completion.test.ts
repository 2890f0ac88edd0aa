import { autocompletion, CompletionContext, currentCompletions, startCompletion } from '@codemirror/autocomplete';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { EditorState } from '@codemirror/state';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { completeNames } from '../../../parser/entries/codemirror/index.ts';
import { stateOf, withViews } from './editor.ts';

const test = suite();
const open = withViews(test);

function complete(marked, isExplicit, options) {
  const state = stateOf(marked, options);
  return completeNames(new CompletionContext(state, state.selection.main.head, isExplicit));
}

function offered(marked, isExplicit) {
  const result = complete(`let V; type T = 1;\n${marked}`, isExplicit);
  return result?.options.map(({ label }) => label).join(' ') ?? 'nothing';
}

async function listed(view) {
  startCompletion(view);
  for (let tries = 0; tries < 500 && currentCompletions(view.state).length === 0; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return currentCompletions(view.state).map(({ label, detail }) => `${label} ${detail}`);
}

test('the names in reach come with their kinds, from the start of the word', () => {
  const marked = "import a from 'a'; class B {} { let hidden; } function c(d) { const a = 1; é$‸x }";
  const { from, options, validFor } = complete(marked, false);
  assert.is(from, marked.indexOf('é'));
  assert.equal(
    options.map(({ label, type, detail }) => `${label} ${type} ${detail}`),
    ['d variable parameter', 'a constant const', 'B class class', 'c function function'],
  );
  assert.equal([validFor.test('é$1'), validFor.test('a.')], [true, false]);
});

// biome-ignore format: a table
const expectations = {
  V: ['x‸', 'f(x‸', '[...x‸]', '`a ${x‸}`', '`${x‸', 'a[x‸].b', 'x‸.b', '({ x‸ })', '<X‸ />', '<a b={x‸} />',
    '_ as typeof x‸', '/* a */x‸', '"//" + x‸', '// a.\nx‸'],
  T: ['_ as X‸', '_ as X‸.Y', '_ as A<X‸>', '(class implements X‸.Y {})'],
  'V T': ['export { x‸ }', 'export default x‸'],
  nothing: ['"x‸"', '"a x‸', '"a ‸', "'‸'", '`x‸`', '`x‸ ${a}`', '`${a} x‸`', '`${a} ‸', '/x‸/', '// x‸', '// a ‸', '/* x‸ */',
    '/* a\n‸ */ b', '/* ‸', 'f(a, /* x‸ */ b)', 'a // x‸', '`${/* ‸ */ a}`', 'a.x‸', 'a?.x‸', 'a.‸', 'a?.‸', 'a.\n  ‸', 'a.\n  x‸',
    'a./* b */‸', '_ as A.x‸', 'let x‸', '({ x‸: 1 })', 'class C { x‸ }', 'class C { #x‸ }', 'x‸: for (;;);', '1e‸', '<a>x‸</a>',
    '<a x‸ />', '<a b="x‸" />', '<di‸ />', "export { x‸ } from 'a'", 'export { V as x‸ }'],
};
for (const [expected, texts] of Object.entries(expectations)) {
  test(`it offers ${expected}`, () => {
    for (const isExplicit of [false, true]) {
      assert.equal(
        texts.filter((marked) => offered(marked, isExplicit) !== expected),
        [],
      );
    }
  });
}

test('with no name begun, it waits to be asked', () => {
  for (const marked of ['‸', 'f(‸)', '[...‸]', 'a = ‸;', '/* a */ ‸', '// a.\n‸', '"//"; ‸', '`${ ‸ a}`', '{ ‸ }']) {
    assert.is(offered(marked, false), 'nothing', marked);
    assert.match(offered(marked, true), /^V/, marked);
  }
  assert.is(complete('#!/bin/x‸', true), null);
  assert.is(completeNames(new CompletionContext(EditorState.create(), 0, true)), null);
});

test('globals are offered as values, unless the file declares them', () => {
  const details = (marked) =>
    complete(marked, false, { globals: ['a', 'b'] })
      .options.filter(({ label }) => ['a', 'b', 'Map'].includes(label))
      .map(({ label, detail }) => `${label} ${detail}`);
  assert.equal(details('let a; x‸'), ['a let', 'Map global', 'b global']);
  assert.equal(details('let a: X‸'), []);
});

test("it takes the place of Lezer's guess, and keywords, snippets and the user's sources stay", async () => {
  const own = javascriptLanguage.data.of({ autocomplete: [{ label: 'whim', detail: 'listed' }] });
  const view = open("import { which } from 'a'; { var whole; } function f(whim) {} whi‸", {}, own, autocompletion());
  assert.equal(await listed(view), ['which import', 'while loop', 'whim listed']);
});

test('with completion off, an editor can have a list of sources of its own', async () => {
  const view = open('let which; whi‸', { completion: false }, autocompletion({ override: [completeNames] }));
  assert.equal(await listed(view), ['which let']);
});

test.run();
