/** Statements and variable declarations. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Call, type Entries, locate } from './layout.ts';
import type { AnyNode } from './nodes.ts';

function declaration(call: Call, kind: string, declarations: unknown[], start: number, end: number): AnyNode {
  return { type: 'VariableDeclaration', start, end, loc: locate(call, start, end), declarations, kind };
}

function variables(this: Call, declarations: unknown[], start: number, end: number): AnyNode {
  return declaration(this, 'var', declarations, start, end);
}

function declarator(this: Call, id: unknown, init: unknown, start: number, end: number): AnyNode {
  return { type: 'VariableDeclarator', start, end, loc: locate(this, start, end), id, init };
}

/** In `for (var a; ; )` the native tree has the bare list, so the `var` is looked for in the source. */
function forVariables(call: Call, declarations: AnyNode[], forStart: number): AnyNode {
  const start = findCharacter(call.source, 'v', forStart, declarations[0].start);
  return declaration(call, 'var', declarations, start, declarations[declarations.length - 1].end);
}

export const statements: Entries = {
  BlockStatement(body, start, end) {
    return { type: 'BlockStatement', start, end, loc: locate(this, start, end), body, directives: [] };
  },
  EmptyStatement(start, end) {
    return { type: 'EmptyStatement', start, end, loc: locate(this, start, end) };
  },
  ExpressionStatement(expression, start, end) {
    return { type: 'ExpressionStatement', start, end, loc: locate(this, start, end), expression };
  },
  IfStatement(test, consequent, alternate, start, end) {
    return { type: 'IfStatement', start, end, loc: locate(this, start, end), test, consequent, alternate };
  },
  DoWhileStatement(body, test, start, end) {
    return { type: 'DoWhileStatement', start, end, loc: locate(this, start, end), body, test };
  },
  WhileStatement(test, body, start, end) {
    return { type: 'WhileStatement', start, end, loc: locate(this, start, end), test, body };
  },
  ForStatement(initializer, test, update, isList, body, start, end) {
    const init = isList ? forVariables(this, initializer as AnyNode[], start) : initializer;
    return { type: 'ForStatement', start, end, loc: locate(this, start, end), init, test, update, body };
  },
  ForInStatement(left, right, body, start, end) {
    return { type: 'ForInStatement', start, end, loc: locate(this, start, end), left, right, body };
  },
  ForOfStatement(left, right, body, isAwait, start, end) {
    return { type: 'ForOfStatement', start, end, loc: locate(this, start, end), await: isAwait, left, right, body };
  },
  SwitchStatement(discriminant, cases, start, end) {
    return { type: 'SwitchStatement', start, end, loc: locate(this, start, end), discriminant, cases };
  },
  CaseClause(test, consequent, start, end) {
    return { type: 'SwitchCase', start, end, loc: locate(this, start, end), consequent, test };
  },
  DefaultClause(consequent, start, end) {
    return { type: 'SwitchCase', start, end, loc: locate(this, start, end), consequent, test: null };
  },
  ContinueStatement(label, start, end) {
    return { type: 'ContinueStatement', start, end, loc: locate(this, start, end), label };
  },
  BreakStatement(label, start, end) {
    return { type: 'BreakStatement', start, end, loc: locate(this, start, end), label };
  },
  ReturnStatement(argument, start, end) {
    return { type: 'ReturnStatement', start, end, loc: locate(this, start, end), argument };
  },
  WithStatement(object, body, start, end) {
    return { type: 'WithStatement', start, end, loc: locate(this, start, end), object, body };
  },
  LabelledStatement(label, body, start, end) {
    return { type: 'LabeledStatement', start, end, loc: locate(this, start, end), body, label };
  },
  ThrowStatement(argument, start, end) {
    return { type: 'ThrowStatement', start, end, loc: locate(this, start, end), argument };
  },
  TryStatement(block, handler, finalizer, start, end) {
    return { type: 'TryStatement', start, end, loc: locate(this, start, end), block, handler, finalizer };
  },
  CatchClause(param, body, start, end) {
    return { type: 'CatchClause', start, end, loc: locate(this, start, end), param, body };
  },
  DebuggerStatement(start, end) {
    return { type: 'DebuggerStatement', start, end, loc: locate(this, start, end) };
  },
  InvalidStatement(statement) {
    return statement;
  },

  VariableStatement: variables,
  ForBinding: variables,
  LexicalDeclaration(isConst, declarations, start, end) {
    return declaration(this, isConst ? 'const' : 'let', declarations, start, end);
  },
  UsingDeclaration(isAwait, declarations, start, end) {
    return declaration(this, isAwait ? 'await using' : 'using', declarations, start, end);
  },
  VariableDeclaration: declarator,
  LexicalBinding: declarator,
};
