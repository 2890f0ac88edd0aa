/** `extra.trailingComma`: the offset of a comma before the closing bracket. */
import { Char } from '../../lexer/chars.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { bareEndOf } from './bare-binding.ts';
import type { AnyNode } from './nodes.ts';

const COMMA = 0x2c;

/** The offset of the last comma after the items of a list that closes at `end`, or -1. */
export function trailingCommaOf(source: string, items: unknown[], start: number, end: number): number {
  if (items.length === 0 || !(end <= source.length)) return -1;
  // Most lists close straight after an item: after no comma, space or comment.
  const before = source.charCodeAt(end - 2);
  if (before > Char.Space && before < 0x80 && before !== COMMA && before !== Char.Slash) return -1;

  let last = items.length - 1;
  while (last >= 0 && items[last] === null) last--;
  let comma = -1;
  for (let offset = last < 0 ? start + 1 : (items[last] as AnyNode).end; offset < end - 1; offset++) {
    offset = skipTrivia(source, offset, true);
    if (offset < end && source.charCodeAt(offset) === COMMA) comma = offset;
  }
  return comma;
}

export function withTrailingComma(
  source: string,
  node: AnyNode,
  items: unknown[],
  start: number,
  end: number,
): AnyNode {
  const trailingComma = trailingCommaOf(source, items, start, end);
  if (trailingComma >= 0) node.extra = { trailingComma };
  return node;
}

function visitArrayPatterns(param: AnyNode, visit: (pattern: AnyNode) => void): void {
  const pending: unknown[] = [param];
  while (pending.length > 0) {
    const node = pending.pop() as AnyNode | null;
    if (node?.type === 'ArrayPattern') {
      visit(node);
      for (const element of node.elements as unknown[]) pending.push(element);
    } else if (node?.type === 'ObjectPattern') {
      for (const property of node.properties as unknown[]) pending.push(property);
    } else if (node?.type === 'ObjectProperty') pending.push(node.value);
    else if (node?.type === 'AssignmentPattern') pending.push(node.left);
    else if (node?.type === 'RestElement') pending.push(node.argument);
  }
}

function markArrayPatterns(source: string, param: AnyNode): void {
  visitArrayPatterns(param, (node) => {
    withTrailingComma(source, node, node.elements as unknown[], node.start, bareEndOf(source, node));
  });
}

/**
 * Babel notes the comma of an array pattern only where it first read an array literal. Among bindings, that is in an
 * arrow's parameters, but not after the `...` of a list that can be no call.
 */
export function markArrowPatterns(source: string, params: AnyNode[], async: boolean): void {
  for (const param of params) {
    if (param.type !== 'Identifier' && (param.type !== 'RestElement' || async)) markArrayPatterns(source, param);
  }
}

export function unmarkArrowPatterns(params: AnyNode[]): void {
  for (const param of params) visitArrayPatterns(param, (node) => delete node.extra);
}
