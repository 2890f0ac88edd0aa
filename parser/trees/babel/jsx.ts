/** Where Babel's JSX differs from acorn-jsx's. */

import { decodeEntities } from '../../lexer/entities.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';

export function createJSXText({ layout, lastEnd: end }: Site, text: string, raw: string, start: number): unknown {
  layout.markOpaque(start - 1, end);
  // A CRLF becomes a line feed, unless entities spell it.
  const value = raw.includes('\r') ? decodeEntities(raw.replaceAll('\r\n', '\n')) : text;
  return makeNode(layout, start, end, { type: 'JSXText', extra: { rawValue: value, raw }, value });
}

export function createJSXAttribute(p: Site, name: unknown, value: AnyNode | null, start: number): unknown {
  if (value?.type === 'StringLiteral') p.layout.markOpaque(value.start, value.end);
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXAttribute', name, value });
}
