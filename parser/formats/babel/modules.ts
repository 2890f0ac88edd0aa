/** Imports and exports. */
import type { Site } from './layout.ts';
import { secondUseOf } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { checkDecoratorSide, hasPhasePlugin, requirePhase } from './proposals.ts';

export function createImportDeclaration(
  { layout, lastEnd: end }: Site,
  phase: 'source' | 'defer' | null,
  clause: unknown,
  from: unknown,
  moduleSpecifier: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const node: AnyNode = layout.make(start, end, {
    type: 'ImportDeclaration',
    specifiers: clause ?? [],
    source: from ?? moduleSpecifier,
    attributes: withClause ?? [],
  });
  if (phase !== null) requirePhase(layout, phase, start, end);
  if (phase !== null || (clause !== null && hasPhasePlugin(layout))) node.phase = phase;
  return node;
}

export function createImportSpecifier(
  p: Site,
  name: unknown,
  string: unknown,
  binding: AnyNode,
  start: number,
): unknown {
  const imported = name ?? string ?? binding;
  const local = imported === binding ? secondUseOf(binding) : binding;
  return p.layout.make(start, p.lastEnd, { type: 'ImportSpecifier', imported, local });
}

export function createExportDeclaration(
  { layout, lastEnd: end }: Site,
  declaration: AnyNode | null,
  specifiers: unknown,
  star: unknown[] | null,
  source: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const attributes = withClause ?? [];
  if (star?.length === 0) return layout.make(start, end, { type: 'ExportAllDeclaration', source, attributes });
  if (star) return layout.make(start, end, { type: 'ExportNamedDeclaration', specifiers: star, source, attributes });
  if (declaration) checkDecoratorSide(layout, declaration, start);
  return layout.make(start, end, { type: 'ExportNamedDeclaration', specifiers, source, attributes, declaration });
}

export function createExportSpecifier(p: Site, local: AnyNode, name: unknown, string: unknown, start: number): unknown {
  return p.layout.make(start, p.lastEnd, {
    type: 'ExportSpecifier',
    local,
    exported: name ?? string ?? secondUseOf(local),
  });
}

/** Babel has no clause, so this is the list of specifiers that the declaration needs. */
export function createExportFromClause(p: Site, name: unknown, string: unknown, start: number): unknown[] {
  const exported = name ?? string;
  return exported ? [p.layout.make(start, p.lastEnd, { type: 'ExportNamespaceSpecifier', exported })] : [];
}

export function createExportDefault(p: Site, declaration: AnyNode, start: number): unknown {
  checkDecoratorSide(p.layout, declaration, start);
  return p.layout.make(start, p.lastEnd, { type: 'ExportDefaultDeclaration', declaration });
}
