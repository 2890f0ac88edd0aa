/** States and views for the tests. In a text, `‸` stands for the cursor. */
import { javascript } from '@codemirror/lang-javascript';
import { forceLinting, forEachDiagnostic } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { JSDOM } from 'jsdom';
import { escarp } from '../../../parser/entries/codemirror/index.ts';

export function stateOf(marked, options = {}, ...more) {
  const extensions = [javascript({ typescript: true, jsx: true }), more, escarp({ fileName: 'a.tsx', ...options })];
  const anchor = Math.max(0, marked.indexOf('‸'));
  return EditorState.create({ doc: marked.replace('‸', ''), selection: { anchor }, extensions });
}

export function withCursor({ doc, selection }) {
  return `${doc.sliceString(0, selection.main.head)}‸${doc.sliceString(selection.main.head)}`;
}

/** Gives the suite's tests a DOM, and a function that opens views in it. An exception in a plugin fails its test. */
export function withViews(test) {
  const globals = ['window', 'document', 'Window', 'MutationObserver', 'requestAnimationFrame', 'cancelAnimationFrame'];
  const views = [];
  const exceptions = [];
  let window: Window;
  test.before(() => {
    window = new JSDOM('').window;
    // Nothing is laid out here, so no frame comes in which to measure, and the first lines stay in view.
    window.requestAnimationFrame = () => 0;
    window.cancelAnimationFrame = () => {};
    for (const name of globals) globalThis[name] = window[name];
  });
  test.after.each(() => {
    for (const view of views.splice(0)) view.destroy();
    if (exceptions.length > 0) throw exceptions.splice(0)[0];
  });
  test.after(async () => {
    // A view looks at its focus once more, 10 ms after that has changed.
    await new Promise((resolve) => setTimeout(resolve, 50));
    window.close();
    for (const name of globals) delete globalThis[name];
  });
  const sink = EditorView.exceptionSink.of((error) => exceptions.push(error));
  return (marked, options, ...more) => {
    views.push(new EditorView({ state: stateOf(marked, options, sink, ...more), parent: window.document.body }));
    return views.at(-1);
  };
}

export function scrollTo(view, offset) {
  view.dispatch({ effects: EditorView.scrollIntoView(offset) });
}

/** The view's text, with `«»` around what has the class. */
export function markedBy(view, className) {
  let text = view.state.doc.toString();
  for (const mark of [...view.contentDOM.querySelectorAll(`.${className}`)].reverse()) {
    const start = view.posAtDOM(mark);
    const end = start + mark.textContent.length;
    text = `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  }
  return text;
}

export async function lint(view) {
  forceLinting(view);
  await new Promise(setImmediate);
  const found = [];
  forEachDiagnostic(view.state, (diagnostic) => found.push(diagnostic));
  return found;
}
