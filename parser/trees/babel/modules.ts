/** Imports and exports. */

import { makeNode } from '../shared/make-node.ts';
import { putLast } from './key-order.ts';
import type { Layout, Site } from './layout.ts';
import { secondUseOf } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { checkDecoratorSide, hasPhasePlugin, hasPlugin, requirePhase } from './plugin-checks.ts';
import { Assertions } from './typescript/additions.ts';

function finishItem(layout: Layout, node: AnyNode, kindField: 'importKind' | 'exportKind'): AnyNode {
  layout.sawModuleSyntax = true;
  if (layout.settings.isTypeScript) node[kindField] = 'value';
  return node;
}

/** The node's `attributes` are still the clause, which may be none, or one with `assert`. */
function settleAttributes(layout: Layout, node: AnyNode, clause: unknown): void {
  const isAssertion = clause instanceof Assertions;
  if (isAssertion) node.attributes = clause.attributes;
  if (!hasPlugin(layout, 'importAssertions')) {
    if (isAssertion) node.extra = { deprecatedAssertSyntax: true };
  } else if (isAssertion || clause === null) {
    node.assertions = node.attributes;
    delete node.attributes;
    putLast(node, 'declaration');
  } else if ('declaration' in node) {
    node.assertions = [];
    putLast(node, 'attributes');
  }
}

export function createImportDeclaration(
  { layout, lastEnd: end }: Site,
  phase: 'source' | 'defer' | null,
  clause: unknown,
  from: unknown,
  moduleSpecifier: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const node: AnyNode = makeNode(layout, start, end, {
    type: 'ImportDeclaration',
    specifiers: clause ?? [],
    source: from ?? moduleSpecifier,
    attributes: withClause ?? [],
  });
  if (phase !== null) requirePhase(layout, phase, start, end);
  if (phase !== null || (clause !== null && hasPhasePlugin(layout))) node.phase = phase;
  if (clause !== null && hasPlugin(layout, 'importReflection')) node.module = false;
  settleAttributes(layout, node, withClause);
  return finishItem(layout, node, 'importKind');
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
  return p.layout.settings.isTypeScript
    ? makeNode(p.layout, start, p.lastEnd, { type: 'ImportSpecifier', imported, importKind: 'value', local })
    : makeNode(p.layout, start, p.lastEnd, { type: 'ImportSpecifier', imported, local });
}

function exportOfAlias(layout: Layout, declaration: AnyNode, start: number, end: number): AnyNode {
  return makeNode(layout, start, end, {
    type: 'ExportNamedDeclaration',
    attributes: [],
    declaration,
    exportKind: 'value',
    source: null,
    specifiers: [],
  });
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
  if (declaration?.type === 'TSImportEqualsDeclaration') {
    if (layout.isBabel8) return exportOfAlias(layout, declaration, start, end);
    declaration.isExport = true;
    return layout.respan(declaration, start, end);
  }
  const attributes = withClause ?? [];
  let node: AnyNode;
  if (star?.length === 0) node = makeNode(layout, start, end, { type: 'ExportAllDeclaration', source, attributes });
  else if (star)
    node = makeNode(layout, start, end, { type: 'ExportNamedDeclaration', specifiers: star, source, attributes });
  else
    node = makeNode(layout, start, end, {
      type: 'ExportNamedDeclaration',
      specifiers,
      source,
      attributes,
      declaration,
    });
  settleAttributes(layout, node, withClause);
  finishItem(layout, node, 'exportKind');
  if (layout.isBabel8 && node.specifiers && hasPlugin(layout, 'deferredReexports')) node.phase = null;
  if (declaration === null) return node;
  checkDecoratorSide(layout, declaration, start);
  // A class gets the decorators before its `export` when it is finished.
  if (declaration.start === start) putLast(declaration, 'decorators');
  if (layout.settings.isTypeScript && isErased(declaration)) node.exportKind = 'type';
  return node;
}

function isErased({ type, declare }: AnyNode): boolean {
  return type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration' || declare === true;
}

export function createExportSpecifier(p: Site, local: AnyNode, name: unknown, string: unknown, start: number): unknown {
  const exported = name ?? string ?? secondUseOf(local);
  return p.layout.settings.isTypeScript
    ? makeNode(p.layout, start, p.lastEnd, { type: 'ExportSpecifier', local, exportKind: 'value', exported })
    : makeNode(p.layout, start, p.lastEnd, { type: 'ExportSpecifier', local, exported });
}

/** Babel has no clause, so this is the list of specifiers that the declaration needs. */
export function createExportFromClause(p: Site, name: unknown, string: unknown, start: number): unknown[] {
  const exported = name ?? string;
  return exported ? [makeNode(p.layout, start, p.lastEnd, { type: 'ExportNamespaceSpecifier', exported })] : [];
}

export function createExportDefault(p: Site, declaration: AnyNode, start: number): unknown {
  checkDecoratorSide(p.layout, declaration, start);
  if (declaration.start === start) putLast(declaration, 'decorators');
  return finishItem(
    p.layout,
    makeNode(p.layout, start, p.lastEnd, { type: 'ExportDefaultDeclaration', declaration }),
    'exportKind',
  );
}
