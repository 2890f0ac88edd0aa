/** Imports and exports. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import type { ExportAll } from '../estree/modules.ts';
import { makeNode } from '../shared/make-node.ts';
import { withFormerField } from './former-fields.ts';
import { secondUseOf } from './literals.ts';
import type { Built, Layout, Site } from './site.ts';

export function createImportDeclaration(
  { layout, lastEnd: end }: Site,
  phase: string | null,
  clause: unknown,
  from: unknown,
  moduleSpecifier: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const node = makeNode(layout, start, end, {
    type: 'ImportDeclaration',
    attributes: withClause ?? [],
    importKind: 'value',
    phase,
    source: from ?? moduleSpecifier,
    specifiers: clause ?? [],
  });
  return withFormerField(layout, node, 'assertions');
}

export function createImportSpecifier(p: Site, name: unknown, string: unknown, local: Built, start: number): unknown {
  const imported = name ?? string ?? secondUseOf(p.layout, local);
  return makeNode(p.layout, start, p.lastEnd, { type: 'ImportSpecifier', imported, importKind: 'value', local });
}

export function createExportSpecifier(p: Site, local: Built, name: unknown, string: unknown, start: number): unknown {
  const exported = name ?? string ?? secondUseOf(p.layout, local);
  return makeNode(p.layout, start, p.lastEnd, { type: 'ExportSpecifier', exported, exportKind: 'value', local });
}

function skipDecorators({ source }: Layout, decorators: Built[], offset: number): number {
  for (const decorator of decorators) {
    if (startOf(decorator) === offset) offset = skipTrivia(source, endOf(decorator), false);
  }
  return offset;
}

/** In `@a export class B {}`, the export starts at its word, and the class after that. Gives the export's start. */
function leaveDecorators(layout: Layout, declaration: Built, isDefault: boolean, start: number): number {
  const decorators = declaration.type === 'ClassDeclaration' ? (declaration.decorators as Built[]) : [];
  if (decorators.length === 0 || !layout.hasText) return start;
  const exportStart = skipDecorators(layout, decorators, start);
  let offset = skipTrivia(layout.source, exportStart + 'export'.length, false);
  if (isDefault)
    offset = skipTrivia(layout.source, skipDecorators(layout, decorators, offset) + 'default'.length, false);
  const end = endOf(declaration);
  const body = declaration.body as Built;
  const [member] = body.body as Built[];
  const classStart = Math.min(offset, member ? startOf(member) : end);
  layout.respan(declaration, classStart, end);
  // A recovered body that lacks its brace starts where the decorators end.
  if (startOf(body) < classStart) layout.respan(body, classStart, end);
  return exportStart;
}

export function createExportDeclaration(
  { layout, lastEnd: end }: Site,
  declaration: Built | null,
  specifiers: unknown,
  all: ExportAll | null,
  source: unknown,
  withClause: unknown,
  start: number,
): unknown {
  const attributes = withClause ?? [];
  const isType =
    declaration !== null &&
    (declaration.declare === true ||
      declaration.type === 'TSInterfaceDeclaration' ||
      declaration.type === 'TSTypeAliasDeclaration');
  const exportKind = isType ? 'type' : 'value';
  const own = declaration === null ? start : leaveDecorators(layout, declaration, false, start);
  const node = all
    ? makeNode(layout, own, end, {
        type: 'ExportAllDeclaration',
        attributes,
        exported: all.exported,
        exportKind,
        source,
      })
    : makeNode(layout, own, end, {
        type: 'ExportNamedDeclaration',
        attributes,
        declaration,
        exportKind,
        source,
        specifiers,
      });
  return withFormerField(layout, node, 'assertions');
}

export function createExportDefault({ layout, lastEnd: end }: Site, declaration: Built, start: number): unknown {
  const own = leaveDecorators(layout, declaration, true, start);
  return makeNode(layout, own, end, { type: 'ExportDefaultDeclaration', declaration, exportKind: 'value' });
}

export function addImportKind(p: Site, node: Built, start: number): unknown {
  node.importKind = 'type';
  return p.layout.respan(node, start, p.lastEnd);
}

export function addExportKind(p: Site, node: Built, start: number): unknown {
  node.exportKind = 'type';
  return p.layout.respan(node, start, p.lastEnd);
}

export function addAssert(_p: Site, attributes: unknown): unknown {
  return attributes;
}

export function createTSImportEqualsDeclaration(
  p: Site,
  importKind: string,
  id: unknown,
  moduleReference: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSImportEqualsDeclaration', id, importKind, moduleReference });
}
