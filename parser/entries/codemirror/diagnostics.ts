/** Syntax errors and undeclared names, as one source of CodeMirror's linter, so that other sources show beside them. */
import { type Action, type Diagnostic as LintDiagnostic, linter } from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import type { Diagnostic, RelatedPlace } from '../typescript/index.ts';
import { settings } from './options.ts';
import { rootOf } from './parse.ts';
import { undeclaredInView } from './undeclared.ts';

/** Long enough that a word is not underlined while it is being typed. */
const DELAY_MS: number = 150;
/** On each side of the lines in view. A pasted binary file has an error every few characters. */
const MOST_OUT_OF_VIEW: number = 100;

function linkTo({ message, start, length }: RelatedPlace, doc: Text): Action {
  return {
    name: `${message} (line ${doc.lineAt(start).number})`,
    apply(view): void {
      // Until the linter runs again, the place is one in an older text.
      if (view.state.doc !== doc) return;
      view.dispatch({ selection: { anchor: start, head: start + length }, scrollIntoView: true, userEvent: 'select' });
      view.focus();
    },
  };
}

function errorsNearView({ state, viewport }: EditorView): Diagnostic[] {
  const { diagnostics } = rootOf(state);
  const countBefore = (offset: number): number => diagnostics.findLastIndex(({ start }) => start < offset) + 1;
  const first = Math.max(0, countBefore(viewport.from) - MOST_OUT_OF_VIEW);
  return diagnostics.slice(first, countBefore(viewport.to) + MOST_OUT_OF_VIEW);
}

function lint(view: EditorView): LintDiagnostic[] {
  const errors = errorsNearView(view).map(({ start, length, message, code, related }): LintDiagnostic => {
    const actions = related && [linkTo(related, view.state.doc)];
    return { from: start, to: start + length, severity: 'error', message, source: code, actions };
  });
  return [...errors, ...undeclaredInView(view)];
}

/** A refresh runs every source of the linter, so scrolling asks for one only if it can change the result. */
function needsRefresh({ startState, state, viewportChanged }: ViewUpdate): boolean {
  const current = state.facet(settings);
  if (current !== startState.facet(settings)) return true;
  return viewportChanged && (current.globals !== undefined || rootOf(state).diagnostics.length > MOST_OUT_OF_VIEW);
}

export const diagnostics: Extension = linter(lint, { delay: DELAY_MS, needsRefresh });
