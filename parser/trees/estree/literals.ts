/** Names and literals. */
import { makeNode } from '../shared/make-node.ts';
import { regExpOrNull } from '../shared/regexp-value.ts';
import { Mark } from '../tokens/eslint.ts';
import type { Layout, Site } from './layout.ts';
import type * as es from './nodes.ts';

export function identifier(layout: Layout, name: string, start: number, end: number): es.Span {
  return makeNode(layout, start, end, { type: 'Identifier', name });
}

export function createIdentifierReference(p: Site, name: string, start: number): unknown {
  return identifier(p.layout, name, start, p.lastEnd);
}

export function createIdentifierName(p: Site, name: string, start: number): unknown {
  if (name !== '') p.layout.tokens?.mark(start, Mark.Name);
  return identifier(p.layout, name, start, p.lastEnd);
}

export function createPrivateIdentifier(p: Site, name: string, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'PrivateIdentifier', name });
}

export function literal(layout: Layout, value: es.Literal['value'], start: number, end: number): object {
  if (!layout.hasText) return makeNode(layout, start, end, { type: 'Literal', value });
  return makeNode(layout, start, end, { type: 'Literal', value, raw: layout.source.slice(start, end) });
}

export function createStringLiteral(p: Site, value: es.Literal['value'], start: number): object {
  return literal(p.layout, value, start, p.lastEnd);
}

export function createBigIntLiteral(p: Site, bigint: string, start: number): unknown {
  return Object.assign(literal(p.layout, BigInt(bigint), start, p.lastEnd), { bigint });
}

export function createRegularExpressionLiteral(p: Site, pattern: string, flags: string, start: number): unknown {
  return Object.assign(literal(p.layout, regExpOrNull(pattern, flags), start, p.lastEnd), {
    regex: { pattern, flags },
  });
}

export {
  createIdentifierReference as createBindingIdentifier,
  createIdentifierReference as createLabelIdentifier,
  createStringLiteral as createNullLiteral,
  createStringLiteral as createBooleanLiteral,
  createStringLiteral as createNumericLiteral,
};
