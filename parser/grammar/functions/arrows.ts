/** Arrow functions, and the expressions that cover their heads: parentheses, and calls of `async`. */

import type {
  Argument,
  ArrowFunction,
  AssignmentOperand,
  BindingIdentifier,
  IdentifierReference,
  TSTypeAnnotation,
  TSTypeParameterDeclaration,
} from '../../ast/generated/language-nodes.ts';
import { readsJsx, readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Phrase } from '../../diagnostics/messages.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { needLastComma } from '../editions.ts';
import { close, expect, MISSING, missingAt, refuseType, take, unexpected } from '../expect.ts';
import { toParameter } from '../expressions/cover.ts';
import { parseIdentifierReference } from '../expressions/identifiers.ts';
import { parseArguments } from '../expressions/members.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { parseArgument } from '../expressions/primary.ts';
import {
  createArrowFunction,
  createCallExpression,
  createCommaOperator,
  createIdentifierReference,
  createInvalidExpression,
  createParenthesisExpression,
  shapeOf,
} from '../generated/builders.ts';
import { itemsOf } from '../lists.ts';
import type { Parser } from '../parser.ts';
import { endingAt } from '../parser.ts';
import {
  finishTypedArrow,
  hasReturnType,
  hasTypedItem,
  parseAsyncCover,
  parseTypedHead,
  startsAsyncCover,
  toTypedParameter,
  withType,
} from '../typescript/arrows.ts';
import { startsAssertion } from '../typescript/expressions.ts';
import { skipKnownBody } from '../typescript/speculation.ts';
import { isCutHead } from './arrow-covers.ts';
import { checkParameters, checkSuspension, closeFunction, parseFunctionBody } from './bodies.ts';

/** What stands before a `=>`. The production that read it returns this, so that its frame is gone before the body. */
export class ArrowHead {
  readonly cover: IdentifierReference | Argument[];
  readonly isAsync: boolean;
  readonly start: number;
  declare typeParameters?: TSTypeParameterDeclaration;
  declare returnType?: TSTypeAnnotation;
  /** Under which an attempt remembers where the body ends. */
  declare bodyKey?: number;

  constructor(cover: IdentifierReference | Argument[], isAsync: boolean, start: number) {
    this.cover = cover;
    this.isAsync = isAsync;
    this.start = start;
  }
}

/** CoverParenthesizedExpressionAndArrowParameterList. */
export function parseParenthesized(p: Parser, context: Context, place: number): AssignmentOperand | ArrowHead {
  const { start } = p;
  next(p);
  const itemsStart = p.start;
  const isOperand = p.token !== Token.RightParen && p.token !== Token.Ellipsis;
  const first = isOperand
    ? parseOperand(p, (context & ~Context.Restrictions) | Context.InParentheses, Place.Near)
    : null;
  if (first === null || !take(p, Token.RightParen)) return parseCoverList(p, context, place, first, start, itemsStart);
  if (readsTypes(p) && hasReturnType(p, context, place, [first], false))
    return parseTypedHead(p, context, [first], false, start);
  return p.token === Token.Arrow ? new ArrowHead([first], false, start) : createParenthesisExpression(p, first, start);
}

/** Parses the rest through the `)`. */
function parseCoverList(
  p: Parser,
  context: Context,
  place: number,
  first: Argument | null,
  start: number,
  itemsStart: number,
): AssignmentOperand | ArrowHead {
  const items: Argument[] = first === null ? [] : [first];
  let hasRest = false;
  let wantsItem = first === null;
  for (;;) {
    if (!wantsItem) {
      if (readsTypes(p)) items.push(withType(p, context, items.pop() as Argument));
      else if (p.token === Token.Colon && p.start === p.lastEnd) refuseType(p);
      wantsItem = take(p, Token.Comma);
    }
    if (!wantsItem || p.token === Token.RightParen) break;
    hasRest ||= p.token === Token.Ellipsis;
    items.push(parseArgument(p, (context & ~Context.Restrictions) | Context.InParentheses));
    wantsItem = false;
  }
  if (WITH_DIALECTS && p.edition < Edition.ES2017 && p.token === Token.RightParen) needLastComma(p, p.token);
  const inside = endingAt(p, wantsItem ? p.start : p.lastEnd);
  close(p, context, Token.RightParen, start);
  if (
    readsTypes(p) &&
    (hasTypedItem(items) ||
      (wantsItem || hasRest ? p.token === Token.Colon : hasReturnType(p, context, place, items, false)))
  ) {
    return parseTypedHead(p, context, items, false, start);
  }
  if (p.token === Token.Arrow) return new ArrowHead(items, false, start);

  // Only parameters can be empty, end in a comma or have a rest.
  if (wantsItem || hasRest) unexpected(p, "'=>'");
  if ((readsTypes(p) || readsJsx(p)) && isCutHead(p, items, wantsItem || hasRest))
    return new ArrowHead(items, false, start);
  if (wantsItem) items.push(createIdentifierReference(inside, '', inside.lastEnd));
  const operands = hasRest ? items.map((item) => withoutSpread(p, item)) : (items.slice() as AssignmentOperand[]);
  const expression = operands.length > 1 ? createCommaOperator(inside, operands, itemsStart) : operands[0];
  return createParenthesisExpression(p, expression, start);
}

