/** Programs, blocks, directives, and the statement that differs between editions. */

import { Edition } from '../../diagnostics/editions.ts';
import { makeNode } from '../shared/make-node.ts';
import * as shared from '../shared/statements.ts';
import type { Site } from './layout.ts';
import { literal } from './literals.ts';
import { withFieldFrom } from './older-nodes.ts';

function withDirectives(directives: unknown[], leafs: unknown[]): unknown[] {
  return directives.length === 0 ? leafs : directives.concat(leafs);
}

function program({ layout, lastEnd: end }: Site, body: unknown[], sourceType: string, start: number): unknown {
  return layout.apart(makeNode(layout, start, end, { type: 'Program', body, sourceType }));
}

export function createScript(
  p: Site,
  directives: unknown[],
  leafs: unknown[],
  _webCompat: boolean,
  start: number,
): unknown {
  return program(p, withDirectives(directives, leafs), 'script', start);
}

export function createModule(
  p: Site,
  directives: unknown[],
  leafs: unknown[],
  _webCompat: boolean,
  start: number,
): unknown {
  return program(p, withDirectives(directives, leafs), 'module', start);
}

export function createBlockStatement(p: Site, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'BlockStatement', body });
}

export function createFunctionBody(p: Site, directives: unknown[], leafs: unknown[], start: number): unknown {
  return createBlockStatement(p, withDirectives(directives, leafs), start);
}

export function createForOfStatement(
  p: Site,
  left: unknown,
  right: unknown,
  body: unknown,
  isAwait: boolean,
  start: number,
): unknown {
  const node = shared.createForOfStatement(p, left, right, body, isAwait, start) as { await: boolean };
  return withFieldFrom(p, Edition.ES2018, 'await', node);
}

export function createDirective(
  { layout, lastEnd: end }: Site,
  value: string,
  directive: string,
  start: number,
): unknown {
  const expression = literal(layout, value, start, Math.min(start + directive.length + 2, end));
  if (layout.edition === Edition.ES3) return makeNode(layout, start, end, { type: 'ExpressionStatement', expression });
  return makeNode(layout, start, end, { type: 'ExpressionStatement', expression, directive });
}
