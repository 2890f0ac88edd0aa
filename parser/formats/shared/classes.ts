import type { Site, Span } from './site.ts';
import { findCharacter } from './source-scan.ts';

export function decorated<Node extends object>(node: Node, decorators: unknown[]): Node {
  return decorators.length === 0 ? node : Object.assign(node, { decorators });
}

function classOf(
  p: Site,
  type: string,
  decorators: Span[],
  id: Span | null,
  superClass: Span | null,
  elements: (Span | null)[],
  start: number,
): unknown {
  const { layout, lastEnd: end } = p;
  const members = elements.includes(null) ? elements.filter((element) => element !== null) : elements;
  const head = superClass ?? id ?? decorators.at(-1);
  const brace = findCharacter(layout.source, '{', head?.end ?? start, members.at(0)?.start ?? end);
  const body = layout.make(brace, end, { type: 'ClassBody', body: members });
  return decorated(layout.make(start, end, { type, id, superClass, body }), decorators);
}

export function createClassDeclaration(
  p: Site,
  decorators: Span[],
  id: Span | null,
  superClass: Span | null,
  elements: (Span | null)[],
  start: number,
): unknown {
  return classOf(p, 'ClassDeclaration', decorators, id, superClass, elements, start);
}

export function createClassExpression(
  p: Site,
  decorators: Span[],
  id: Span | null,
  superClass: Span | null,
  elements: (Span | null)[],
  start: number,
): unknown {
  return classOf(p, 'ClassExpression', decorators, id, superClass, elements, start);
}

export function createClassStaticBlock(p: Site, body: unknown, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'StaticBlock', body });
}

export function createSemicolon(): null {
  return null;
}
