/** Dims the imports and locals that nothing uses. */
import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { type BindingKind, type NameBinding, nodesAt, type RootNode } from '../typescript/index.ts';
import { marksInView, namesInView, type TreeNode } from './in-view.ts';
import { analysisOf, rootOf } from './parse.ts';

/** These have a purpose without a use: a place in a signature, or a disposal. */
const KEPT_KINDS: readonly BindingKind[] = ['parameter', 'catch', 'type-parameter', 'using'];

const mark: Decoration = Decoration.mark({ class: 'cm-escarp-unused' });
const theme: Extension = EditorView.baseTheme({ '.cm-escarp-unused': { opacity: 0.55 } });

function declaresForOthers(node: TreeNode, parent: TreeNode): boolean {
  if ('declare' in node) return true;
  // The name of an expression shows in stack traces.
  return (parent.type === 'FunctionExpression' || parent.type === 'ClassExpression') && node === parent.name;
}

/** `const { a, ...rest } = b` is how to leave `a` out. */
function standsBeforeRest(root: RootNode, offset: number): boolean {
  const around = nodesAt(root, offset).slice(0, -1);
  const holder = around.findLast(({ type }) => type !== 'BindingElement' && type !== 'PropertyName');
  return (
    holder?.type === 'ObjectBindingPattern' && holder.properties.some(({ type }) => type === 'BindingRestProperty')
  );
}

function isNeedless(binding: NameBinding, { lang }: RootNode): boolean {
  const { name, kind, scope } = binding;
  // What a script or a declaration file declares is there for other files.
  const isShared = kind !== 'import' && (scope.kind === 'script' || lang === 'dts');
  // The classic transform of JSX uses it.
  const isForJsx = name === 'React' && (lang === 'jsx' || lang === 'tsx');
  if (isShared || isForJsx || name.startsWith('_') || KEPT_KINDS.includes(kind)) return false;
  return !binding.isUsed && !binding.isExported;
}

function findUnused(view: EditorView): DecorationSet {
  const { state } = view;
  const root = rootOf(state);
  const marks = namesInView(view, declaresForOthers).flatMap(({ node }) => {
    if (node.type !== 'BindingIdentifier') return [];
    const binding = analysisOf(state).bindingAt(node.start);
    if (binding === undefined || !isNeedless(binding, root) || standsBeforeRest(root, node.start)) return [];
    // The node spans its type too.
    const spans = binding.declarations.filter(({ start }) => start === node.start);
    return spans.map(({ start, end }) => mark.range(start, end));
  });
  return Decoration.set(marks, true);
}

export const unusedMarks: Extension = [marksInView(findUnused), theme];
