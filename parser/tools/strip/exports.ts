/** `type A = B; export { A }` would be left with an export of nothing, which no engine loads. */
import { analyzeTree } from '../../analysis/analysis.ts';
import type { Analysis } from '../../analysis/types.ts';
import type { Eraser, NodeOf } from './eraser.ts';

/** Erases the names in `export { … }` whose every declaration is a blank in the eraser's text. */
export function eraseExportsOfTypes(eraser: Eraser, module: NodeOf<'Module'>): void {
  let analysis: Analysis | undefined;
  for (const node of module.leafs) {
    if (node.type !== 'ExportDeclaration' || node.fromClause !== null || node.exportKind === 'type') continue;
    for (const specifier of node.namedExports) {
      if (specifier.exportKind === 'type') continue;
      analysis ??= analyzeTree(module);
      const declarations = analysis.bindingAt(specifier.start)?.declarations ?? [];
      if (declarations.every(({ start }) => eraser.source[start] === ' ')) eraser.eraseWithComma(specifier);
    }
  }
}
