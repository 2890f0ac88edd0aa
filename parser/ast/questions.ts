/**
 * All that the grammar may ask about a finished node, beyond its `start` and `end` and the `name` of a name. These are
 * the answers for native nodes, and each format has its own.
 */
import type { Builder } from './base.ts';
import type * as ast from './generated/language-nodes.ts';

/**
 * The native node that this one stands for, one level deep: its children are still the format's. A name is always an
 * `IdentifierReference`, and `...a` a `SpreadElement` or an `AssignmentRestElement`, where a format cannot tell more.
 */
export function shapeOf(_p: Builder, node: ast.Node): ast.Node {
  return node;
}

/** The shape of what is inside all the parentheses. */
export function bareShapeOf(_p: Builder, node: ast.Node): ast.Node {
  while (node.type === 'ParenthesisExpression') node = node.expression;
  return node;
}

/** Whether a binding or a parameter is just a name. */
export function isName(_p: Builder, node: ast.Parameter): boolean {
  return node.type === 'BindingIdentifier';
}

export function isRest(_p: Builder, node: ast.Parameter): boolean {
  return node.type === 'BindingRestElement';
}

export function isString(_p: Builder, node: ast.IdentifierName | ast.StringLiteral): boolean {
  return node.type === 'StringLiteral';
}

export function isUseStrict(_p: Builder | null, directive: ast.Directive): boolean {
  return directive.raw === 'use strict';
}

/** The specification's PropName, for the keys whose name can matter. */
export function nameOfKey(_p: Builder, key: ast.ClassElementName): string | null {
  return key.type === 'IdentifierName' ? key.name : key.type === 'StringLiteral' ? key.value : null;
}

/** The `#b` of `a.#b` and of `a?.#b`, given a bare shape. */
export function privateNameOf(_p: Builder, shape: ast.Node): ast.Node | null {
  const link = shape.type === 'OptionalExpression' ? shape.chain.chain : shape;
  const name = link.type === 'MemberExpression' ? link.expression : link.type === 'MemberChain' ? link.member : null;
  return name?.type === 'PrivateIdentifier' ? name : null;
}

/** What stands first in the head of a plain `for`, as the loop holds it. */
export function initializerOf(_p: Builder, node: ast.Node): ast.ForStatement['initializer'] {
  return node.type === 'ForBinding' ? node.declarations : (node as ast.Expression);
}
