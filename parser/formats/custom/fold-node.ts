// Generated from parser/ast/table.ts by `npm run generate`. Do not edit.
import type { Node } from '../../ast/nodes.ts';
import type { Fold } from './fold.ts';

/** Past this depth the fold goes on with a stack of its own, as the parser may have used most of the real one. */
const DEEPEST_RECURSION = 128;

/** Converts a node and all below it. Each call site here sees one shape of node and one entry, which V8 can inline. */
export function foldNode(fold: Fold, input: Node, depth: number): unknown {
  if (++depth > DEEPEST_RECURSION) return fold.withoutRecursion(input);
  const node = input as Node & { start: number; end: number };
  const entries = fold.entries;
  switch (node.type) {
    case 'IdentifierReference':
      if (!entries.IdentifierReference) break;
      return entries.IdentifierReference(node.name, node.start, node.end);
    case 'IdentifierName':
      if (!entries.IdentifierName) break;
      return entries.IdentifierName(node.name, node.start, node.end);
    case 'MemberExpression':
      if (!entries.MemberExpression) break;
      return entries.MemberExpression(
        foldNode(fold, node.member, depth),
        foldNode(fold, node.expression, depth),
        node.computed,
        node.start,
        node.end,
      );
    case 'CallExpression':
      if (!entries.CallExpression) break;
      return entries.CallExpression(
        foldNode(fold, node.expression, depth),
        fold.list(node.arguments, depth),
        node.start,
        node.end,
      );
    case 'BindingIdentifier':
      if (!entries.BindingIdentifier) break;
      return entries.BindingIdentifier(node.name, node.start, node.end);
    case 'BinaryExpression':
      if (!entries.BinaryExpression) break;
      return entries.BinaryExpression(
        foldNode(fold, node.left, depth),
        node.operator,
        foldNode(fold, node.right, depth),
        node.start,
        node.end,
      );
    case 'NumericLiteral':
      if (!entries.NumericLiteral) break;
      return entries.NumericLiteral(node.value, node.start, node.end);
    case 'ExpressionStatement':
      if (!entries.ExpressionStatement) break;
      return entries.ExpressionStatement(foldNode(fold, node.expression, depth), node.start, node.end);
    case 'AssignmentExpression':
      if (!entries.AssignmentExpression) break;
      return entries.AssignmentExpression(
        foldNode(fold, node.left, depth),
        node.operator,
        foldNode(fold, node.right, depth),
        node.start,
        node.end,
      );
    case 'StringLiteral':
      if (!entries.StringLiteral) break;
      return entries.StringLiteral(node.value, node.start, node.end);
    case 'ThisExpression':
      if (!entries.ThisExpression) break;
      return entries.ThisExpression(node.start, node.end);
    case 'PropertyName':
      if (!entries.PropertyName) break;
      return entries.PropertyName(
        foldNode(fold, node.key, depth),
        foldNode(fold, node.value, depth),
        node.start,
        node.end,
      );
    case 'BlockStatement':
      if (!entries.BlockStatement) break;
      return entries.BlockStatement(fold.leafs(node.leafs, depth), node.start, node.end);
    case 'FunctionBody':
      if (!entries.FunctionBody) break;
      return entries.FunctionBody(
        fold.list(node.directives, depth),
        fold.leafs(node.leafs, depth),
        node.start,
        node.end,
      );
    case 'ReturnStatement':
      if (!entries.ReturnStatement) break;
      return entries.ReturnStatement(node.expression && foldNode(fold, node.expression, depth), node.start, node.end);
    case 'IfStatement':
      if (!entries.IfStatement) break;
      return entries.IfStatement(
        foldNode(fold, node.expression, depth),
        foldNode(fold, node.consequent, depth),
        node.alternate && foldNode(fold, node.alternate, depth),
        node.start,
        node.end,
      );
    case 'VariableDeclaration':
      if (!entries.VariableDeclaration) break;
      return entries.VariableDeclaration(
        foldNode(fold, node.binding, depth),
        node.initializer && foldNode(fold, node.initializer, depth),
        node.start,
        node.end,
      );
    case 'LexicalBinding':
      if (!entries.LexicalBinding) break;
      return entries.LexicalBinding(
        foldNode(fold, node.binding, depth),
        node.initializer && foldNode(fold, node.initializer, depth),
        node.start,
        node.end,
      );
    case 'LexicalDeclaration':
      if (!entries.LexicalDeclaration) break;
      return entries.LexicalDeclaration(node.isConst, fold.list(node.declarations, depth), node.start, node.end);
    case 'UnaryExpression':
      if (!entries.UnaryExpression) break;
      return entries.UnaryExpression(node.operator, foldNode(fold, node.operand, depth), node.start, node.end);
    case 'ParenthesisExpression':
      if (!entries.ParenthesisExpression) break;
      return entries.ParenthesisExpression(foldNode(fold, node.expression, depth), node.start, node.end);
    case 'VariableStatement':
      if (!entries.VariableStatement) break;
      return entries.VariableStatement(fold.list(node.declarations, depth), node.start, node.end);
    case 'ArrayLiteral':
      if (!entries.ArrayLiteral) break;
      return entries.ArrayLiteral(fold.list(node.elements, depth), node.start, node.end);
    case 'ObjectLiteral':
      if (!entries.ObjectLiteral) break;
      return entries.ObjectLiteral(fold.list(node.properties, depth), node.start, node.end);
    case 'ConditionalExpression':
      if (!entries.ConditionalExpression) break;
      return entries.ConditionalExpression(
        foldNode(fold, node.shortCircuit, depth),
        foldNode(fold, node.consequent, depth),
        foldNode(fold, node.alternate, depth),
        node.start,
        node.end,
      );
    case 'FunctionDeclaration':
      if (!entries.FunctionDeclaration) break;
      return entries.FunctionDeclaration(
        node.name && foldNode(fold, node.name, depth),
        node.generator,
        node.async,
        fold.list(node.params, depth),
        foldNode(fold, node.contents, depth),
        node.start,
        node.end,
      );
    case 'FunctionExpression':
      if (!entries.FunctionExpression) break;
      return entries.FunctionExpression(
        node.name && foldNode(fold, node.name, depth),
        node.generator,
        node.async,
        fold.list(node.params, depth),
        foldNode(fold, node.contents, depth),
        node.start,
        node.end,
      );
    case 'ArrowFunction':
      if (!entries.ArrowFunction) break;
      return entries.ArrowFunction(
        fold.field(node.params, depth),
        foldNode(fold, node.contents, depth),
        node.arrowParameters,
        node.async,
        node.start,
        node.end,
      );
    case 'BooleanLiteral':
      if (!entries.BooleanLiteral) break;
      return entries.BooleanLiteral(node.value, node.start, node.end);
    case 'NullLiteral':
      if (!entries.NullLiteral) break;
      return entries.NullLiteral(node.value, node.start, node.end);
    case 'NewExpression':
      if (!entries.NewExpression) break;
      return entries.NewExpression(
        foldNode(fold, node.expression, depth),
        fold.list(node.arguments, depth),
        node.start,
        node.end,
      );
    case 'CommaOperator':
      if (!entries.CommaOperator) break;
      return entries.CommaOperator(fold.list(node.expressions, depth), node.start, node.end);
    case 'CaseClause':
      if (!entries.CaseClause) break;
      return entries.CaseClause(
        foldNode(fold, node.expression, depth),
        fold.leafs(node.leafs, depth),
        node.start,
        node.end,
      );
    case 'MethodDefinition':
      if (!entries.MethodDefinition) break;
      return entries.MethodDefinition(
        node.async,
        node.generator,
        node.getter,
        node.setter,
        foldNode(fold, node.name, depth),
        node.propertySetParameterList && foldNode(fold, node.propertySetParameterList, depth),
        fold.list(node.uniqueFormalParameters, depth),
        foldNode(fold, node.contents, depth),
        node.start,
        node.end,
      );
    case 'ClassElement':
      if (!entries.ClassElement) break;
      return entries.ClassElement(
        fold.list(node.decorators, depth),
        node.static,
        foldNode(fold, node.method, depth),
        node.start,
        node.end,
      );
  }
  return fold.byTable(node, depth);
}
