/** Arrow functions with types. Their parameters are covered by an expression, as ECMAScript's are. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../../ast/offsets.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { take } from '../expect.ts';
import { refuse, toParameter } from '../expressions/cover.ts';
import { parseIdentifierReference } from '../expressions/identifiers.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { parseArgument } from '../expressions/primary.ts';
import { postpone } from '../expressions/unsettled.ts';
import { coverParameters } from '../functions/arrow-covers.ts';
import { ArrowHead, parseArrow } from '../functions/arrows.ts';
import {
  createBindingElement,
  createBindingIdentifier,
  createCallExpression,
  createInvalidExpression,
  shapeOf,
} from '../generated/builders.ts';
import {
  addAnnotation,
  addSignature,
  addTypeArguments,
  createTSTypeParameterInstantiation,
} from '../generated/type-builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import { endingAt, type Parser } from '../parser.ts';
import { parseTypeParameters, toTypeArguments } from './generics.ts';
import { lenientBuilders, withoutRestDefault } from './lenient.ts';
import { parseReturnType } from './signatures.ts';
import { isYes, lookPast, rememberBody, Verdict } from './speculation.ts';
import { parseAnnotation } from './types.ts';

/** An item in parentheses that has a `?` or a type, and so can only be a parameter. It stands among nodes until then. */
class TypedItem {
  declare readonly item: ast.Argument;
  declare readonly isOptional: boolean;
  declare readonly annotation: ast.TSTypeAnnotation | null;
  declare readonly annotationEnd: number;
  declare readonly initializer: ast.AssignmentOperand | null;
  declare readonly end: number;

  /** From the `?` or `:`. */
  constructor(p: Parser, context: Context, item: ast.Argument) {
    this.item = item;
    this.isOptional = take(p, Token.Question);
    this.annotation = parseAnnotation(p, context);
    this.annotationEnd = p.lastEnd;
    this.initializer = take(p, Token.Assign) ? parseOperand(p, context, Place.Far) : null;
    this.end = p.lastEnd;
  }
}

/** Whether the current token is the `?` of `(a?) => b`, and so starts no conditional. */
export function marksOptional(p: Parser, context: Context): boolean {
  if (p.token !== Token.Question || !(context & Context.InParentheses)) return false;
  const after = peek(p);
  return after === Token.Colon || after === Token.Comma || after === Token.RightParen || after === Token.Assign;
}

/** Takes what may follow an item between the parentheses. */
export function withType(p: Parser, context: Context, item: ast.Argument): ast.Argument {
  if (p.token !== Token.Colon && p.token !== Token.Question) return item;
  const typed = new TypedItem(p, (context & ~Context.Restrictions) | Context.InParentheses, item);
  if ((p.token as Token) === Token.Comma && shapeOf(p, item).type === 'SpreadElement') postpone(p, item, null);
  return typed as unknown as ast.Argument;
}

function toPlainParameter(p: Parser, context: Context, item: ast.Argument): ast.Parameter {
  const { type, start = -1, end = -1 } = shapeOf(p, item);
  return type === 'ThisExpression'
    ? createBindingIdentifier(endingAt(p, end), 'this', start)
    : toParameter(p, context, item);
}

export function toTypedParameter(p: Parser, context: Context, node: ast.Argument | TypedItem): ast.Parameter {
  if (!(node instanceof TypedItem))
    return toPlainParameter(p, context, p.leniency ? withoutRestDefault(p, node) : node);
  const { item, initializer } = node;
  const { type, start = -1 } = shapeOf(p, item);
  const binding =
    type === 'AssignmentExpression' ? refuse(p, Code.InvalidParameter, item) : toPlainParameter(p, context, item);
  const annotated = addAnnotation(
    endingAt(p, node.annotationEnd),
    binding as ast.Binding,
    node.isOptional,
    node.annotation,
    start,
  );
  if (initializer === null) return annotated;
  if (type !== 'SpreadElement') return createBindingElement(endingAt(p, node.end), annotated, initializer, start);
  if (p.leniency) return lenientBuilders(p).respan(endingAt(p, node.end), annotated, start);
  report(p, Code.InvalidRest, start, node.end);
  return createInvalidExpression(endingAt(p, node.end), initializer, start);
}

