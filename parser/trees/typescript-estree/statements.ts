/** Statements, directives and variables. */

import { startOf } from '../../ast/offsets.ts';
import { makeNode } from '../shared/make-node.ts';
import * as shared from '../shared/statements.ts';
import type { Built, Site } from './site.ts';

export function createExpressionStatement(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ExpressionStatement', expression, directive: undefined });
}

/** To typescript-estree, the strings that start a namespace or a static block are directives too. */
export function withDirectivesMarked(statements: Built[]): Built[] {
  for (const statement of statements) {
    const string = statement.type === 'ExpressionStatement' ? (statement.expression as Built) : null;
    if (string?.type !== 'Literal' || typeof string.value !== 'string' || startOf(string) !== startOf(statement)) break;
    statement.directive = (string.raw as string | undefined)?.slice(1, -1);
  }
  return statements;
}

export function createClassStaticBlock(p: Site, statements: Built[], start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'StaticBlock', body: withDirectivesMarked(statements) });
}

function declaration(p: Site, kind: string, declarations: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'VariableDeclaration', declarations, declare: false, kind });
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
  return makeNode(p.layout, start, p.lastEnd, { type: 'VariableDeclarator', definite: false, id, init });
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
  const init = isList ? shared.forVariables(p, initializer as Built[], start, createVariableStatement) : initializer;
  return shared.createForStatement(p, init, test, update, false, body, start);
}

export function addDefinite(_p: Site, node: Built): unknown {
  node.definite = true;
  return node;
}

export function addDeclare(p: Site, node: Built, start: number): unknown {
  node.declare = true;
  return p.layout.respan(node, start, p.lastEnd);
}
