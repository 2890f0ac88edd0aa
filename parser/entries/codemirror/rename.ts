/** Rename: a panel that asks for the new name, and says why if that is refused. */
import { isolateHistory } from '@codemirror/commands';
import {
  type EditorState,
  type Extension,
  StateEffect,
  type StateEffectType,
  StateField,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, type Panel, type PanelConstructor, showPanel } from '@codemirror/view';
import { rename, type TextEdit } from '../typescript/index.ts';
import { analysisOf, hasEscarp } from './parse.ts';

const setPrompt: StateEffectType<PanelConstructor | null> = StateEffect.define();

/** A prompt is about one place in one text, so it closes when the text or the cursor changes. */
const promptField: StateField<PanelConstructor | null> = StateField.define<PanelConstructor | null>({
  create: () => null,
  update(prompt, { effects, docChanged, selection }): PanelConstructor | null {
    const effect = effects.find((each) => each.is(setPrompt));
    if (effect) return effect.value;
    return docChanged || selection ? null : prompt;
  },
  provide: (field) => showPanel.from(field),
});

const theme: Extension = EditorView.baseTheme({
  '.cm-escarp-rename': { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '4px 8px', padding: '4px 8px' },
  '.cm-escarp-rename :is(input, button)': { fontSize: 'inherit' },
  '.cm-escarp-refusal': { overflowWrap: 'anywhere' },
  '&light .cm-escarp-refusal': { color: '#b42318' },
  '&dark .cm-escarp-refusal': { color: '#ff8f85' },
});

function renaming(state: EditorState, edits: TextEdit[], offset: number, newName: string): TransactionSpec {
  const changes = state.changes(edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })));
  const { start, text } = edits.find(({ end }) => end >= offset) as TextEdit;
  // The cursor stays on the variable where a shorthand is written out: `a: b`, `a as b` or `b as a`.
  const within = text.endsWith(` ${newName}`) ? text.length : newName.length;
  const selection = { anchor: changes.mapPos(start, -1) + within };
  return { changes, selection, userEvent: 'rename', annotations: isolateHistory.of('full'), scrollIntoView: true };
}

function createPrompt(view: EditorView, offset: number): Panel {
  function create<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string>,
    words = '',
  ): HTMLElementTagNameMap[Tag] {
    const made = view.dom.ownerDocument.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.textContent = view.state.phrase(words);
    return made;
  }

  const oldName = analysisOf(view.state).bindingAt(offset)?.name;
  const input = create('input', { class: 'cm-textfield', spellcheck: 'false', autocapitalize: 'off' });
  const label = create('label', {}, 'New name');
  const submit = create('button', { class: 'cm-button' }, 'Rename');
  const cancel = create('button', { class: 'cm-button', type: 'button' }, 'Cancel');
  const reason = create('span', { class: 'cm-escarp-refusal', role: 'alert' });
  const dom = create('form', { class: 'cm-escarp-rename' });

  function finish(spec: TransactionSpec = {}): void {
    view.dispatch(spec, { effects: setPrompt.of(null) });
    view.focus();
  }

  function attempt(): void {
    const newName = input.value.trim();
    const { edits, refusal } = rename(analysisOf(view.state), offset, newName);
    if (edits === undefined) reason.textContent = refusal;
    else if (edits.length === 0 || view.state.readOnly) finish();
    else finish(renaming(view.state, edits, offset, newName));
  }

  cancel.onclick = (): void => finish();
  dom.onkeydown = (event): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    finish();
  };
  dom.onsubmit = (event): void => {
    event.preventDefault();
    attempt();
  };
  if (oldName === undefined) {
    dom.append(reason, cancel);
    // No name would do, so the refusal comes at once.
    attempt();
    return { dom, mount: () => cancel.focus() };
  }
  input.value = oldName;
  label.append(' ', input);
  dom.append(label, submit, cancel, reason);
  return {
    dom,
    mount(): void {
      input.focus();
      input.select();
    },
  };
}

/** Asks for a new name for the one at the cursor, and renames it everywhere, as one step of undo. */
export function startRename(view: EditorView): boolean {
  if (!hasEscarp(view.state) || view.state.readOnly) return false;
  const { from } = view.state.selection.main;
  view.dispatch({ effects: setPrompt.of(() => createPrompt(view, from)) });
  return true;
}

export const renamePrompt: Extension = [promptField, theme];
