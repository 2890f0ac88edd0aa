/** Connects the editor, the switches and the tree. */
import { Annotation, type AnnotationType, type StateField } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { RecoveryOptions } from '../../../parser/index.ts';
import { byId } from './dom.ts';
import { editorExtensions } from './editor.ts';
import { largeExample, smallExample } from './examples.ts';
import { Outline } from './outline.ts';
import { createParseField, type Parse, setOptions } from './parse-state.ts';
import { showProblems } from './problems.ts';
import { showStatus } from './status.ts';
import { TreeView } from './tree-view.ts';
import { type Format, Trees } from './trees.ts';

const PAUSE_MS: number = 400;

const optionsForm: HTMLFormElement = byId('options');
const formatsForm: HTMLFormElement = byId('formats');
const wholeButton: HTMLElement = byId('whole-tree');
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

let trees: Trees = currentTrees();
let timer: number | undefined;

function currentTrees(): Trees {
  return new Trees(editor.state.field(parseField).root, new FormData(formatsForm).get('format') as Format);
}

/** Shows what is quick to make. Where nothing is, the whole tree waits for a pause in the typing. */
function showTree(insistOnWhole = false): void {
  const { from, to } = editor.state.selection.main;
  const whole = insistOnWhole || trees.isWholeCheap();
  const tree = whole ? trees.whole() : trees.statementAround(from, to);
  clearTimeout(timer);
  if (tree) {
    wholeButton.hidden = whole;
    treeView.show(new Outline(tree, from, to));
  } else {
    treeView.expire();
    timer = window.setTimeout(() => showTree(true), PAUSE_MS);
  }
}

function replaceTree(): void {
  trees = currentTrees();
  showTree();
}

function showParse(parse: Parse): void {
  showStatus(parse);
  showProblems(editor, parse.root.diagnostics);
  replaceTree();
}

function followEditor({ startState, state, selectionSet, transactions }: ViewUpdate): void {
  const parse = state.field(parseField);
  if (parse !== startState.field(parseField)) {
    showParse(parse);
  } else if (selectionSet) {
    showProblems(editor, parse.root.diagnostics);
    if (!transactions.some((transaction) => transaction.annotation(fromTree))) showTree();
  }
}

function replaceText(text: string): void {
  const changes = { from: 0, to: editor.state.doc.length, insert: text };
  editor.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, effects: setOptions.of(chosenOptions()) });
}

optionsForm.onchange = (): void => editor.dispatch({ effects: setOptions.of(chosenOptions()) });
formatsForm.onchange = replaceTree;
wholeButton.onclick = (): void => showTree(true);
byId('small-example').onclick = (): void => replaceText(smallExample);
byId('large-example').onclick = (): void => replaceText(largeExample());
showParse(editor.state.field(parseField));
