/** The names that a pattern declares, or assigns to. */
import { Mark } from '../summary.ts';
import type { BindingKind } from '../types.ts';
import { type AnyNode, type Collector, declare, enterScope, leaveScope, type NodeOf, use, visit } from './collector.ts';
import { isInDoubt, nameIn } from './name-spans.ts';

/** They run where the class is defined, and see no parameter. */
function visitParameterDecorators(c: Collector, decorators: readonly NodeOf<'Decorator'>[] | undefined): void {
  if (decorators === undefined) return;
  for (const { start, end, expression } of decorators) {
    enterScope(c, 'decorator', start, end);
    visit(c, expression);
    leaveScope(c);
  }
}

function declareName(c: Collector, node: NodeOf<'BindingIdentifier'>, kind: BindingKind, marks: Mark): void {
  // `function f(this: A) {}`
  if (node.name === 'this') return;
  declare(c, nameIn(node, c.text), kind, c.text === undefined && isInDoubt(node) ? marks | Mark.Unplaced : marks);
}

export function declarePattern(c: Collector, node: AnyNode, kind: BindingKind, marks: Mark): void {
  const inner = marks & ~Mark.Shorthand;
  visitParameterDecorators(c, (node as NodeOf<'BindingIdentifier'>).decorators);
  switch (node.type) {
    case 'BindingIdentifier':
      declareName(c, node, kind, marks);
      break;
    case 'BindingElement':
      declarePattern(c, node.left, kind, marks);
      visit(c, node.right);
      break;
    case 'ObjectBindingPattern':
      for (const property of node.properties) declarePattern(c, property, kind, inner | Mark.Shorthand);
      break;
    case 'PropertyName':
      visit(c, node.key);
      declarePattern(c, node.value, kind, inner);
      break;
    case 'ArrayBindingPattern':
      for (const element of node.elements) declarePattern(c, element, kind, inner);
      break;
    case 'BindingRestElement':
    case 'BindingRestProperty':
      declarePattern(c, node.argument, kind, inner);
      break;
    case 'TSParameterProperty':
      declarePattern(c, node.parameter, kind, marks | Mark.ParameterProperty);
      break;
    case 'InvalidExpression':
      visit(c, node.expression);
  }
  visit(c, (node as NodeOf<'BindingIdentifier'>).typeAnnotation);
}

/** `(a as B)! = 1` assigns to `a`. */
function withoutWrappers(c: Collector, node: AnyNode): AnyNode {
  for (;;) {
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' || node.type === 'TSTypeAssertion') {
      visit(c, node.typeAnnotation);
    } else if (node.type !== 'ParenthesisExpression' && node.type !== 'TSNonNullExpression') return node;
    node = node.expression;
  }
}

export function assignTo(c: Collector, target: AnyNode, marks: Mark): void {
  const node = withoutWrappers(c, target);
  const inner = marks & ~Mark.Shorthand;
  switch (node.type) {
    case 'IdentifierReference':
      use(c, node, marks);
      break;
    case 'AssignmentElement':
      assignTo(c, node.left, marks);
      visit(c, node.right);
      break;
    case 'ObjectAssignmentPattern':
      for (const property of node.properties) assignTo(c, property, inner | Mark.Shorthand);
      break;
    case 'PropertyName':
      visit(c, node.key);
      assignTo(c, node.value, inner);
      break;
    case 'ArrayAssignmentPattern':
      for (const element of node.elements) assignTo(c, element, inner);
      break;
    case 'AssignmentRestElement':
    case 'AssignmentRestProperty':
      assignTo(c, node.argument, inner);
      break;
    default:
      visit(c, node);
  }
}
