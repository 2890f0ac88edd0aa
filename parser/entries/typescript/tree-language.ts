/** The language and the text of a finished tree. ESTree is another tree for TypeScript, and an analysis reads the text. */

import type { Origin } from '../../analysis/analysis.ts';
import type { Node } from '../../ast/generated/language-nodes.ts';
import { Context } from '../../lexer/context.ts';
import { languageBitsOfTree } from '../../trees/dictionary/convert.ts';

const origins: WeakMap<Node, Origin> = new WeakMap();

export function parsedIn<Tree extends Node>(context: Context, source: string, tree: Tree): Tree {
  const language = context & (Context.Types | Context.Jsx | Context.Ambient);
  origins.set(tree, { language, source: context & (Context.Offsets | Context.Loc) ? source : undefined });
  return tree;
}

export function originOf(tree: Node): Origin | undefined {
  return origins.get(tree);
}

export function languageBitsOfParsed(tree: Node): Context {
  return origins.get(tree)?.language ?? languageBitsOfTree(tree);
}
