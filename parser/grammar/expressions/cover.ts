/** Rereads an expression as the assignment target or the parameter that it turns out to cover. */

import type { Builder } from '../../ast/base.ts';
import {
  createArrayAssignmentPattern,
  createArrayBindingPattern,
  createAssignmentElement,
  createAssignmentRestElement,
  createAssignmentRestProperty,
  createBindingElement,
  createBindingIdentifier,
  createBindingRestElement,
  createBindingRestProperty,
  createInvalidExpression,
  createObjectAssignmentPattern,
  createObjectBindingPattern,
  createPropertyName,
} from '../../ast/generated/factories.ts';
import type * as ast from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { isLogicalAssignment, Token, Trait } from '../../lexer/token.ts';
import { wordOf } from '../../lexer/words.ts';
import { declare, Kind } from '../../scope/declarations.ts';
import { reportAtNode } from '../expect.ts';
import { itemsOf } from '../lists.ts';
import type { Parser } from '../parser.ts';
import { checkStrictName, Use } from './identifiers.ts';
import { excuse } from './unsettled.ts';

/** Builds a node with the same end as `node`. */
export function builderFor(p: Parser, node: ast.Node): Builder {
  return { hasOffsets: p.hasOffsets, lastEnd: node.end as number };
}

function refuse(p: Parser, code: Code, node: ast.Node): ast.InvalidExpression {
  if (node.type === 'InvalidExpression') return node;
  reportAtNode(p, code, node);
  return createInvalidExpression(builderFor(p, node), node as ast.Expression, node.start as number);
}

/** Annex B lets sloppy code assign to a call, which then fails when run; never in a pattern or with `&&=`. */
export function toSimpleTarget(
  p: Parser,
  context: Context,
  node: ast.Node,
  allowsCall: boolean,
): ast.SimpleAssignmentTarget {
  let inner = node;
  let { type } = node;
  for (; type === 'ParenthesisExpression'; type = inner.type) inner = (inner as ast.ParenthesisExpression).expression;
  if (type === 'IdentifierReference') {
    const { name } = inner as ast.IdentifierReference;
    if (context & Context.Strict && (name === 'eval' || name === 'arguments')) {
      reportAtNode(p, Code.StrictEvalArguments, inner, name);
    }
  } else if (type !== 'MemberExpression' && type !== 'SuperProperty') {
    const isWebCompatCall =
      type === 'CallExpression' && allowsCall && !(context & (Context.Strict | Context.NoWebCompat));
    if (!isWebCompatCall) return refuse(p, Code.InvalidAssignmentTarget, node);
  }
  return node as ast.SimpleAssignmentTarget;
}

/** The left side of `operator`. The head of a `for` counts as `=`. */
export function toAssignmentTarget(p: Parser, context: Context, node: ast.Node, operator: Token): ast.AssignmentTarget {
  if (operator === Token.Assign && isPattern(node)) return toPattern(p, context, node, false) as ast.AssignmentPattern;
  return toSimpleTarget(p, context, node, !isLogicalAssignment(operator));
}

/** Declares the names in it too. */
export function toParameter(p: Parser, context: Context, node: ast.Argument): ast.Parameter {
  return toItem(p, context, node, true) as ast.Parameter;
}

function isPattern({ type }: ast.Node): boolean {
  return type === 'ArrayLiteral' || type === 'ObjectLiteral';
}

function isAssignmentPattern({ type }: ast.Node): boolean {
  return type === 'ArrayAssignmentPattern' || type === 'ObjectAssignmentPattern';
}

/**
 * The two kinds of pattern have one shape, and so one conversion, which the types cannot follow. A parameter may have
 * been made an assignment pattern first, as in `([a] = b) => {}`.
 */
function toPattern(p: Parser, context: Context, node: ast.Node, isBinding: boolean): ast.Node {
  const at = builderFor(p, node);
  const start = node.start as number;
  switch (node.type) {
    case 'ArrayLiteral':
    case 'ArrayAssignmentPattern':
      return (isBinding ? createArrayBindingPattern : createArrayAssignmentPattern)(
        at,
        toItems(p, context, node.elements, isBinding),
        start,
      );
    case 'ObjectLiteral':
    case 'ObjectAssignmentPattern':
      return (isBinding ? createObjectBindingPattern : createObjectAssignmentPattern)(
        at,
        toItems(p, context, node.properties, isBinding),
        start,
      );
    case 'IdentifierReference':
      if (isBinding) return toBindingIdentifier(p, context, node);
  }
  return isBinding ? refuse(p, Code.InvalidParameter, node) : toSimpleTarget(p, context, node, false);
}

function toItems(p: Parser, context: Context, list: ast.Node[], isBinding: boolean): never[] {
  const items = itemsOf(p, list).slice();
  for (let index = 0; index < items.length; index++) items[index] = toItem(p, context, items[index], isBinding);
  return items as never[];
}

function toBindingIdentifier(p: Parser, context: Context, node: ast.IdentifierReference): ast.BindingIdentifier {
  const { name, start = -1, end = -1 } = node;
  const word = wordOf(p, name);
  // The rules that a reference shares with a binding have been checked.
  if (word.token & Trait.Guarded && context & Context.Strict) checkStrictName(p, word, Use.Binding, start, end);
  if (name !== '') declare(p, word, Kind.Parameter, start, end);
  return createBindingIdentifier(builderFor(p, node), name, start);
}

/** An element, a property or a parameter. */
function toItem(p: Parser, context: Context, node: ast.Node, isBinding: boolean): ast.Node {
  const at = builderFor(p, node);
  const start = node.start as number;
  const wasUnsettled = excuse(p, node);
  switch (node.type) {
    case 'Elison':
      return node;
    case 'PropertyName':
      return createPropertyName(at, node.key, toItem(p, context, node.value, isBinding) as ast.BindingItem, start);
    case 'AssignmentExpression':
    case 'AssignmentElement':
    case 'CoverInitializedName': {
      if ('operator' in node && node.operator !== '=') break;
      const isDone = !isBinding && isAssignmentPattern(node.left);
      const left = (isDone ? node.left : toPattern(p, context, node.left, isBinding)) as never;
      return (isBinding ? createBindingElement : createAssignmentElement)(at, left, node.right, start);
    }
    case 'SpreadElement':
    case 'AssignmentRestElement':
    case 'SpreadProperty':
    case 'AssignmentRestProperty': {
      const isProperty = node.type === 'SpreadProperty' || node.type === 'AssignmentRestProperty';
      const { argument } = node;
      if (wasUnsettled) reportAtNode(p, Code.RestNotLast, node);
      const isInvalid = argument.type === 'AssignmentExpression' || (isProperty && isPattern(argument));
      const target = (
        isInvalid ? refuse(p, Code.InvalidRest, argument) : toPattern(p, context, argument, isBinding)
      ) as never;
      if (isBinding) return (isProperty ? createBindingRestProperty : createBindingRestElement)(at, target, start);
      return (isProperty ? createAssignmentRestProperty : createAssignmentRestElement)(at, target, start);
    }
  }
  return toPattern(p, context, node, isBinding);
}
