import { deepStrictEqual } from 'node:assert';
import { Compartment, EditorState, StateEffect } from '@codemirror/state';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { analysisOf, escarp, rootOf } from '../../../parser/entries/codemirror/index.ts';
import { recovery, reparsedRanges } from '../../../parser/entries/typescript/index.ts';
import { stateOf } from './editor.ts';

const LONG = Array.from({ length: 500 }, (_, index) => `let a${index} = <b>{${index}}</b>;\n`).join('');

function assertInStep(state) {
  const plain = (root) => JSON.parse(JSON.stringify(root));
  deepStrictEqual(plain(rootOf(state)), plain(recovery(state.doc.toString(), 'a.tsx')));
}

function shareRead(state) {
  return reparsedRanges(rootOf(state)).reduce((sum, { start, end }) => sum + end - start, 0) / state.doc.length;
}

function parsed(...args) {
  const state = stateOf(...args);
  rootOf(state);
  return state;
}

test('a state has a root and an analysis, with no view and no DOM', () => {
  assert.type(globalThis.document, 'undefined');
  const state = stateOf('const a: A = <b />; a;');
  assertInStep(state);
  assert.is(analysisOf(state).bindingAt(6).references.length, 1);
});

test('a transaction that leaves the text keeps both', () => {
  const state = stateOf('a');
  const moved = state.update({ selection: { anchor: 1 } }).state;
  assert.is(rootOf(moved), rootOf(state));
  assert.is(analysisOf(moved), analysisOf(state));
});

test('far cursors are one update, which reads only around them, and the older state keeps its root', () => {
  const state = parsed(LONG);
  const changes = [
    { from: 4, insert: 'x' },
    { from: LONG.indexOf('a250'), to: LONG.indexOf('a250') + 2, insert: '\ny' },
    { from: LONG.length - 2, to: LONG.length - 1 },
  ];
  const edited = state.update({ changes }).state;
  assertInStep(edited);
  assert.ok(shareRead(edited) < 0.2);
  assertInStep(state);
});

test('states that nobody asked about are passed in one update', () => {
  let state = parsed(LONG);
  for (const from of [4, LONG.indexOf('a400'), 5]) state = state.update({ changes: { from, insert: 'x' } }).state;
  assertInStep(state);
  assert.ok(shareRead(state) < 0.2);
  const typed = state.update({ changes: { from: 0, insert: '(' } }).state;
  assertInStep(typed.update({ changes: { from: 0, to: 1 } }).state);
  assertInStep(stateOf('a').update({ changes: { from: 0, insert: 'b' } }).state);
});

test('replacing all of the text reads only what differs', () => {
  const replace = (state, insert) => state.update({ changes: { from: 0, to: state.doc.length, insert } }).state;
  let state = replace(parsed(LONG), LONG.replace('a250', 'other'));
  assertInStep(state);
  assert.ok(shareRead(state) < 0.2);
  for (const text of ['x', 'x', '', 'let y']) {
    state = replace(state, text);
    assertInStep(state);
  }
});

test('offsets are those of the document, whatever ends its lines', () => {
  for (const separator of [[], EditorState.lineSeparator.of('\r\n'), EditorState.lineSeparator.of('\n')]) {
    const state = parsed('a;\r\nb;\r\n', {}, separator);
    const edited = state.update({ changes: { from: state.doc.length, insert: '// c\r\nlast;' } }).state;
    assertInStep(edited);
    const { start, end } = rootOf(edited).leafs[2];
    assert.is(edited.sliceDoc(start, end), 'last;');
  }
});

test('the text is a module unless told otherwise, in the language of its name or of lang', () => {
  const kind = (options) => analysisOf(stateOf('', options)).scopeAt(0).kind;
  assert.is(kind({ fileName: 'a.js' }), 'module');
  assert.is(kind({ fileName: 'a.cjs', module: true }), 'module');
  for (const options of [{ module: false }, { commonjs: true }, { fileName: 'a.cjs' }]) {
    assert.is(kind(options), 'script');
  }
  assert.is(rootOf(stateOf('', { fileName: 'a.d.ts' })).lang, 'dts');
  assert.is(rootOf(stateOf('', { fileName: 'a.js', lang: 'jsx' })).lang, 'jsx');
  assert.ok(rootOf(stateOf('', { loc: true })).loc);
});

test('new options parse again only if they read the text differently', () => {
  const part = new Compartment();
  const state = EditorState.create({ doc: '<a />', extensions: part.of(escarp({ fileName: 'a.js' })) });
  const set = (extension, changes) => state.update({ effects: part.reconfigure(extension), changes }).state;
  assert.ok(rootOf(state).diagnostics.length > 0);
  assert.is(rootOf(set(escarp({ fileName: 'a.js', globals: [] }))), rootOf(state));
  assertInStep(set(escarp({ fileName: 'a.tsx' }), { from: 0, insert: 'x = ' }));
  assert.throws(() => rootOf(set([])), /lacks the extension/);
  assertInStep(set([]).update({ effects: StateEffect.appendConfig.of(escarp({ fileName: 'a.tsx' })) }).state);
});

test('wrong options throw at once', () => {
  assert.throws(() => escarp(), /must have a file name/);
  const cases = [{ lang: 'flow' }, { module: 1 }, { completion: 'no' }];
  for (const options of [...cases, ...['a', null, new Set(['a']), [1]].map((globals) => ({ globals }))]) {
    assert.throws(
      () => escarp({ fileName: 'a.js', ...options }),
      (error) => error instanceof TypeError && error.message.includes(`'${Object.keys(options)[0]}'`),
    );
  }
});

test.run();
