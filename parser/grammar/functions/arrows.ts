/** Arrow functions, and the expressions that cover their heads: parentheses, and calls of `async`. */

import {
  createArrowFunction,
  createCallExpression,
  createCommaOperator,
  createIdentifierReference,
  createInvalidExpression,
  createParenthesisExpression,
} from '../../ast/generated/factories.ts';
import type {
  Argument,
  ArrowFunction,
  AssignmentOperand,
  BindingIdentifier,
  Expression,
  IdentifierReference,
} from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { closeFunctionScope } from '../../scope/declarations.ts';
import { close, expect, missingAt, refuseType, take, unexpected } from '../expect.ts';
import { builderFor, toParameter } from '../expressions/cover.ts';
import { parseIdentifierReference } from '../expressions/identifiers.ts';
import { parseArguments } from '../expressions/members.ts';
import { Place } from '../expressions/operands.ts';
import { parseAssignment } from '../expressions/operators.ts';
import { parseArgument } from '../expressions/primary.ts';
import { itemsOf } from '../lists.ts';
import { enter, type Parser, Weight } from '../parser.ts';
import { checkParameters, checkSuspension, parseFunctionBody } from './bodies.ts';
import { parseFunctionExpression } from './functions.ts';

/** CoverParenthesizedExpressionAndArrowParameterList. */
export function parseParenthesized(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  next(p);
  enter(p, Weight.Light);
  const itemsStart = p.start;
  let cover: Argument[] | Expression | null = null;
  if (p.token !== Token.RightParen && p.token !== Token.Ellipsis) {
    cover = parseAssignment(p, (context & ~Context.NoIn) | Context.InParentheses);
  }
  if (cover !== null && take(p, Token.RightParen)) {
    if (p.token === Token.Arrow) cover = [cover as AssignmentOperand];
  } else cover = parseCoverList(p, context, cover as AssignmentOperand | null, start, itemsStart);
  p.depth -= Weight.Light;
  return Array.isArray(cover)
    ? parseArrow(p, context, place, cover, false, start)
    : createParenthesisExpression(p, cover, start);
}

/** Parses the rest through the `)`. Gives the items if `=>` follows, and otherwise the expression that they make. */
function parseCoverList(
  p: Parser,
  context: Context,
  first: Argument | null,
  start: number,
  itemsStart: number,
): Argument[] | Expression {
  const items: Argument[] = first === null ? [] : [first];
  let hasRest = false;
  let wantsItem = first === null;
  enter(p, Weight.Light);
  for (;;) {
    if (!wantsItem) {
      if (p.token === Token.Colon && p.start === p.lastEnd) refuseType(p);
      wantsItem = take(p, Token.Comma);
    }
    if (!wantsItem || p.token === Token.RightParen) break;
    hasRest ||= p.token === Token.Ellipsis;
    items.push(parseArgument(p, (context & ~Context.NoIn) | Context.InParentheses));
    wantsItem = false;
  }
  p.depth -= Weight.Light;
  const inside = { hasOffsets: p.hasOffsets, lastEnd: wantsItem ? p.start : p.lastEnd };
  close(p, context, Token.RightParen, start);
  if (p.token === Token.Arrow) return items;

  // Only parameters can be empty, end in a comma or have a rest.
  if (wantsItem || hasRest) unexpected(p, "'=>'");
  if (wantsItem) items.push(createIdentifierReference(inside, '', inside.lastEnd));
  const operands = hasRest ? items.map((item) => withoutSpread(p, item)) : (items.slice() as AssignmentOperand[]);
  return operands.length > 1 ? createCommaOperator(inside, operands, itemsStart) : operands[0];
}

function withoutSpread(p: Parser, item: Argument): AssignmentOperand {
  return item.type === 'SpreadElement'
    ? createInvalidExpression(builderFor(p, item), item.argument, item.start as number)
    : item;
}

/** Whatever starts with the word `async`: a function, an arrow, a call, or just that name. */
export function parseAsyncStart(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  const name = parseIdentifierReference(p, context);
  const { token } = p;
  if (token === Token.Arrow) return parseArrow(p, context, place, name, false, start);
  if (p.newline) return name;
  if (token === Token.Function) return parseFunctionExpression(p, context, true, start);
  // `for await (async of a)` has no arrow.
  if (token & Trait.Identifier && (token !== Token.Of || peek(p) === Token.Arrow)) {
    return parseArrow(p, context, place, parseIdentifierReference(p, context), true, start);
  }
  if (token !== Token.LeftParen || place === Place.Callee) return name;
  const items = parseArguments(p, context);
  if (p.token === Token.Arrow) return parseArrow(p, context, place, itemsOf(p, items), true, start);
  return createCallExpression(p, name, items, start);
}

function toParameters(p: Parser, context: Context, head: IdentifierReference | Argument[]): ArrowFunction['params'] {
  if (!Array.isArray(head)) return toParameter(p, context, head) as BindingIdentifier;
  return head.map((item) => toParameter(p, context, item));
}

const inherited: Context =
  Context.Options | Context.NewTarget | Context.SuperProperty | Context.SuperCall | Context.NoArguments;

/** From the `=>`, given what stands before it. */
export function parseArrow(
  p: Parser,
  context: Context,
  place: number,
  head: IdentifierReference | Argument[],
  isAsync: boolean,
  start: number,
): AssignmentOperand {
  const { logTop: base, suspendAt, awaitNameAt } = p;
  const params = toParameters(p, context, head);
  checkSuspension(p, start);
  if (isAsync && awaitNameAt >= start) report(p, Code.AwaitInParameters, awaitNameAt, awaitNameAt + 5);
  if (p.token === Token.Arrow) {
    if (p.newline) reportAtToken(p, Code.LineBreakNotAllowed, "before '=>'");
    if (place > Place.Link) reportAtToken(p, Code.NeedsParentheses, 'An arrow function');
  }
  const hasArrow = expect(p, context, Token.Arrow) >= 0;

  const isList = Array.isArray(params);
  const inner = (context & inherited) | (isAsync ? Context.Await : Context.None);
  let contents: ArrowFunction['contents'];
  enter(p, isAsync ? Weight.Heavy + Weight.Light : Weight.Light);
  if (p.token === Token.LeftBrace) contents = parseFunctionBody(p, inner, base, isList ? params : null, true, null);
  else {
    checkParameters(p, base, true);
    contents =
      hasArrow || !p.newline
        ? parseAssignment(p, inner | (context & (Context.NoIn | Context.InAny)))
        : createIdentifierReference(p, '', missingAt(p));
  }
  p.depth -= isAsync ? Weight.Heavy + Weight.Light : Weight.Light;
  closeFunctionScope(p, base);
  p.suspendAt = suspendAt;
  p.awaitNameAt = awaitNameAt;
  p.operandEnd = p.lastEnd;
  const arrow = createArrowFunction(p, params, contents, isList, isAsync, start);
  return place <= Place.Link ? arrow : createInvalidExpression(p, arrow, start);
}
