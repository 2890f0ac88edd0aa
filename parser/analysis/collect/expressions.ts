/** Expressions, and JSX. Those that only hold children are here if they are common, since that is quicker. */

import { Mark } from '../summary.ts';
import { isIntrinsicTag } from '../tags.ts';
import { type AnyNode, type Collector, type NodeOf, type Rules, use, visit, visitAll } from './collector.ts';
import { assignTo } from './patterns.ts';

/** `(eval)(a)` is direct too, and so is what becomes `eval(a)` when the types are gone. */
function bareCallee(node: AnyNode): AnyNode {
  while (
    node.type === 'ParenthesisExpression' ||
    node.type === 'TSNonNullExpression' ||
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSTypeAssertion'
  ) {
    node = node.expression;
  }
  return node;
}

function visitCallee(c: Collector, callee: AnyNode): void {
  const bare = bareCallee(callee);
  if (bare.type === 'IdentifierReference' && bare.name === 'eval')
    assignTo(c, callee, Mark.ReadValue | Mark.DirectEval);
  else visit(c, callee);
}

function visitTagName(c: Collector, name: NodeOf<'JSXOpeningElement'>['name']): void {
  let first = name;
  while (first.type === 'JSXMemberExpression') first = first.object;
  if (first.type !== 'JSXIdentifier' || first.name === 'this') return;
  if (first !== name) use(c, first, Mark.ReadValue);
  else if (!isIntrinsicTag(first.name)) use(c, first, Mark.ReadValue | Mark.Tag);
}

function visitUpdate(c: Collector, node: NodeOf<'PrefixUpdateExpression' | 'PostfixUpdateExpression'>): void {
  assignTo(c, node.operand, Mark.ReadValue | Mark.Write);
}

export const expressionRules: Rules = {
  IdentifierReference: (c, node) => use(c, node, Mark.ReadValue),
  MemberExpression(c, node) {
    visit(c, node.member);
    if (node.computed) visit(c, node.expression);
  },
  CallExpression(c, node) {
    visitCallee(c, node.expression);
    visit(c, node.typeArguments);
    visitAll(c, node.arguments);
  },
  BinaryExpression(c, node) {
    visit(c, node.left);
    visit(c, node.right);
  },
  AssignmentExpression(c, node) {
    assignTo(c, node.left, node.operator === '=' ? Mark.WriteValue : Mark.ReadValue | Mark.Write);
    visit(c, node.right);
  },
  PrefixUpdateExpression: visitUpdate,
  PostfixUpdateExpression: visitUpdate,
  ObjectLiteral(c, node) {
    for (const property of node.properties) {
      if (property.type === 'IdentifierReference') use(c, property, Mark.ReadValue | Mark.Shorthand);
      else visit(c, property);
    }
  },
  PropertyName(c, node) {
    visit(c, node.key);
    visit(c, node.value);
  },
  CoverInitializedName(c, node) {
    use(c, node.left, Mark.ReadValue | Mark.Shorthand);
    visit(c, node.right);
  },
  JSXOpeningElement(c, node) {
    visitTagName(c, node.name);
    visit(c, node.typeArguments);
    visitAll(c, node.attributes);
  },
  JSXClosingElement: (c, node) => visitTagName(c, node.name),
};
