/** Where Babel's JSX differs from acorn-jsx's. */

import { decodeEntities } from '../../lexer/entities.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { checkJsxExpression, checkJsxText } from './objections.ts';

export function createJSXText({ layout, lastEnd: end }: Site, text: string, raw: string, start: number): unknown {
  layout.markOpaque(start - 1, end);
  if (layout.isBabel8) checkJsxText(layout, raw, start);
  // A CRLF becomes a line feed, unless entities spell it.
  const value = raw.includes('\r') ? decodeEntities(raw.replaceAll('\r\n', '\n')) : text;
  return makeNode(layout, start, end, { type: 'JSXText', extra: { rawValue: value, raw }, value });
}

export function createJSXAttribute(p: Site, name: unknown, value: AnyNode | null, start: number): unknown {
  if (value?.type === 'StringLiteral') p.layout.markOpaque(value.start, value.end);
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXAttribute', name, value });
}

export function createJSXOpeningElement(
  p: Site,
  name: unknown,
  attributes: unknown,
  selfClosing: boolean,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXOpeningElement', name, attributes, selfClosing });
}

export function createJSXExpressionContainer(
  { layout, lastEnd: end }: Site,
  expression: AnyNode,
  start: number,
): unknown {
  if (layout.isBabel8) checkJsxExpression(layout, expression);
  return makeNode(layout, start, end, { type: 'JSXExpressionContainer', expression });
}
