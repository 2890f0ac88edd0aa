/** Which language a finished tree is of. A dictionary may need to know, as ESTree is another tree for TypeScript. */

import type { Node } from '../../ast/generated/language-nodes.ts';
import { Context } from '../../lexer/context.ts';
import { languageBitsOfTree } from '../../trees/dictionary/convert.ts';

/** What scripts and modules were parsed from, since only a recovered root has fields for it. */
const origins: WeakMap<Node, { language: Context; source: string | undefined }> = new WeakMap();

export function parsedIn<Tree extends Node>(context: Context, source: string, tree: Tree): Tree {
  const language = context & (Context.Types | Context.Jsx | Context.Ambient);
  origins.set(tree, { language, source: context & (Context.Offsets | Context.Loc) ? source : undefined });
  return tree;
}

/** An analysis finds a decorated parameter's name by it. */
export function sourceOfParsed(tree: Node): string | undefined {
  return origins.get(tree)?.source;
}

export function languageBitsOfParsed(tree: Node): Context {
  return origins.get(tree)?.language ?? languageBitsOfTree(tree);
}
