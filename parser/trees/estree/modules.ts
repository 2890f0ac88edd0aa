/** Imports and exports. */

import { Edition } from '../../diagnostics/editions.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';
import { withFieldFrom } from './older-nodes.ts';

/** What `*` and `* as a` become, until their declaration takes the name out. */
export interface ExportAll {
  exported: unknown;
}

export function createImportDeclaration(
  p: Site,
  phase: string | null,
  clause: unknown,
  from: unknown,
  moduleSpecifier: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const specifiers = clause ?? [];
  const source = from ?? moduleSpecifier;
  const node = makeNode(p.layout, start, p.lastEnd, {
    type: 'ImportDeclaration',
    specifiers,
    source,
    attributes: withClause ?? [],
  });
  return withFieldFrom(p, Edition.ES2025, 'attributes', phase === null ? node : { ...node, phase });
}

export function createImportSpecifier(p: Site, name: unknown, string: unknown, local: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ImportSpecifier', imported: name ?? string ?? local, local });
}

export function createExportDeclaration(
  p: Site,
  declaration: unknown,
  specifiers: unknown,
  all: ExportAll | null,
  source: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const attributes = withClause ?? [];
  const { layout, lastEnd: end } = p;
  const node = all
    ? withFieldFrom(
        p,
        Edition.ES2020,
        'exported',
        makeNode(layout, start, end, { type: 'ExportAllDeclaration', exported: all.exported, source, attributes }),
      )
    : makeNode(layout, start, end, { type: 'ExportNamedDeclaration', declaration, specifiers, source, attributes });
  return withFieldFrom(p, Edition.ES2025, 'attributes', node);
}

export function createExportSpecifier(p: Site, local: unknown, name: unknown, string: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ExportSpecifier', local, exported: name ?? string ?? local });
}

export function createExportFromClause(_p: Site, name: unknown, string: unknown): ExportAll {
  return { exported: name ?? string };
}

export function createExportDefault(p: Site, declaration: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ExportDefaultDeclaration', declaration });
}
