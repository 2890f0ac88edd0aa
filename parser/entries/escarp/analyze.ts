import { analyzeTree } from '../../analysis/analysis.ts';
import type { Analysis } from '../../analysis/types.ts';
import type { Module, RootNode, Script } from '../../ast/generated/nodes.ts';

/** The scopes, bindings, references, imports and exports of a recovered root, or of a tree with offsets. */
export function analyze(tree: RootNode | Script | Module): Analysis {
  return analyzeTree(tree);
}
