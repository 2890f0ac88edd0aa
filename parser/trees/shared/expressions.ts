/** Operators, and the other expressions on which the formats agree. */
import { makeNode } from './make-node.ts';
import type { Site } from './site.ts';

export function createThisExpression(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ThisExpression' });
}

export function createNewExpression(p: Site, callee: unknown, list: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'NewExpression', callee, arguments: list });
}

export function createOptionalChain(_p: Site, lastLink: unknown): unknown {
  return lastLink;
}

export function createInvalidExpression(_p: Site, expression: unknown): unknown {
  return expression;
}

export function createPrefixUpdateExpression(p: Site, operator: string, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'UpdateExpression', operator, prefix: true, argument });
}

export function createPostfixUpdateExpression(p: Site, operator: string, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'UpdateExpression', operator, prefix: false, argument });
}

export function createUnaryExpression(p: Site, operator: string, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'UnaryExpression', operator, prefix: true, argument });
}

export function createAwaitExpression(p: Site, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'AwaitExpression', argument });
}

export function createBinaryExpression(
  p: Site,
  left: unknown,
  operator: string,
  right: unknown,
  start: number,
): unknown {
  const type = operator === '&&' || operator === '||' || operator === '??' ? 'LogicalExpression' : 'BinaryExpression';
  return makeNode(p.layout, start, p.lastEnd, { type, left, operator, right });
}

export function createConditionalExpression(
  p: Site,
  test: unknown,
  consequent: unknown,
  alternate: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ConditionalExpression', test, consequent, alternate });
}

export function createYieldExpression(p: Site, delegate: boolean, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'YieldExpression', delegate, argument });
}

export function createAssignmentExpression(
  p: Site,
  left: unknown,
  operator: string,
  right: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'AssignmentExpression', operator, left, right });
}

export function createCommaOperator(p: Site, expressions: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'SequenceExpression', expressions });
}
