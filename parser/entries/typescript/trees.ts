/** The functions of `escarp/typescript` that take a tree. They are those of `escarp`, with the types of all nodes. */

import { analyzeTree } from '../../analysis/analysis.ts';
import type { Analysis } from '../../analysis/types.ts';
import type { Placed } from '../../ast/base.ts';
import type { Module, Node, RootNode, Script } from '../../ast/generated/language-nodes.ts';
import type { TextChanges } from '../../incremental/change.ts';
import { reparsedRanges as rangesOfRoot, updateRoot } from '../../incremental/index.ts';
import type { TextRange } from '../../text/range.ts';
import type { ConvertedInAnyLanguage as Converted } from '../../trees/dictionary/conversion.ts';
import { convertAs } from '../../trees/dictionary/convert.ts';
import type { Dictionary } from '../../trees/dictionary/generated/language-dictionary.ts';
import { nodesAt as nodesOfTreeAt } from '../../walk/nodes-at.ts';
import type { VisitorOf } from '../../walk/walk.ts';
import { walk as walkTree } from '../../walk/walk.ts';
import { advised } from './advice.ts';
import { languageBitsOfParsed, originOf } from './tree-language.ts';

export type Visitor<Visited extends { type: string } = Node> = VisitorOf<Visited>;

/** The scopes, bindings, references, imports and exports of a recovered root, or of a tree with offsets. */
export function analyze(tree: RootNode | Script | Module): Analysis {
  return analyzeTree(tree, originOf(tree));
}

/** Visits every node in source order, or those that a `range` touches. A tree of any depth is safe. */
export const walk = walkTree as {
  (root: Placed<Node>, visitor: Visitor<Placed<Node>>, range?: TextRange): void;
  (root: Node, visitor: Visitor, range?: TextRange): void;
};

/** The nodes at a cursor, outermost first. The tree must have offsets. */
export const nodesAt = nodesOfTreeAt as {
  (root: Placed<Node>, offset: number): Placed<Node>[];
  (root: Node, offset: number): Node[];
};

/** Runs `dictionary` over a finished or recovered tree, which stays as it is. A `RootNode` brings its own source. */
export function convert<Tree extends Node, Entries extends Dictionary>(
  tree: Tree,
  dictionary: Entries,
  source?: string,
): Converted<Entries, Tree['type']> {
  return convertAs(tree as never, dictionary, source, languageBitsOfParsed) as Converted<Entries, Tree['type']>;
}

/** What `recovery` would give for the changed text in the language of `root`, which is reused and stays as it is. */
export function update(root: RootNode, text: string, fileName: string, changes?: TextChanges): RootNode {
  return advised(updateRoot(root as never, text, fileName, changes));
}

/** What the parse that made this root read, in order. For a root from `recovery`, that is all of its text. */
export const reparsedRanges = rangesOfRoot as (root: RootNode) => TextRange[];
