// Generated from the tables in parser/ast by `npm run generate`. Do not edit.

import { isExtended } from '../../../ast/fields.ts';
import type { Node } from '../../../ast/generated/language-nodes.ts';
import { WITH_LANGUAGES } from '../../../build-flags.ts';
import { DEEPEST_RECURSION, type Fold, foldByFields, foldLeafs, foldList, numberOf } from '../fold.ts';

/** Converts a node and all below it. Each case sees one shape of node, so V8 reads its fields without a look-up. */
export function foldNode(fold: Fold, input: Node, depth: number): unknown {
  const node = input as Node & { start: number; end: number };
  const { entries } = fold;
  const { type } = node;
  if (++depth >= DEEPEST_RECURSION || (WITH_LANGUAGES && isExtended(node))) return foldByFields(fold, node, depth);
  if (type === 'IdentifierReference' && entries.IdentifierReference) {
    return entries.IdentifierReference(node.name, node.start, node.end);
  }
  if (type === 'IdentifierName' && entries.IdentifierName) {
    return entries.IdentifierName(node.name, node.start, node.end);
  }
  if (type === 'MemberExpression' && entries.MemberExpression) {
    return entries.MemberExpression(
      foldNode(fold, node.member, depth),
      foldNode(fold, node.expression, depth),
      node.computed,
      node.start,
      node.end,
    );
  }
  if (type === 'BindingIdentifier' && entries.BindingIdentifier) {
    return entries.BindingIdentifier(node.name, node.start, node.end);
  }
  const entry: unknown = entries[type];
  if (typeof entry === 'function') {
    switch (type) {
      case 'CallExpression':
      case 'NewExpression':
        return entry.call(
          entries,
          foldNode(fold, node.expression, depth),
          foldList(fold, node.arguments, depth),
          node.start,
          node.end,
        );
      case 'BinaryExpression':
      case 'AssignmentExpression':
        return entry.call(
          entries,
          foldNode(fold, node.left, depth),
          node.operator,
          foldNode(fold, node.right, depth),
          node.start,
          node.end,
        );
      case 'NumericLiteral':
        return entry.call(entries, numberOf(node.value), node.start, node.end);
      case 'ExpressionStatement':
      case 'ParenthesisExpression':
        return entry.call(entries, foldNode(fold, node.expression, depth), node.start, node.end);
      case 'StringLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
        return entry.call(entries, node.value, node.start, node.end);
      case 'ThisExpression':
        return entry.call(entries, node.start, node.end);
      case 'PropertyName':
        return entry.call(
          entries,
          foldNode(fold, node.key, depth),
          foldNode(fold, node.value, depth),
          node.start,
          node.end,
        );
      case 'BlockStatement':
        return entry.call(entries, foldLeafs(fold, node.leafs, depth), node.start, node.end);
      case 'FunctionBody':
        return entry.call(
          entries,
          foldList(fold, node.directives, depth),
          foldLeafs(fold, node.leafs, depth),
          node.start,
          node.end,
        );
      case 'ReturnStatement':
        return entry.call(entries, node.expression && foldNode(fold, node.expression, depth), node.start, node.end);
      case 'IfStatement':
        return entry.call(
          entries,
          foldNode(fold, node.expression, depth),
          foldNode(fold, node.consequent, depth),
          node.alternate && foldNode(fold, node.alternate, depth),
          node.start,
          node.end,
        );
      case 'VariableDeclaration':
      case 'LexicalBinding':
        return entry.call(
          entries,
          foldNode(fold, node.binding, depth),
          node.initializer && foldNode(fold, node.initializer, depth),
          node.start,
          node.end,
        );
      case 'LexicalDeclaration':
        return entry.call(entries, node.isConst, foldList(fold, node.declarations, depth), node.start, node.end);
      case 'UnaryExpression':
        return entry.call(entries, node.operator, foldNode(fold, node.operand, depth), node.start, node.end);
      case 'VariableStatement':
        return entry.call(entries, foldList(fold, node.declarations, depth), node.start, node.end);
      case 'ArrayLiteral':
        return entry.call(entries, foldList(fold, node.elements, depth), node.start, node.end);
      case 'ObjectLiteral':
        return entry.call(entries, foldList(fold, node.properties, depth), node.start, node.end);
      case 'ConditionalExpression':
        return entry.call(
          entries,
          foldNode(fold, node.shortCircuit, depth),
          foldNode(fold, node.consequent, depth),
          foldNode(fold, node.alternate, depth),
          node.start,
          node.end,
        );
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return entry.call(
          entries,
          node.name && foldNode(fold, node.name, depth),
          node.generator,
          node.async,
          foldList(fold, node.params, depth),
          foldNode(fold, node.contents, depth),
          node.start,
          node.end,
        );
    }
  }
  return foldByFields(fold, node, depth);
}
