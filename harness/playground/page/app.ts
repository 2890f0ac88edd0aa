/** Connects the editor, the switches and the tree. */
import { Annotation, type AnnotationType, type StateField } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { babel } from '../../../parser/formats/babel/index.ts';
import { estree } from '../../../parser/formats/estree/index.ts';
import { convert, type RecoveryOptions, type RootNode } from '../../../parser/index.ts';
import { byId } from './dom.ts';
import { editorExtensions } from './editor.ts';
import { largeExample, smallExample } from './examples.ts';
import { Outline } from './outline.ts';
import { createParseField, type Parse, setOptions } from './parse-state.ts';
import { showProblems } from './problems.ts';
import { showStatus } from './status.ts';
import { TreeView } from './tree-view.ts';

/** `convert` visits every node, so past this many characters the tree waits for a pause in the typing. */
const LARGE_TEXT: number = 50_000;
const PAUSE_MS: number = 300;

const formats: Record<string, (root: RootNode) => object> = {
  native: (root) => root,
  estree: (root) => convert(root, estree),
  babel: (root) => convert(root, babel),
};

const optionsForm: HTMLFormElement = byId('options');
const formatsForm: HTMLFormElement = byId('formats');
const fromTree: AnnotationType<true> = Annotation.define();

function chosenOptions(): RecoveryOptions {
  return Object.fromEntries([...optionsForm.querySelectorAll('input')].map(({ name, checked }) => [name, checked]));
}

const parseField: StateField<Parse> = createParseField(chosenOptions());
const editor: EditorView = new EditorView({
  parent: byId('editor'),
  doc: smallExample,
  selection: { anchor: smallExample.indexOf('push') },
  extensions: [editorExtensions(parseField), EditorView.updateListener.of(followEditor)],
});
const treeView: TreeView = new TreeView(byId('tree'), ({ start, end }) => {
  editor.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true, annotations: fromTree.of(true) });
});

/** The current text's tree in the chosen format, once it is made. */
let tree: object | undefined;
let timer: number | undefined;

function chosenFormat(): string {
  return new FormData(formatsForm).get('format') as string;
}

function showTree(): void {
  const { state } = editor;
  tree ??= formats[chosenFormat()](state.field(parseField).root);
  treeView.show(new Outline(tree, state.selection.main.from, state.selection.main.to));
}

function replaceTree(delay: number): void {
  tree = undefined;
  treeView.expire();
  clearTimeout(timer);
  timer = window.setTimeout(showTree, delay);
}

function showParse(parse: Parse): void {
  replaceTree(parse.root.text.length > LARGE_TEXT && chosenFormat() !== 'native' ? PAUSE_MS : 0);
  showStatus(parse);
  showProblems(editor, parse.root.diagnostics);
}

function followEditor({ startState, state, selectionSet, transactions }: ViewUpdate): void {
  const parse = state.field(parseField);
  if (parse !== startState.field(parseField)) {
    showParse(parse);
  } else if (selectionSet) {
    showProblems(editor, parse.root.diagnostics);
    if (tree && !transactions.some((transaction) => transaction.annotation(fromTree))) showTree();
  }
}

function replaceText(text: string): void {
  const changes = { from: 0, to: editor.state.doc.length, insert: text };
  editor.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, effects: setOptions.of(chosenOptions()) });
}

optionsForm.onchange = (): void => editor.dispatch({ effects: setOptions.of(chosenOptions()) });
formatsForm.onchange = (): void => replaceTree(0);
byId('small-example').onclick = (): void => replaceText(smallExample);
byId('large-example').onclick = (): void => replaceText(largeExample());
showParse(editor.state.field(parseField));
