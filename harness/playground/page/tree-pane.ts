/** The page's second half: which tree is shown, how much of it, and in which view. */
import { Annotation, type AnnotationType } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { RootNode } from '../../../parser/entries/typescript/index.ts';
import { readSettings } from './controls.ts';
import { byId } from './dom.ts';
import { setHovered } from './hover.ts';
import { JsonView } from './json-view.ts';
import { Outline } from './outline.ts';
import { ScopeView } from './scope-view.ts';
import { type TreeListener, TreeView } from './tree-view.ts';
import { Trees } from './trees.ts';

const PAUSE_MS: number = 400;

/** Marks a selection that was made in the tree, which must then stay as it is. */
export const fromTree: AnnotationType<true> = Annotation.define();

export class TreePane {
  private readonly editor: EditorView;
  private readonly treeView: TreeView;
  private readonly scopeView: ScopeView;
  private readonly jsonView: JsonView = new JsonView();
  private readonly wholeButton: HTMLElement = byId('whole-tree');
  private trees: Trees | undefined;
  private timer: number | undefined;

  constructor(editor: EditorView) {
    this.editor = editor;
    const listener: TreeListener = {
      select({ start, end }): void {
        const selection = { anchor: end, head: start };
        editor.dispatch({ selection, scrollIntoView: true, annotations: fromTree.of(true) });
      },
      hover: (node) => editor.dispatch({ effects: setHovered.of(node) }),
    };
    this.treeView = new TreeView(byId('tree'), listener);
    this.scopeView = new ScopeView(byId('scopes'), listener);
    this.wholeButton.onclick = (): void => this.refresh(true);
  }

  show(root: RootNode): void {
    this.trees = new Trees(root, readSettings().format);
    this.refresh();
  }

  /** Shows what is quick to make. Where nothing is, the whole tree waits for a pause in the typing. */
  refresh(insistOnWhole = false): void {
    const { view } = readSettings();
    byId('tree').hidden = view !== 'outline';
    byId('json-view').hidden = view !== 'json';
    byId('scopes').hidden = view !== 'scopes';
    byId('formats').hidden = view === 'scopes';
    clearTimeout(this.timer);
    if (view === 'scopes') {
      this.wholeButton.hidden = true;
      this.scopeView.show(this.editor.state);
      return;
    }
    const trees = this.trees as Trees;
    const { from, to } = this.editor.state.selection.main;
    const whole = insistOnWhole || trees.isWholeCheap();
    const tree = whole ? trees.whole() : trees.statementAround(from, to);
    if (tree) {
      this.wholeButton.hidden = whole;
      if (view === 'json') this.jsonView.show(tree, whole);
      else this.treeView.show(new Outline(tree, from, to));
    } else {
      this.treeView.expire();
      this.jsonView.expire();
      this.timer = window.setTimeout(() => this.refresh(true), PAUSE_MS);
    }
  }
}
