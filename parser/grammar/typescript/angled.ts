/** The expressions that start with `<`: a generic arrow, and either a type assertion or, in TSX, an element. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { readsJsx, WITH_DIALECTS } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import type { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { unexpected } from '../expect.ts';
import { parseOptionalChain, parseSuffixes } from '../expressions/members.ts';
import { Place, parseOperand, parsePostfix } from '../expressions/operands.ts';
import { ArrowHead, parseParenthesized } from '../functions/arrows.ts';
import { createInvalidExpression } from '../generated/builders.ts';
import { createTSTypeAssertion } from '../generated/type-builders.ts';
import { parseElements } from '../jsx/elements.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseTypedHead } from './arrows.ts';
import { parseAssertedType } from './expressions.ts';
import { closeAngle, openAngle, parseTypeParameters, toTypeArguments } from './generics.ts';
import { attemptsOf, isYes, lookPast, Verdict } from './speculation.ts';

function parseAngledType(p: Parser, context: Context): ast.TSType {
  const start = openAngle(p);
  const type = parseAssertedType(p, context);
  closeAngle(p, context, start);
  return type;
}

function tryAngledType(p: Parser, context: Context): Verdict {
  parseAngledType(p, context);
  return Verdict.Yes;
}

/**
 * These are type parameters: `<A,`, `<A =`, `<A extends B` and `<const A …`, but `<A extends B ? C : D>` is an assertion.
 * `<A>(` may be either, but not in TSX, where `<A extends>` and `<A extends=…>` are tags too.
 */
function startsTypeParameters(p: Parser, context: Context): boolean {
  const distance = peek(p) === Token.Const ? 2 : 1;
  if (!(peek(p, distance) & Trait.Identifier)) return false;
  const after = peek(p, distance + 1);
  if (after === Token.Comma || after === Token.Assign) return true;
  if (after !== Token.Extends)
    return !readsJsx(p) && after === Token.Greater && peek(p, distance + 2) === Token.LeftParen;
  if (!readsJsx(p)) return !isYes(p, lookPast(p, context, tryAngledType));
  const last = peek(p, distance + 2);
  return last !== Token.Assign && last !== Token.Greater && last !== Token.Slash;
}

/** It takes the later `<T>(a) => b` of a file for its children, none of which need read on to the same error again. */
function tryElement(p: Parser, context: Context): Verdict {
  const { unclosedTags } = attemptsOf(p);
  if (unclosedTags.has(p.start)) return Verdict.No;
  try {
    parseElements(p, context);
    return Verdict.Yes;
  } catch (error) {
    for (let tag = p.openTag; tag !== null; tag = tag.outer) unclosedTags.add(tag.start);
    throw error;
  }
}

/** The element goes first, since `<b>(a) => c</b>` is one. */
function tryArrowForTag(p: Parser, context: Context): Verdict {
  if (lookPast(p, context, tryElement) === Verdict.Yes) return Verdict.No;
  parseTypeParameters(p, context, false);
  parseParenthesized(p, context, Place.Whole);
  return p.token === Token.Arrow ? Verdict.Yes : Verdict.No;
}

/** Whether this `<A>(` or `<const A>(` starts an arrow. */
function startsArrowForTag(p: Parser, context: Context): boolean {
  const distance = peek(p) === Token.Const ? 2 : 1;
  if (!(peek(p, distance) & Trait.Identifier) || peek(p, distance + 1) !== Token.Greater) return false;
  return peek(p, distance + 2) === Token.LeftParen && isYes(p, lookPast(p, context, tryArrowForTag));
}

function parseTagAsBabel(p: Parser, context: Context, place: number): ast.AssignmentOperand | ArrowHead {
  const { start } = p;
  if (place <= Place.Link && startsArrowForTag(p, context)) return parseGeneric(p, context, place);
  return parseAfterPrimary(p, context, parseElements(p, context), start);
}

export function parseAngled(p: Parser, context: Context, place: number): ast.AssignmentOperand | ArrowHead {
  if (startsTypeParameters(p, context)) return parseGeneric(p, context, place);
  if (readsJsx(p))
    return WITH_DIALECTS && p.followsBabel ? parseTagAsBabel(p, context, place) : parseElements(p, context);
  const { start } = p;
  return finishAssertion(p, parseAngledType(p, context), parseOperand(p, context, Place.Unary), start);
}

function finishAssertion(
  p: Parser,
  type: ast.TSType,
  operand: ast.AssignmentOperand,
  start: number,
): ast.TSTypeAssertion {
  if (p.token === Token.Exponent) report(p, Code.UnaryBeforeExponent, start, p.lastEnd);
  return createTSTypeAssertion(p, type, operand as ast.UnaryOperand, start);
}

/** `<A>(b)` is read once, and is an assertion if no arrow comes. */
function parseGeneric(p: Parser, context: Context, place: number): ast.AssignmentOperand | ArrowHead {
  const { start } = p;
  const mayAssert = peek(p, 2) === Token.Greater;
  const typeParameters = parseTypeParameters(p, context, false) as ast.TSTypeParameterDeclaration;
  // `parseOperand` puts the depth back.
  descend(p, Weight.Detour);
  const operandStart = p.start;
  const hasParentheses = p.token === Token.LeftParen || unexpected(p, "'('").seek(p, context, Token.LeftParen);
  const cover = hasParentheses ? parseParenthesized(p, context, place) : parseTypedHead(p, context, [], false, start);
  if (cover instanceof ArrowHead) {
    const head = new ArrowHead(cover.cover, false, start);
    head.typeParameters = typeParameters;
    head.returnType = cover.returnType;
    return head;
  }
  const types = mayAssert ? toTypeArguments(p, typeParameters) : null;
  if (types !== null) return finishAssertion(p, types[0], parseAfterPrimary(p, context, cover, operandStart), start);
  unexpected(p, "'=>'");
  return createInvalidExpression(p, cover, start);
}

/** What `parseOperand` takes after a primary expression. It does so itself, to spare a frame. */
function parseAfterPrimary(
  p: Parser,
  context: Context,
  primary: ast.AssignmentOperand,
  start: number,
): ast.AssignmentOperand {
  let node = parseSuffixes(p, context, primary, start, true);
  while (p.token === Token.QuestionDot)
    node = parseSuffixes(p, context, parseOptionalChain(p, context, node, start), start, true);
  const isPostfix = (p.token === Token.Increment || p.token === Token.Decrement) && !p.newline;
  return isPostfix ? parsePostfix(p, context, node, start) : node;
}
