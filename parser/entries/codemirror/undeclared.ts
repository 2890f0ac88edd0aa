/** The warnings for variables that neither the file nor `globals` declares. */
import type { Diagnostic } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { namesInView, type TreeNode } from './in-view.ts';
import { settings } from './options.ts';
import { analysisOf } from './parse.ts';
import { isTag, namesType } from './roles.ts';

/** Types are left alone: most come from TypeScript's own declarations, which no list of globals has. */
function mayBeUnknown(node: TreeNode, parent: TreeNode): boolean {
  if (parent.type === 'WithStatement') return node === parent.statement;
  // `typeof a` is how to ask whether it exists.
  if (parent.type === 'UnaryExpression') return parent.operator === 'typeof' && node.type === 'IdentifierReference';
  return parent.type === 'JSXClosingElement' || namesType(node, parent);
}

export function undeclaredInView(view: EditorView): Diagnostic[] {
  const { globals } = view.state.facet(settings);
  if (globals === undefined) return [];
  const analysis = analysisOf(view.state);
  return namesInView(view, mayBeUnknown)
    .filter(({ node, parent }) => node.type === 'IdentifierReference' || isTag(node, parent))
    .filter(({ node }) => !globals.has(node.name) && analysis.bindingAt(node.start) === undefined)
    .map(({ node }) => ({
      from: node.start,
      to: node.end,
      severity: 'warning',
      message: `'${node.name}' is not declared`,
      source: 'undeclared-name',
    }));
}
