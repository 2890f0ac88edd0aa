import { startOf } from '../../ast/offsets.ts';
import { findCharacter } from '../../lexer/trivia.ts';
import { makeNode } from './make-node.ts';
import type { CommonLayout, Site, Span } from './site.ts';

export function decorated<Node extends object>(node: Node, decorators: unknown[]): Node {
  return decorators.length === 0 ? node : Object.assign(node, { decorators });
}

/** Where the body of a class starts: at its brace, or in a recovered tree that lacks one, where the head ends. */
export function braceOf({ source }: CommonLayout, members: Span[], headEnd: number, end: number): number {
  return findCharacter(source, '{', headEnd, members.length > 0 ? startOf(members[0]) : end);
}

export function classBodyOf({ layout, lastEnd: end }: Site, elements: (Span | null)[], headEnd: number): Span {
  const members = (elements.includes(null) ? elements.filter((element) => element !== null) : elements) as Span[];
  return makeNode(layout, braceOf(layout, members, headEnd, end), end, { type: 'ClassBody', body: members });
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
  const body = classBodyOf(p, elements, (superClass ?? id ?? decorators.at(-1))?.end ?? start);
  return decorated(makeNode(p.layout, start, p.lastEnd, { type, id, superClass, body }), decorators);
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
  return makeNode(p.layout, start, p.lastEnd, { type: 'StaticBlock', body });
}

export function createSemicolon(): null {
  return null;
}
