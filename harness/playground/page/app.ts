/** Connects the editor, the controls and the tree. */
import { isolateHistory } from '@codemirror/commands';
import type { StateEffect, StateField } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Language } from '../../../parser/entries/typescript/index.ts';
import { parserOptions, readSettings, showSettings } from './controls.ts';
import { byId } from './dom.ts';
import type { Draft } from './draft.ts';
import { colourAs, editorExtensions } from './editor.ts';
import { largeExample, smallExample } from './examples.ts';
import { Keeper } from './keeper.ts';
import { createParseField, type Parse, setOptions } from './parse-state.ts';
import { showProblems } from './problems.ts';
import { showStatus } from './status.ts';
import { loadDraft } from './storage.ts';
import { fromTree, TreePane } from './tree-pane.ts';

const first: Draft = loadDraft() ?? { ...readSettings(), text: smallExample('js') };
showSettings(first);

const parseField: StateField<Parse> = createParseField(parserOptions());
const editor: EditorView = new EditorView({
  parent: byId('editor'),
  doc: first.text,
  selection: { anchor: first.text === smallExample('js') ? first.text.indexOf('push') : 0 },
  extensions: [editorExtensions(parseField, first.lang), EditorView.updateListener.of(followEditor)],
});
const treePane: TreePane = new TreePane(editor);
const keeper: Keeper = new Keeper(
  () => ({ ...readSettings(), text: currentParse().root.text }),
  (draft) => {
    showSettings(draft);
    replaceText(draft.text);
  },
);

function currentParse(): Parse {
  return editor.state.field(parseField);
}

function showParse(parse: Parse): void {
  showStatus(parse);
  showProblems(editor, parse.root.diagnostics);
  treePane.show(parse.root);
}

function followEditor({ startState, state, selectionSet, transactions }: ViewUpdate): void {
  const parse = state.field(parseField);
  if (parse !== startState.field(parseField)) {
    keeper.noteChange();
    showParse(parse);
  } else if (selectionSet) {
    showProblems(editor, parse.root.diagnostics);
    if (!transactions.some((transaction) => transaction.annotation(fromTree))) treePane.refresh();
  }
}

function settingEffects(): StateEffect<unknown>[] {
  return [setOptions.of(parserOptions()), colourAs(readSettings().lang)];
}

function applySettings(): void {
  editor.dispatch({ effects: settingEffects() });
}

function replaceText(text: string): void {
  const changes = { from: 0, to: editor.state.doc.length, insert: text };
  const annotations = isolateHistory.of('full');
  editor.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, effects: settingEffects(), annotations });
}

function showExample(example: (lang: Language) => string): void {
  replaceText(example(readSettings().lang));
}

/** An example gives way to that of the new language. The user's own text stays. */
function changeLanguage(): void {
  const { text, lang = 'js' } = currentParse().root;
  const example = [smallExample, largeExample].find((each) => each(lang) === text);
  if (example) showExample(example);
  else applySettings();
}

byId('lang').onchange = changeLanguage;
byId('options').onchange = applySettings;
byId('formats').onchange = (): void => {
  keeper.noteChange();
  treePane.show(currentParse().root);
};
byId('views').onchange = (): void => {
  keeper.noteChange();
  treePane.refresh();
};
byId('small-example').onclick = (): void => showExample(smallExample);
byId('large-example').onclick = (): void => showExample(largeExample);
byId('share').onclick = (): Promise<void> => keeper.share();
showParse(currentParse());
keeper.openLink();
