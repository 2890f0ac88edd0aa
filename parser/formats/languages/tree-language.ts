/** Which language a finished tree is of. A dictionary may need to know, as ESTree is another tree for TypeScript. */
import type { Node } from '../../ast/generated/language-nodes.ts';
import { languageBitsOf } from '../../grammar/languages.ts';
import { walk } from '../../incremental/walk.ts';
import { Context } from '../../lexer/context.ts';
import { isExtended } from '../custom/added-fields.ts';

/** The contexts that scripts and modules were parsed in, since only a recovered root has a field for it. */
const contexts: WeakMap<Node, Context> = new WeakMap();

export function parsedIn<Tree extends Node>(context: Context, tree: Tree): Tree {
  contexts.set(tree, context & (Context.Types | Context.Jsx | Context.Ambient));
  return tree;
}

/** For a part or a copy of a tree, only its nodes tell. */
function bitsOfNodes(tree: Node): Context {
  let bits = Context.None;
  (walk as (root: Node, visitor: { enter(node: Node): void }) => void)(tree, {
    enter(node) {
      if (String(node.type).startsWith('TS') || isExtended(node)) bits |= Context.Types;
      else if (String(node.type).startsWith('JSX')) bits |= Context.Jsx;
    },
  });
  return bits;
}

export function languageBitsOfTree(tree: Node): Context {
  return tree.type === 'RootNode' ? languageBitsOf(tree) : (contexts.get(tree) ?? bitsOfNodes(tree));
}
