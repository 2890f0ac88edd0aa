import { Mark } from '../summary.ts';
import type { BindingKind } from '../types.ts';
import {
  type AnyNode,
  type Collector,
  enterScope,
  leaveScope,
  type NodeOf,
  type Rules,
  visit,
  visitAll,
} from './collector.ts';
import { visitBraced, visitList } from './lists.ts';
import { assignTo, declarePattern } from './patterns.ts';

type Declarator = NodeOf<'VariableDeclaration' | 'LexicalBinding'>;

function declareVariable(c: Collector, { binding, initializer }: Declarator, kind: BindingKind, marks: Mark): void {
  declarePattern(c, binding, kind, initializer === null ? marks : marks | Mark.Write);
  visit(c, initializer);
}

function declareVariables(c: Collector, declarators: readonly Declarator[], kind: BindingKind, marks: Mark): void {
  for (const declarator of declarators) declareVariable(c, declarator, kind, marks);
}

/** Annex B.3.3: `if (a) function f() {}` is as if the function stood in a block. */
function visitArm(c: Collector, arm: AnyNode | null): void {
  const isFunction = arm?.type === 'FunctionDeclaration';
  if (isFunction) enterScope(c, 'block', arm.start, arm.end);
  visit(c, arm);
  if (isFunction) leaveScope(c);
}

function isLexical(head: AnyNode | AnyNode[] | null): boolean {
  return !Array.isArray(head) && (head?.type === 'LexicalDeclaration' || head?.type === 'UsingDeclaration');
}

function visitForEach(c: Collector, node: NodeOf<'ForInStatement' | 'ForOfStatement'>): void {
  const { initializer } = node;
  // The second `a` of `for (let a of a)` is the loop's own, and not yet initialized.
  const hasScope = isLexical(initializer);
  if (hasScope) enterScope(c, 'for', node.start, node.end);
  assignTo(c, initializer, Mark.Value | Mark.Write);
  visit(c, node.expression);
  visit(c, node.statement);
  if (hasScope) leaveScope(c);
}

export const statementRules: Rules = {
  ExpressionStatement: (c, node) => visit(c, node.expression),
  ReturnStatement: (c, node) => visit(c, node.expression),
  VariableStatement: (c, node) => declareVariables(c, node.declarations, 'var', Mark.Value),
  VariableDeclaration: (c, node) => declareVariable(c, node, 'var', Mark.Value),
  ForBinding: (c, node) => declareVariables(c, node.declarations, 'var', Mark.Value | Mark.Write),
  LexicalDeclaration: (c, node) => declareVariables(c, node.declarations, node.isConst ? 'const' : 'let', Mark.Value),
  UsingDeclaration: (c, node) => declareVariables(c, node.declarations, 'using', Mark.Value),
  BlockStatement(c, node) {
    enterScope(c, 'block', node.start, node.end);
    visitBraced(c, node, 'leafs');
    leaveScope(c);
  },
  IfStatement(c, node) {
    visit(c, node.expression);
    visitArm(c, node.consequent);
    visitArm(c, node.alternate);
  },
  ForStatement(c, node) {
    const { initializer } = node;
    const hasScope = isLexical(initializer);
    if (hasScope) enterScope(c, 'for', node.start, node.end);
    if (Array.isArray(initializer)) visitAll(c, initializer);
    else visit(c, initializer);
    visit(c, node.condition);
    visit(c, node.incrementor);
    visit(c, node.statement);
    if (hasScope) leaveScope(c);
  },
  ForInStatement: visitForEach,
  ForOfStatement: visitForEach,
  SwitchStatement(c, node) {
    visit(c, node.expression);
    enterScope(c, 'switch', node.expression.end, node.end);
    visitBraced(c, node, 'clauses');
    leaveScope(c);
  },
  CaseClause(c, node) {
    visit(c, node.expression);
    visitList(c, node, 'leafs');
  },
  DefaultClause: (c, node) => visitList(c, node, 'leafs'),
  WithStatement(c, { expression, statement }) {
    visit(c, expression);
    enterScope(c, 'with', statement.start, statement.end);
    visit(c, statement);
    leaveScope(c);
  },
  CatchClause(c, { start, end, binding, block }) {
    enterScope(c, 'catch', start, end);
    const marks = binding?.type === 'BindingIdentifier' ? Mark.Value | Mark.PlainCatch : Mark.Value;
    if (binding !== null) declarePattern(c, binding, 'catch', marks);
    visit(c, block);
    leaveScope(c);
  },
};
