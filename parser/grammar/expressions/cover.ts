/** Rereads an expression as the assignment target or the parameter that it turns out to cover. */

import type { Builder } from '../../ast/base.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { isLogicalAssignment, Token, Trait } from '../../lexer/token.ts';
import { wordOf } from '../../lexer/words.ts';
import { reportAtNode } from '../expect.ts';
import {
  bareShapeOf,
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
  isName,
  shapeOf,
} from '../generated/builders.ts';
import { itemsOf } from '../lists.ts';
import type { Parser } from '../parser.ts';
import { endingAt } from '../parser.ts';
import { isAssertion, withoutAssertions } from '../typescript/expressions.ts';
import { isLenientTarget } from '../typescript/lenient.ts';
import { checkStrictName, Use } from './identifiers.ts';
import { excuse } from './unsettled.ts';

export function refuse(p: Parser, code: Code, node: ast.Node): ast.InvalidExpression {
  const shape = shapeOf(p, node);
  if (shape.type === 'InvalidExpression') return shape;
  reportAtNode(p, code, shape);
  return createInvalidExpression(endingAt(p, shape.end as number), node as ast.Expression, shape.start as number);
}

/** Annex B lets sloppy code assign to a call, which then fails when run; never in a pattern or with `&&=`. */
export function toSimpleTarget(
  p: Parser,
  context: Context,
  node: ast.Node,
  allowsCall: boolean,
): ast.SimpleAssignmentTarget {
  const inner = readsTypes(p) ? withoutAssertions(p, node) : bareShapeOf(p, node);
  const { type } = inner;
  if (type === 'IdentifierReference') {
    const { name } = inner;
    if (context & Context.Strict && (name === 'eval' || name === 'arguments')) {
      reportAtNode(p, Code.StrictEvalArguments, inner, name);
    }
  } else if (type !== 'MemberExpression' && type !== 'SuperProperty') {
    const isWebCompatCall =
      type === 'CallExpression' && allowsCall && !readsTypes(p) && !(context & (Context.Strict | Context.NoWebCompat));
    if (!isWebCompatCall) return refuse(p, Code.InvalidAssignmentTarget, node);
    needEdition(p, Edition.ES2026, 'An assignment to a call', inner.start as number, inner.end);
  }
  return node as ast.SimpleAssignmentTarget;
}

/** What follows `++` or `--`. TypeScript has `++(<A>b)`, but no `++<A>b`. */
export function toPrefixTarget(p: Parser, context: Context, node: ast.Node): ast.SimpleAssignmentTarget {
  if (readsTypes(p) && isAssertion(shapeOf(p, node))) return refuse(p, Code.InvalidAssignmentTarget, node);
  return toSimpleTarget(p, context, node, true);
}

/** The left side of `operator`. The head of a `for` counts as `=`. */
export function toAssignmentTarget(p: Parser, context: Context, node: ast.Node, operator: Token): ast.AssignmentTarget {
  if ((operator === Token.Assign || (readsTypes(p) && p.leniency)) && isPattern(shapeOf(p, node))) {
    return toPattern(p, context, node, false) as ast.AssignmentPattern;
  }
  if (readsTypes(p) && p.leniency && isLenientTarget(p, node)) return node as ast.AssignmentTarget;
  if (readsTypes(p) && p.token & Trait.Tail && isAssertion(shapeOf(p, node)))
    return refuse(p, Code.InvalidAssignmentTarget, node);
  return toSimpleTarget(p, context, node, !isLogicalAssignment(operator));
}

