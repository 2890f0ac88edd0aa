/** Programs, statements and variable declarations. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Call, type Entries, finish } from './layout.ts';
import { literal } from './literals.ts';
import type * as es from './nodes.ts';

function program(
  call: Call,
  sourceType: string,
  directives: unknown[],
  leafs: unknown[],
  start: number,
  end: number,
): unknown {
  return finish(call, { type: 'Program', start, end, body: directives.concat(leafs), sourceType });
}

function declaration(
  call: Call,
  kind: es.VariableDeclaration['kind'],
  declarations: unknown[],
  start: number,
  end: number,
): unknown {
  return finish(call, { type: 'VariableDeclaration', start, end, declarations, kind });
}

function declarator(this: Call, id: unknown, init: unknown, start: number, end: number): unknown {
  return finish(this, { type: 'VariableDeclarator', start, end, id, init });
}

/** In `for (var a; ; )` the native tree has the bare list, so the `var` is looked for in the source. */
function forVariables(call: Call, declarations: es.Span[], forStart: number): unknown {
  const start = findCharacter(call.source, 'v', forStart, declarations[0].start);
  return declaration(call, 'var', declarations, start, declarations[declarations.length - 1].end);
}

export const statements: Entries = {
  Script(_source, directives, leafs, _webCompat, start, end) {
    return program(this, 'script', directives, leafs, start, end);
  },
  Module(_source, directives, leafs, _webCompat, start, end) {
    return program(this, 'module', directives, leafs, start, end);
  },
  Directive(value, directive, start, end) {
    const expression = literal(this, value, start, Math.min(start + directive.length + 2, end));
    return finish(this, { type: 'ExpressionStatement', start, end, expression, directive });
  },

  BlockStatement(body, start, end) {
    return finish(this, { type: 'BlockStatement', start, end, body });
  },
  EmptyStatement(start, end) {
    return finish(this, { type: 'EmptyStatement', start, end });
  },
  ExpressionStatement(expression, start, end) {
    return finish(this, { type: 'ExpressionStatement', start, end, expression });
  },
  IfStatement(test, consequent, alternate, start, end) {
    return finish(this, { type: 'IfStatement', start, end, test, consequent, alternate });
  },
  DoWhileStatement(body, test, start, end) {
    return finish(this, { type: 'DoWhileStatement', start, end, body, test });
  },
  WhileStatement(test, body, start, end) {
    return finish(this, { type: 'WhileStatement', start, end, test, body });
  },
  ForStatement(initializer, test, update, isList, body, start, end) {
    const init = isList ? forVariables(this, initializer as es.Span[], start) : initializer;
    return finish(this, { type: 'ForStatement', start, end, init, test, update, body });
  },
  ForInStatement(left, right, body, start, end) {
    return finish(this, { type: 'ForInStatement', start, end, left, right, body });
  },
  ForOfStatement(left, right, body, isAwait, start, end) {
    return finish(this, { type: 'ForOfStatement', start, end, await: isAwait, left, right, body });
  },
  SwitchStatement(discriminant, cases, start, end) {
    return finish(this, { type: 'SwitchStatement', start, end, discriminant, cases });
  },
  CaseClause(test, consequent, start, end) {
    return finish(this, { type: 'SwitchCase', start, end, test, consequent });
  },
  DefaultClause(consequent, start, end) {
    return finish(this, { type: 'SwitchCase', start, end, test: null, consequent });
  },
  ContinueStatement(label, start, end) {
    return finish(this, { type: 'ContinueStatement', start, end, label });
  },
  BreakStatement(label, start, end) {
    return finish(this, { type: 'BreakStatement', start, end, label });
  },
  ReturnStatement(argument, start, end) {
    return finish(this, { type: 'ReturnStatement', start, end, argument });
  },
  WithStatement(object, body, start, end) {
    return finish(this, { type: 'WithStatement', start, end, object, body });
  },
  LabelledStatement(label, body, start, end) {
    return finish(this, { type: 'LabeledStatement', start, end, label, body });
  },
  ThrowStatement(argument, start, end) {
    return finish(this, { type: 'ThrowStatement', start, end, argument });
  },
  TryStatement(block, handler, finalizer, start, end) {
    return finish(this, { type: 'TryStatement', start, end, block, handler, finalizer });
  },
  CatchClause(param, body, start, end) {
    return finish(this, { type: 'CatchClause', start, end, param, body });
  },
  DebuggerStatement(start, end) {
    return finish(this, { type: 'DebuggerStatement', start, end });
  },
  InvalidStatement(statement) {
    return statement;
  },

  VariableStatement(declarations, start, end) {
    return declaration(this, 'var', declarations, start, end);
  },
  ForBinding(declarations, start, end) {
    return declaration(this, 'var', declarations, start, end);
  },
  LexicalDeclaration(isConst, declarations, start, end) {
    return declaration(this, isConst ? 'const' : 'let', declarations, start, end);
  },
  UsingDeclaration(isAwait, declarations, start, end) {
    return declaration(this, isAwait ? 'await using' : 'using', declarations, start, end);
  },
  VariableDeclaration: declarator,
  LexicalBinding: declarator,
};
