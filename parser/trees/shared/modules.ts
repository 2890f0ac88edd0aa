/** The formats have no clauses, so each becomes the list that its declaration needs. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { findCharacter } from '../../lexer/trivia.ts';
import { makeNode } from './make-node.ts';
import type { Site, Span } from './site.ts';

export function createImportClause(
  { layout }: Site,
  local: Span | null,
  namespace: Span | null,
  named: unknown[] | null,
  start: number,
): unknown[] {
  if (local === null && named !== null) return named;
  const specifiers: unknown[] = local
    ? [makeNode(layout, startOf(local), endOf(local), { type: 'ImportDefaultSpecifier', local })]
    : [];
  if (namespace) {
    const star = findCharacter(layout.source, '*', local ? endOf(local) : start, startOf(namespace));
    specifiers.push(makeNode(layout, star, endOf(namespace), { type: 'ImportNamespaceSpecifier', local: namespace }));
  }
  return named === null ? specifiers : specifiers.concat(named);
}

export function createNamedImports(_p: Site, specifiers: unknown[]): unknown[] {
  return specifiers;
}

export function createWithClause(_p: Site, attributes: unknown[]): unknown[] {
  return attributes;
}

export function createImportAttribute(p: Site, key: unknown, value: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ImportAttribute', key, value });
}
