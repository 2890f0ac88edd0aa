import { history, undo } from '@codemirror/commands';
import { Compartment, EditorState } from '@codemirror/state';
import { runScopeHandlers } from '@codemirror/view';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { goToDefinition, nextUse, previousUse, startRename } from '../../../parser/entries/codemirror/index.ts';
import { stateOf, withCursor, withViews } from './editor.ts';

const test = suite();
const open = withViews(test);

function after(command, marked) {
  let result = 'not handled';
  command({ state: stateOf(marked), dispatch: ({ state }) => (result = withCursor(state)) });
  return result;
}

function press(view, key, shiftKey = false) {
  runScopeHandlers(view, new window.KeyboardEvent('keydown', { key, shiftKey }), 'editor');
  return withCursor(view.state);
}

const prompt = (view) => view.dom.querySelector('.cm-escarp-rename');
const refusal = (view) => prompt(view).querySelector('[role=alert]').textContent;

function answer(view, name) {
  prompt(view).querySelector('input').value = name;
  prompt(view).requestSubmit();
  return withCursor(view.state);
}

function renamed(marked, name) {
  const view = open(marked);
  startRename(view);
  return answer(view, name);
}

test('go to definition finds the first declaration, and from there the next', () => {
  assert.is(after(goToDefinition, 'let a; { let a; a‸; }'), 'let a; { let ‸a; a; }');
  assert.is(after(goToDefinition, 'type A = 1; let A; ‸A;'), 'type ‸A = 1; let A; A;');
  assert.is(after(goToDefinition, 'type ‸A = 1; let A; A;'), 'type A = 1; let ‸A; A;');
});

test('the next and the previous use go round the ends', () => {
  assert.is(after(nextUse, 'a‸; var a; a;'), 'a; var ‸a; a;');
  assert.is(after(nextUse, 'a; var a; ‸a;'), '‸a; var a; a;');
  assert.is(after(previousUse, '‸a; var a; a;'), 'a; var a; ‸a;');
});

test('away from a declared name, or without the extension, a command leaves the key to others', () => {
  assert.is(after(goToDefinition, 'function f() { ‸arguments }'), 'not handled');
  for (const command of [goToDefinition, nextUse, previousUse]) assert.is(after(command, 'let a; ‸b;'), 'not handled');
  for (const command of [goToDefinition, nextUse, startRename]) assert.not(command({ state: EditorState.create() }));
});

test('each command has its key', () => {
  const view = open('let a; a; ‸a;');
  assert.is(press(view, 'F12'), 'let ‸a; a; a;');
  assert.is(press(view, 'F7'), 'let a; ‸a; a;');
  assert.is(press(view, 'F7', true), 'let ‸a; a; a;');
  press(view, 'F2');
  assert.is(document.activeElement.value, 'a');
});

test('a rename is one step of undo, apart from the typing before and after it', () => {
  const view = open('let a; a‸', {}, history());
  const type = (insert) => view.dispatch(view.state.replaceSelection(insert), { userEvent: 'input.type' });
  type(';a');
  startRename(view);
  assert.is(answer(view, ' next '), 'let next; next;next‸');
  assert.is(prompt(view), null);
  assert.is(document.activeElement, view.contentDOM);
  type(';');
  const undone = [1, 2, 3].map(() => undo(view) && view.state.doc.toString());
  assert.equal(undone, ['let next; next;next', 'let a; a;a', 'let a; a']);
});

test('the cursor stays on the variable where a shorthand is written out', () => {
  assert.is(renamed('let a; x = { ‸a };', 'bb'), 'let bb; x = { a: bb‸ };');
  assert.is(renamed('let a; export { ‸a };', 'bb'), 'let bb; export { bb‸ as a };');
  assert.is(renamed('let ‸a;', 'a'), 'let ‸a;');
});

test('a refusal says why, as text, and another name can be tried', () => {
  const view = open('let ‸a, b;');
  startRename(view);
  assert.is(answer(view, 'b'), 'let ‸a, b;');
  assert.match(refusal(view), "'b'");
  answer(view, '<img src=x>');
  assert.match(refusal(view), '<img src=x>');
  assert.is(prompt(view).querySelector('img'), null);
  assert.is(answer(view, 'c'), 'let c‸, b;');
});

test('where no name would do, it says so at once', () => {
  const view = open('‸window');
  startRename(view);
  assert.match(refusal(view), "'window' is a global");
  assert.is(prompt(view).querySelector('input'), null);
});

test('Escape, Cancel, an edit and a move each close the prompt', () => {
  const view = open('let ‸a;');
  const key = (name) => prompt(view).dispatchEvent(new window.KeyboardEvent('keydown', { key: name }));
  for (const close of [
    () => key('Escape'),
    () => prompt(view).querySelector('[type=button]').click(),
    () => view.dispatch({ changes: { from: 0, insert: ' ' } }),
    () => view.dispatch({ selection: { anchor: 0 } }),
  ]) {
    startRename(view);
    key('b');
    view.dispatch({});
    assert.ok(prompt(view));
    close();
    assert.is(prompt(view), null);
  }
});

test('a read-only text is not renamed', () => {
  const part = new Compartment();
  const view = open('let ‸a;', {}, part.of([]));
  startRename(view);
  view.dispatch({ effects: part.reconfigure(EditorState.readOnly.of(true)) });
  assert.is(answer(view, 'b'), 'let ‸a;');
  assert.not(startRename(view));
});

test.run();
