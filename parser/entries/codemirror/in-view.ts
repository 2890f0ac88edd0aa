/** What the features that look only at the lines in view have in common. */
import type { EditorState } from '@codemirror/state';
import { type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { type Node, type Placed, walk } from '../typescript/index.ts';
import { rootOf } from './parse.ts';

export type TreeNode = Placed<Node>;
export type Name = Extract<
  TreeNode,
  { type: 'IdentifierReference' | 'BindingIdentifier' | 'IdentifierName' | 'JSXIdentifier' }
>;

export interface NameInView {
  readonly node: Name;
  readonly parent: TreeNode;
}

export function isName(node: TreeNode): node is Name {
  const { type } = node;
  return (
    type === 'IdentifierReference' ||
    type === 'BindingIdentifier' ||
    type === 'IdentifierName' ||
    type === 'JSXIdentifier'
  );
}

/** In source order, without the missing ones, and without those in a node that `skips` picks. */
export function namesInView(
  { state, visibleRanges }: EditorView,
  skips?: (node: TreeNode, parent: TreeNode) => boolean,
): NameInView[] {
  // By their start, since a name can touch two ranges.
  const names = new Map<number, NameInView>();
  function enter(node: TreeNode, parent: TreeNode | null): boolean {
    if (parent === null) return true;
    if (skips?.(node, parent)) return false;
    if (isName(node) && node.name !== '') names.set(node.start, { node, parent });
    return true;
  }
  for (const { from, to } of visibleRanges) walk(rootOf(state), { enter }, { start: from, end: to });
  return [...names.values()];
}

interface Marks {
  marks: DecorationSet;
  update(update: ViewUpdate): void;
}

/** Marks that are found again when the tree or the lines in view change, or what `dependsOn` gives. */
export function marksInView(
  find: (view: EditorView) => DecorationSet,
  dependsOn?: (state: EditorState) => unknown,
): ViewPlugin<Marks> {
  return ViewPlugin.define<Marks>(
    (view) => ({
      marks: find(view),
      update({ startState, state, viewportChanged }): void {
        const isStale = rootOf(state) !== rootOf(startState) || dependsOn?.(state) !== dependsOn?.(startState);
        if (isStale || viewportChanged) this.marks = find(view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}
