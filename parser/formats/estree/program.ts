/** Programs, blocks and directives. */
import type { Site } from './layout.ts';
import { literal } from './literals.ts';

function withDirectives(directives: unknown[], leafs: unknown[]): unknown[] {
  return directives.length === 0 ? leafs : directives.concat(leafs);
}

export function createScript(
  p: Site,
  directives: unknown[],
  leafs: unknown[],
  _webCompat: boolean,
  start: number,
): unknown {
  return p.layout.make(start, p.lastEnd, {
    type: 'Program',
    body: withDirectives(directives, leafs),
    sourceType: 'script',
  });
}

export function createModule(
  p: Site,
  directives: unknown[],
  leafs: unknown[],
  _webCompat: boolean,
  start: number,
): unknown {
  return p.layout.make(start, p.lastEnd, {
    type: 'Program',
    body: withDirectives(directives, leafs),
    sourceType: 'module',
  });
}

export function createBlockStatement(p: Site, body: unknown, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'BlockStatement', body });
}

export function createFunctionBody(p: Site, directives: unknown[], leafs: unknown[], start: number): unknown {
  return createBlockStatement(p, withDirectives(directives, leafs), start);
}

export function createDirective(
  { layout, lastEnd: end }: Site,
  value: string,
  directive: string,
  start: number,
): unknown {
  const expression = literal(layout, value, start, Math.min(start + directive.length + 2, end));
  if (layout.settings.withoutDirectives) return layout.make(start, end, { type: 'ExpressionStatement', expression });
  return layout.make(start, end, { type: 'ExpressionStatement', expression, directive });
}