/**
 * In `a ? (b) : c => d` the `:` is the conditional's, and in `a ? (b) : c => d : e` it starts a return type. Only what
 * follows the body tells.
 */
function tryReturnType(p: Parser, context: Context): Verdict {
  parseReturnType(p, context, Token.Colon);
  if (p.token !== Token.Arrow) return Verdict.No;
  parseArrow(p, context, Place.Whole, new ArrowHead([], (context & Context.Await) !== 0, p.start));
  return (p.token as Token) === Token.Colon ? Verdict.Yes : Verdict.No;
}

/** After the `)` of items that may also be an expression. */
export function hasReturnType(
  p: Parser,
  context: Context,
  place: number,
  items: ast.Argument[],
  isAsync: boolean,
): boolean {
  if (p.token !== Token.Colon || place > Place.Link) return false;
  if (!coverParameters(p, items)) return false;
  if (!(context & Context.Consequent)) return true;
  return isYes(p, lookPast(p, isAsync ? context | Context.Await : context & ~Context.Await, tryReturnType));
}

export function hasTypedItem(items: ast.Argument[]): boolean {
  return items.some((item) => item instanceof TypedItem);
}

/** After the `)`. If no arrow comes, `parseArrow` reports that, and a half-typed signature keeps its tree. */
export function parseTypedHead(
  p: Parser,
  context: Context,
  items: ast.Argument[],
  isAsync: boolean,
  start: number,
): ArrowHead {
  const head = new ArrowHead(items, isAsync, start);
  if (p.token === Token.Colon) head.returnType = parseReturnType(p, context, Token.Colon);
  return head;
}

export function finishTypedArrow(p: Parser, arrow: ast.ArrowFunction, head: ArrowHead): ast.ArrowFunction {
  const { typeParameters = null, returnType = null } = head;
  if (p.isLooking) rememberBody(p, head);
  return typeParameters === null && returnType === null
    ? arrow
    : addSignature(p, arrow, typeParameters, returnType, head.start);
}

const asyncArguments: ListRule<ast.Argument> = {
  kind: ListKind.Names,
  closer: Token.RightParen,
  starts: Trait.Expression | Trait.Rest,
  weight: Weight.AsyncArguments,
  item: 'an expression',
  parseItem: (p, context) => withType(p, context, parseArgument(p, context)),
};

function tryAsyncTypeParameters(p: Parser, context: Context): Verdict {
  next(p);
  parseTypeParameters(p, context, false);
  return p.token === Token.LeftParen ? Verdict.Yes : Verdict.No;
}

/** Whether the current `async` has what may be parameters after it. */
export function startsAsyncCover(p: Parser, context: Context): boolean {
  const after = peek(p);
  if (p.peekedNewline) return false;
  return after === Token.LeftParen || (after === Token.Less && isYes(p, lookPast(p, context, tryAsyncTypeParameters)));
}

/** `async (a)` and `async <A>(a)`: a call, or the head of an arrow. */
export function parseAsyncCover(p: Parser, context: Context, place: number): ast.CallExpression | ArrowHead {
  const { start } = p;
  const name = parseIdentifierReference(p, context);
  const typeParameters = parseTypeParameters(p, context, false);
  const items = parseList(p, context | Context.InParentheses, asyncArguments, HERE, p.indent);
  const types = typeParameters === null ? [] : toTypeArguments(p, typeParameters);
  if (
    types === null ||
    p.token === Token.Arrow ||
    hasTypedItem(items) ||
    hasReturnType(p, context, place, items, true)
  ) {
    const head = parseTypedHead(p, context, items, true, start);
    if (typeParameters !== null) head.typeParameters = typeParameters;
    return head;
  }
  const call = createCallExpression(p, name, items, start);
  if (typeParameters === null) return call;
  const typeArguments = createTSTypeParameterInstantiation(
    endingAt(p, endOf(typeParameters) as number),
    types,
    startOf(typeParameters) as number,
  );
  return addTypeArguments(p, call, typeArguments, start);
}
