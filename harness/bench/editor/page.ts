/** Runs in Chromium: an editor, and the timing of keystrokes in it. */
import { autocompletion, CompletionContext, type CompletionSource } from '@codemirror/autocomplete';
import { history } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { defaultHighlightStyle, forceParsing, syntaxHighlighting } from '@codemirror/language';
import { forceLinting } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';

/** Text that is typed, a character at a time, at an offset. */
export interface Typing {
  offset: number;
  text: string;
}

/** In milliseconds, one for each character. */
export interface Times {
  keystroke: number[];
  afterwards: number[];
}

export interface EditorPage {
  timeTyping(typings: Typing[]): Promise<Times>;
}

const LONGEST_PARSE_MS: number = 60_000;

function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}

async function timed(action: () => unknown): Promise<number> {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

export function openEditor(doc: string, extension: Extension, complete: CompletionSource): EditorPage {
  const view = new EditorView({
    doc,
    parent: document.body,
    extensions: [
      EditorView.theme({ '&': { height: '100vh' } }),
      lineNumbers(),
      history(),
      syntaxHighlighting(defaultHighlightStyle),
      // The completion is timed by itself, and must not also start between two keystrokes.
      autocompletion({ activateOnTyping: false }),
      javascript(),
      extension,
    ],
  });

  function type(character: string): void {
    view.dispatch(view.state.replaceSelection(character), { userEvent: 'input.type', scrollIntoView: true });
    // This makes the browser lay the changed lines out.
    view.coordsAtPos(view.state.selection.main.head);
  }

  async function lintAndComplete(): Promise<void> {
    forceLinting(view);
    // The linter dispatches its result in a microtask, which runs before this one ends.
    await complete(new CompletionContext(view.state, view.state.selection.main.head, false));
  }

  async function timeTyping(typings: Typing[]): Promise<Times> {
    const times: Times = { keystroke: [], afterwards: [] };
    for (const { offset, text } of typings) {
      view.dispatch({ selection: { anchor: offset }, effects: EditorView.scrollIntoView(offset, { y: 'center' }) });
      forceParsing(view, view.state.doc.length, LONGEST_PARSE_MS);
      for (const character of text) {
        await nextFrame();
        times.keystroke.push(await timed(() => type(character)));
        times.afterwards.push(await timed(lintAndComplete));
      }
      view.dispatch({ changes: { from: offset, to: offset + text.length } });
    }
    return times;
  }

  return { timeTyping };
}