function withoutSpread(p: Parser, item: Argument): AssignmentOperand {
  const shape = shapeOf(p, item);
  if (shape.type !== 'SpreadElement') return item as AssignmentOperand;
  return createInvalidExpression(endingAt(p, shape.end as number), shape.argument, shape.start as number);
}

/** What starts with the word `async` and is no function: an arrow, a call, or just that name. */
export function parseAsyncStart(p: Parser, context: Context, place: number): AssignmentOperand | ArrowHead {
  if (readsTypes(p) && place !== Place.Callee && startsAsyncCover(p, context))
    return parseAsyncCover(p, context, place);
  const { start } = p;
  const name = parseIdentifierReference(p, context);
  if (p.token === Token.Arrow) return new ArrowHead(name, false, start);
  if (p.newline) return name;
  // The word is the name of a decorated member, or `implements`.
  if (readsTypes(p) && place >= Place.Decorator && p.token & Trait.Identifier) return name;
  // `for await (async of a)` has no arrow.
  if (
    p.token & Trait.Identifier &&
    ((p.token !== Token.Of && !(readsTypes(p) && startsAssertion(p, 0))) || peek(p) === Token.Arrow)
  ) {
    return new ArrowHead(parseIdentifierReference(p, context), true, start);
  }
  if (p.token !== Token.LeftParen || place === Place.Callee) return name;
  const items = parseArguments(p, context);
  if ((p.token as Token) === Token.Arrow) return new ArrowHead(itemsOf(p, items), true, start);
  return createCallExpression(p, name, items, start);
}

function toParameters(p: Parser, context: Context, { cover, isAsync, start }: ArrowHead): ArrowFunction['params'] {
  if (isAsync) needEdition(p, Edition.ES2017, 'An async function', start);
  else needEdition(p, Edition.ES2015, 'An arrow function', start);
  const params = Array.isArray(cover)
    ? cover.map((item) => (readsTypes(p) ? toTypedParameter : toParameter)(p, context, item))
    : (toParameter(p, context, cover) as BindingIdentifier);
  checkSuspension(p, start);
  if (isAsync && p.awaitNameAt >= start) report(p, Code.AwaitInParameters, p.awaitNameAt, p.awaitNameAt + 5);
  return params;
}

/** Tells whether the `=>` is there. */
function takeArrow(p: Parser, context: Context, place: number): boolean {
  if (p.token === Token.Arrow) {
    if (p.newline) reportAtToken(p, Code.LineBreakNotAllowed, Phrase.BeforeArrow);
    if (place > Place.Link) reportAtToken(p, Code.NeedsParentheses, 'An arrow function');
  }
  return expect(p, context, Token.Arrow) !== MISSING;
}

function lacksBrace(p: Parser): boolean {
  if (!p.recovery?.startsArrowBody?.(p)) return false;
  unexpected(p, '', Code.ExpectedExpression);
  return true;
}

/** What the body keeps of the context, once `Await` is the arrow's own. */
const inherited: Context = Context.Options | Context.Home | Context.NoArguments | Context.Await;

/** From the `=>`. */
export function parseArrow(p: Parser, context: Context, place: number, head: ArrowHead): AssignmentOperand {
  if (readsTypes(p) && p.isLooking && skipKnownBody(p, context, head))
    return createIdentifierReference(p, '', head.start);
  const { logTop: base, suspendAt, awaitNameAt } = p;
  const params = toParameters(p, context, head);
  const hasBody = takeArrow(p, context, place) || !p.newline;
  let contents: ArrowFunction['contents'];
  if (head.isAsync) context |= Context.Await;
  else context &= ~Context.Await;
  if (p.token === Token.LeftBrace || ((readsTypes(p) || readsJsx(p)) && lacksBrace(p))) {
    contents = parseFunctionBody(p, context & inherited, base, Array.isArray(params) ? params : null, true, null);
  } else {
    checkParameters(p, base, true);
    context &= inherited | Context.Restrictions | Context.InAny;
    contents = hasBody ? parseOperand(p, context, Place.Near) : createIdentifierReference(p, '', missingAt(p));
  }
  closeFunction(p, base, suspendAt, awaitNameAt);
  p.operandEnd = p.lastEnd;
  contents = createArrowFunction(p, params, contents, Array.isArray(params), head.isAsync, head.start);
  if (readsTypes(p)) contents = finishTypedArrow(p, contents, head);
  return place <= Place.Link ? contents : createInvalidExpression(p, contents, head.start);
}
