/** Connects the editor, the controls and the tree. */
import { isolateHistory } from '@codemirror/commands';
import { Annotation, type AnnotationType } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { rootOf } from '../../../parser/entries/codemirror/index.ts';
import type { Language } from '../../../parser/entries/typescript/index.ts';
import { escarpOptions, readSettings, showSettings } from './controls.ts';
import { byId } from './dom.ts';
import type { Draft } from './draft.ts';
import { editorExtensions, setOptions } from './editor.ts';
import { largeExample, smallExample } from './examples.ts';
import { Keeper } from './keeper.ts';
import { betterLanguage } from './languages.ts';
import { lastParse } from './last-parse.ts';
import { showProblems } from './problems.ts';
import { showStatus } from './status.ts';
import { loadDraft } from './storage.ts';
import { fromTree, TreePane } from './tree-pane.ts';

/** Marks a text that the page put in, and the user did not type. */
const fromPage: AnnotationType<true> = Annotation.define();

const saved: Draft | undefined = loadDraft('current');
const first: Draft = saved ?? { ...readSettings(), text: smallExample('js') };
showSettings(first);

const editor: EditorView = new EditorView({
  parent: byId('editor'),
  doc: first.text,
  selection: { anchor: saved ? 0 : first.text.indexOf('push') },
  extensions: [editorExtensions(escarpOptions()), EditorView.updateListener.of(followEditor)],
});
const treePane: TreePane = new TreePane(editor);
const keeper: Keeper = new Keeper({ read: readDraft, show: showDraft }, saved !== undefined);

function readDraft(): Draft {
  return { ...readSettings(), text: rootOf(editor.state).text };
}

function showDraft(draft: Draft): void {
  showSettings(draft);
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: draft.text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    effects: setOptions(escarpOptions()),
    annotations: [isolateHistory.of('full'), fromPage.of(true)],
  });
}

function offerLanguage(lang: Language | undefined): void {
  const offer = byId('switch-language');
  offer.hidden = lang === undefined;
  if (lang === undefined) return;
  offer.textContent = `Read it as ${byId('lang').querySelector(`[value=${lang}]`)?.textContent}`;
  offer.onclick = (): void => {
    showSettings({ ...readSettings(), lang });
    applySettings();
  };
}

function showParse(): void {
  const parse = editor.state.field(lastParse);
  showStatus(parse);
  showProblems(editor, parse.root.diagnostics);
  offerLanguage(betterLanguage(parse.root, escarpOptions()));
  treePane.show(parse.root);
}

function followEditor({ startState, state, docChanged, selectionSet, transactions }: ViewUpdate): void {
  const has = (type: AnnotationType<true>): boolean => transactions.some((each) => each.annotation(type));
  if (docChanged && !has(fromPage)) keeper.noteEdit();
  if (rootOf(state) !== rootOf(startState) || has(fromPage)) showParse();
  else if (selectionSet) {
    showProblems(editor, rootOf(state).diagnostics);
    if (!has(fromTree)) treePane.refresh();
  }
}

function applySettings(): void {
  editor.dispatch({ effects: setOptions(escarpOptions()) });
  keeper.noteSettings();
}

function showExample(example: (lang: Language) => string): void {
  const settings = readSettings();
  keeper.replace({ ...settings, text: example(settings.lang) });
}

/** An example gives way to that of the new language. The user's own text stays. */
function changeLanguage(): void {
  const { text, lang = 'js' } = rootOf(editor.state);
  const example = [smallExample, largeExample].find((each) => each(lang) === text);
  if (example) showExample(example);
  else applySettings();
}

byId('lang').onchange = changeLanguage;
byId('options').onchange = applySettings;
byId('formats').onchange = (): void => {
  keeper.noteSettings();
  treePane.show(rootOf(editor.state));
};
byId('views').onchange = (): void => {
  keeper.noteSettings();
  treePane.refresh();
};
byId('small-example').onclick = (): void => showExample(smallExample);
byId('large-example').onclick = (): void => showExample(largeExample);
byId('share').onclick = (): Promise<void> => keeper.share();
showParse();
keeper.openLink();
