/** Which language a finished tree is of. A dictionary may need to know, as ESTree is another tree for TypeScript. */

import type { Node } from '../../ast/generated/language-nodes.ts';
import { Context } from '../../lexer/context.ts';
import { languageBitsOfTree } from '../../trees/dictionary/convert.ts';

/** The contexts that scripts and modules were parsed in, since only a recovered root has a field for it. */
const contexts: WeakMap<Node, Context> = new WeakMap();

export function parsedIn<Tree extends Node>(context: Context, tree: Tree): Tree {
  contexts.set(tree, context & (Context.Types | Context.Jsx | Context.Ambient));
  return tree;
}

export function languageBitsOfParsed(tree: Node): Context {
  return contexts.get(tree) ?? languageBitsOfTree(tree);
}