/** Declares the names in it too. */
export function toParameter(p: Parser, context: Context, node: ast.Argument): ast.Parameter {
  return toItem(p, context, node, true, false) as ast.Parameter;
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
  const shape = shapeOf(p, node);
  const isArray = shape.type === 'ArrayLiteral' || shape.type === 'ArrayAssignmentPattern';
  if (!isArray && shape.type !== 'ObjectLiteral' && shape.type !== 'ObjectAssignmentPattern') {
    if (!isBinding) return toSimpleTarget(p, context, node, false);
    if (shape.type !== 'IdentifierReference') return refuse(p, Code.InvalidParameter, node);
    return toBindingIdentifier(p, context, shape);
  }
  needEdition(p, Edition.ES2015, 'Destructuring', shape.start as number, shape.end);
  const items = itemsOf<ast.Node>(p, isArray ? shape.elements : shape.properties).slice();
  for (let index = 0; index < items.length; index++) {
    items[index] = toItem(p, context, items[index], isBinding, !isArray);
  }
  return createPattern(endingAt(p, shape.end as number), items as never[], isArray, isBinding, shape.start as number);
}

function createPattern(at: Builder, items: never[], isArray: boolean, isBinding: boolean, start: number): ast.Node {
  if (isArray) return (isBinding ? createArrayBindingPattern : createArrayAssignmentPattern)(at, items, start);
  return (isBinding ? createObjectBindingPattern : createObjectAssignmentPattern)(at, items, start);
}

function toBindingIdentifier(p: Parser, context: Context, shape: ast.IdentifierReference): ast.BindingIdentifier {
  const { name, start = -1, end = -1 } = shape;
  const word = wordOf(p, name);
  // The rules that a reference shares with a binding have been checked.
  if (word.token & Trait.Guarded && context & Context.Strict) checkStrictName(p, word, Use.Binding, start, end);
  if (name !== '') declare(p, word, Kind.Parameter, start, end);
  return createBindingIdentifier(endingAt(p, end), name, start);
}

/** An element, a property or a parameter. */
function toItem(p: Parser, context: Context, node: ast.Node, isBinding: boolean, isProperty: boolean): ast.Node {
  const shape = shapeOf(p, node);
  const at = endingAt(p, shape.end as number);
  const start = shape.start as number;
  const wasUnsettled = excuse(p, shape);
  switch (shape.type) {
    case 'Elison':
      return node;
    case 'PropertyName': {
      const value = toItem(p, context, shape.value, isBinding, false);
      return createPropertyName(at, shape.key, value as ast.BindingItem, start);
    }
    case 'AssignmentExpression':
    case 'AssignmentElement':
    case 'CoverInitializedName': {
      if ('operator' in shape && shape.operator !== '=') break;
      const isDone = !isBinding && isAssignmentPattern(shapeOf(p, shape.left));
      const left = (isDone ? shape.left : toPattern(p, context, shape.left, isBinding)) as never;
      return (isBinding ? createBindingElement : createAssignmentElement)(at, left, shape.right, start);
    }
    case 'SpreadElement':
    case 'AssignmentRestElement':
    case 'SpreadProperty':
    case 'AssignmentRestProperty': {
      if (wasUnsettled) reportAtNode(p, Code.RestNotLast, shape);
      if (readsTypes(p) && p.leniency && isBinding)
        return createRest(at, toItem(p, context, shape.argument, true, false) as never, isProperty, true, start);
      if (WITH_DIALECTS && isBinding && !isName(p, shape.argument as never))
        needEdition(p, Edition.ES2016, 'A pattern as a rest binding', start, shape.end);
      const target = canBeRest(shapeOf(p, shape.argument), isProperty && !(readsTypes(p) && p.leniency))
        ? toPattern(p, context, shape.argument, isBinding)
        : refuse(p, Code.InvalidRest, shape.argument);
      return createRest(at, target as never, isProperty, isBinding, start);
    }
  }
  return toPattern(p, context, node, isBinding);
}

function canBeRest(shape: ast.Node, isProperty: boolean): boolean {
  return shape.type !== 'AssignmentExpression' && !(isProperty && isPattern(shape));
}

function createRest(at: Builder, target: never, isProperty: boolean, isBinding: boolean, start: number): ast.Node {
  if (isBinding) return (isProperty ? createBindingRestProperty : createBindingRestElement)(at, target, start);
  return (isProperty ? createAssignmentRestProperty : createAssignmentRestElement)(at, target, start);
}
