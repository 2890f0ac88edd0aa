/** Lists the diagnostics below the editor. */
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../../parser/entries/typescript/index.ts';
import { counted } from '../../report/numbers.ts';
import { byId, element } from './dom.ts';

/** A pasted binary file has a diagnostic every few characters. */
const MOST_SHOWN: number = 100;

function nearest(diagnostics: readonly Diagnostic[], cursor: number): readonly Diagnostic[] {
  const before = diagnostics.findLastIndex(({ start }) => start <= cursor);
  const first = Math.max(0, Math.min(before - MOST_SHOWN / 2, diagnostics.length - MOST_SHOWN));
  return diagnostics.slice(first, first + MOST_SHOWN);
}

function link(view: EditorView, place: Pick<Diagnostic, 'start' | 'length' | 'message'>, code = ''): HTMLElement {
  const { start, length, message } = place;
  const line = view.state.doc.lineAt(start);
  const position = element('span', 'position', `${line.number}:${start - line.from + 1}`);
  const button = element(
    'button',
    code ? '' : 'related',
    position,
    element('span', '', message, ' ', element('code', '', code)),
  );
  button.onclick = (): void => {
    view.dispatch({ selection: { anchor: start, head: start + length }, scrollIntoView: true });
    view.focus();
  };
  return button;
}

export function showProblems(view: EditorView, diagnostics: readonly Diagnostic[]): void {
  const shown = nearest(diagnostics, view.state.selection.main.head);
  const count = diagnostics.length === 0 ? 'No errors' : counted(diagnostics.length, 'error');
  const partly = shown.length < diagnostics.length ? `; showing the ${shown.length} around the cursor` : '';
  byId('problem-count').textContent = count + partly;
  byId('problems').classList.toggle('failing', diagnostics.length > 0);
  byId('problem-list').replaceChildren(
    ...shown.map((diagnostic) => {
      const related = diagnostic.related ? [link(view, diagnostic.related)] : [];
      return element('li', '', link(view, diagnostic, diagnostic.code), ...related);
    }),
  );
}
