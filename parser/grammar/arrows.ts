/** Arrow functions, and the expressions that cover their heads: parentheses, and calls of `async`. */
import {
  createArrowFunction,
  createCallExpression,
  createCommaOperator,
  createIdentifierReference,
  createInvalidExpression,
  createParenthesisExpression,
} from '../ast/factories.ts';
import type {
  Argument,
  ArrowFunction,
  AssignmentOperand,
  BindingIdentifier,
  Expression,
  IdentifierReference,
} from '../ast/nodes.ts';
import { Context } from '../lexer/context.ts';
import { report, reportAtToken } from '../lexer/lexer.ts';
import { next, peek } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { closeFunctionScope } from '../scope/declarations.ts';
import { builderFor, toParameter } from './cover.ts';
import { close, expect, missingAt, refuseType, take, unexpected } from './expect.ts';
import { parseAssignment } from './expressions.ts';
import { checkParameters, checkSuspension, parseFunctionBody } from './function-bodies.ts';
import { parseFunctionExpression } from './functions.ts';
import { parseIdentifierReference } from './identifiers.ts';
import { itemsOf } from './lists.ts';
import { parseArguments } from './members.ts';
import { Place } from './operands.ts';
import { enter, type Parser, Weight } from './parser.ts';
import { parseArgument } from './primary.ts';

/** CoverParenthesizedExpressionAndArrowParameterList. */
export function parseParenthesized(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  next(p);
  enter(p, Weight.Light);
  const inner = (context & ~Context.NoIn) | Context.InParentheses;
  const itemsStart = p.start;
  const first = p.token === Token.RightParen || p.token === Token.Ellipsis ? null : parseAssignment(p, inner);
  if (first === null || p.token !== Token.RightParen)
    return parseParenthesizedList(p, context, place, first, start, itemsStart);
  p.depth -= Weight.Light;
  next(p);
  if ((p.token as Token) === Token.Arrow) return parseListArrow(p, context, place, [first], false, start);
  return createParenthesisExpression(p, first, start);
}

function parseParenthesizedList(
  p: Parser,
  context: Context,
  place: number,
  first: Argument | null,
  start: number,
  itemsStart: number,
): AssignmentOperand {
  const inner = (context & ~Context.NoIn) | Context.InParentheses;
  const items: Argument[] = first === null ? [] : [first];
  let hasRest = false;
  let wantsItem = first === null;
  for (;;) {
    if (!wantsItem) {
      if (p.token === Token.Colon && p.start === p.lastEnd) refuseType(p);
      wantsItem = take(p, Token.Comma);
    }
    if (!wantsItem || p.token === Token.RightParen) break;
    hasRest ||= p.token === Token.Ellipsis;
    items.push(parseArgument(p, inner));
    wantsItem = false;
  }
  p.depth -= Weight.Light;
  const itemsEnd = wantsItem ? p.start : p.lastEnd;
  close(p, context, Token.RightParen, start);
  if (p.token === Token.Arrow) return parseListArrow(p, context, place, items, false, start);

  const inside = { offsets: p.offsets, lastEnd: itemsEnd };
  if (wantsItem || hasRest) {
    // Only parameters can be empty, end in a comma or have a rest.
    unexpected(p, "'=>'");
    for (const [index, item] of items.entries()) {
      if (item.type !== 'SpreadElement') continue;
      items[index] = createInvalidExpression(builderFor(p, item), item.argument, item.start as number);
    }
    if (wantsItem) items.push(createIdentifierReference(inside, '', itemsEnd));
  }
  const operands = items as AssignmentOperand[];
  const expression: Expression =
    items.length > 1 ? createCommaOperator(inside, operands.slice(), itemsStart) : operands[0];
  return createParenthesisExpression(p, expression, start);
}

/** Whatever starts with the word `async`: a function, an arrow, a call, or just that name. */
export function parseAsyncStart(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  const name = parseIdentifierReference(p, context);
  const { token } = p;
  if (token === Token.Arrow) return parseSimpleArrow(p, context, place, name, false, start);
  if (p.newline) return name;
  if (token === Token.Function) return parseFunctionExpression(p, context, true, start);
  // `for await (async of a)` has no arrow.
  if (token & Trait.Identifier && (token !== Token.Of || peek(p) === Token.Arrow)) {
    return parseSimpleArrow(p, context, place, parseIdentifierReference(p, context), true, start);
  }
  if (token !== Token.LeftParen || place === Place.Callee) return name;
  const items = parseArguments(p, context);
  if (p.token === Token.Arrow) return parseListArrow(p, context, place, itemsOf(p, items), true, start);
  return createCallExpression(p, name, items, start);
}

export function parseSimpleArrow(
  p: Parser,
  context: Context,
  place: number,
  name: IdentifierReference,
  isAsync: boolean,
  start: number,
): AssignmentOperand {
  const base = p.logTop;
  return parseArrow(p, context, place, toParameter(p, context, name) as BindingIdentifier, isAsync, start, base);
}

function parseListArrow(
  p: Parser,
  context: Context,
  place: number,
  items: Argument[],
  isAsync: boolean,
  start: number,
): AssignmentOperand {
  const base = p.logTop;
  const params = items.map((item) => toParameter(p, context, item));
  return parseArrow(p, context, place, params, isAsync, start, base);
}

const inherited: Context =
  Context.Options | Context.NewTarget | Context.SuperProperty | Context.SuperCall | Context.NoArguments;

/** From the `=>`. The parameters are in the log since `base`. */
function parseArrow(
  p: Parser,
  context: Context,
  place: number,
  params: ArrowFunction['params'],
  isAsync: boolean,
  start: number,
  base: number,
): AssignmentOperand {
  const { suspendAt, awaitNameAt } = p;
  checkSuspension(p, start);
  if (isAsync && awaitNameAt >= start) report(p, 'await-in-parameters', awaitNameAt, awaitNameAt + 5);
  if (p.token === Token.Arrow) {
    if (p.newline) reportAtToken(p, 'line-break-not-allowed', "before '=>'");
    if (place !== Place.First) reportAtToken(p, 'needs-parentheses', 'An arrow function');
  }
  const hasArrow = expect(p, context, Token.Arrow) >= 0;

  const isList = Array.isArray(params);
  const inner = (context & inherited) | (isAsync ? Context.Await : Context.None);
  let contents: ArrowFunction['contents'];
  if (p.token === Token.LeftBrace) contents = parseFunctionBody(p, inner, base, isList ? params : null, true, null);
  else {
    checkParameters(p, base, true);
    enter(p, Weight.Light);
    contents =
      hasArrow || !p.newline
        ? parseAssignment(p, inner | (context & (Context.NoIn | Context.InAny)))
        : createIdentifierReference(p, '', missingAt(p));
    p.depth -= Weight.Light;
  }
  closeFunctionScope(p, base);
  p.suspendAt = suspendAt;
  p.awaitNameAt = awaitNameAt;
  p.operandEnd = p.lastEnd;
  const arrow = createArrowFunction(p, params, contents, isList, isAsync, start);
  return place === Place.First ? arrow : createInvalidExpression(p, arrow, start);
}
