/** What a name is for, told by its parent. */
import { isIntrinsicTag } from '../../analysis/tags.ts';
import type { Name, TreeNode } from './in-view.ts';

/** Whether the node is the `A` or `A.B` that names a type or a namespace. */
export function namesType(node: TreeNode, parent: TreeNode): boolean {
  switch (parent.type) {
    case 'TSTypeReference':
      return node === parent.typeName;
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return node === parent.expression;
    default:
      return parent.type === 'TSImportEqualsDeclaration' && node === parent.moduleReference;
  }
}

/** Whether it is a name in a tag that stands for a variable: the `A` of `<A>`, or the `a` of `<a.B>`. */
export function isTag(node: Name, parent: TreeNode): boolean {
  if (node.name === 'this') return false;
  if (parent.type === 'JSXMemberExpression') return node === parent.object;
  return parent.type === 'JSXOpeningElement' && !isIntrinsicTag(node.name);
}
