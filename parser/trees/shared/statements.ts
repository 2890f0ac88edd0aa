/** Statements and variable declarations. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { findCharacter } from '../../lexer/trivia.ts';
import { makeNode } from './make-node.ts';
import type { Site, SiteOf, Span } from './site.ts';

export function createEmptyStatement(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'EmptyStatement' });
}

export function createExpressionStatement(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ExpressionStatement', expression });
}

export function createIfStatement(
  p: Site,
  test: unknown,
  consequent: unknown,
  alternate: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'IfStatement', test, consequent, alternate });
}

export function createDoWhileStatement(p: Site, body: unknown, test: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'DoWhileStatement', body, test });
}

export function createWhileStatement(p: Site, test: unknown, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'WhileStatement', test, body });
}

export function createForStatement(
  p: Site,
  initializer: unknown,
  test: unknown,
  update: unknown,
  isList: boolean,
  body: unknown,
  start: number,
): unknown {
  const init = isList ? forVariables(p, initializer as Span[], start, createVariableStatement) : initializer;
  return makeNode(p.layout, start, p.lastEnd, { type: 'ForStatement', init, test, update, body });
}

/** In `for (var a; ; )` the native tree has the bare list, so the `var` is looked for in the source. */
export function forVariables<Own extends Site>(
  { layout }: Own,
  declarations: Span[],
  forStart: number,
  create: (p: SiteOf<Own['layout']>, declarations: unknown, start: number) => unknown,
): unknown {
  const start = findCharacter(layout.source, 'v', forStart, startOf(declarations[0]));
  return create({ layout, lastEnd: endOf(declarations[declarations.length - 1]) }, declarations, start);
}

export function createForInStatement(p: Site, left: unknown, right: unknown, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ForInStatement', left, right, body });
}

export function createForOfStatement(
  p: Site,
  left: unknown,
  right: unknown,
  body: unknown,
  isAwait: boolean,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ForOfStatement', await: isAwait, left, right, body });
}

export function createSwitchStatement(p: Site, discriminant: unknown, cases: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'SwitchStatement', discriminant, cases });
}

export function createCaseClause(p: Site, test: unknown, consequent: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'SwitchCase', consequent, test });
}

export function createDefaultClause(p: Site, consequent: unknown, start: number): unknown {
  return createCaseClause(p, null, consequent, start);
}

export function createContinueStatement(p: Site, label: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ContinueStatement', label });
}

export function createBreakStatement(p: Site, label: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'BreakStatement', label });
}

export function createReturnStatement(p: Site, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ReturnStatement', argument });
}

export function createWithStatement(p: Site, object: unknown, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'WithStatement', object, body });
}

export function createLabelledStatement(p: Site, label: unknown, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'LabeledStatement', body, label });
}

export function createThrowStatement(p: Site, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ThrowStatement', argument });
}

export function createTryStatement(
  p: Site,
  block: unknown,
  handler: unknown,
  finalizer: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TryStatement', block, handler, finalizer });
}

export function createCatchClause(p: Site, param: unknown, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'CatchClause', param, body });
}

export function createDebuggerStatement(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'DebuggerStatement' });
}

export function createInvalidStatement(_p: Site, statement: unknown): unknown {
  return statement;
}

function declaration(p: Site, kind: string, declarations: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'VariableDeclaration', declarations, kind });
}

export function createVariableStatement(p: Site, declarations: unknown, start: number): unknown {
  return declaration(p, 'var', declarations, start);
}

export function createLexicalDeclaration(p: Site, isConst: boolean, declarations: unknown, start: number): unknown {
  return declaration(p, isConst ? 'const' : 'let', declarations, start);
}

export function createUsingDeclaration(p: Site, isAwait: boolean, declarations: unknown, start: number): unknown {
  return declaration(p, isAwait ? 'await using' : 'using', declarations, start);
}

export function createVariableDeclaration(p: Site, id: unknown, init: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'VariableDeclarator', id, init });
}

export { createVariableDeclaration as createLexicalBinding, createVariableStatement as createForBinding };
