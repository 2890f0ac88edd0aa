/** What stands between binary operators: unary, update, `await` and `yield` expressions, and all that binds tighter. */

import type {
  AssignmentOperand,
  IdentifierReference,
  UnaryExpression,
  UnaryOperand,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { spell, Token, Trait } from '../../lexer/token.ts';
import { reportAtNode, take } from '../expect.ts';
import { ArrowHead, parseArrow } from '../functions/arrows.ts';
import {
  bareShapeOf,
  createAwaitExpression,
  createIdentifierReference,
  createInvalidExpression,
  createPostfixUpdateExpression,
  createPrefixUpdateExpression,
  createUnaryExpression,
  createYieldExpression,
  privateNameOf,
} from '../generated/builders.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseAngled } from '../typescript/angled.ts';
import { marksOptional } from '../typescript/arrows.ts';
import { startsAssertion, startsTypedSuffix } from '../typescript/expressions.ts';
import { toPrefixTarget, toSimpleTarget } from './cover.ts';
import { parseOptionalChain, parseSuffixes } from './members.ts';
import { parseBinary, parseTail } from './operators.ts';
import { primaryAt } from './primary.ts';

/** What stands before an operand: one of these, or between `Link` and `Unary`, a binary operator's precedence. */
export const enum Place {
  /** Nothing, and the operators after it are taken too. */
  Whole = 0,
  /** The same, for a production that an operand or a list calls directly, so that it counts less toward the limit. */
  Near = 1,
  /** The same, for one that is many calls away, so that it counts more. */
  Far = 2,
  /** The `=` or `:` of a chain whose loop takes the next link. Only here and above may it be an arrow or a `yield`. */
  Link = 3,
  Unary = 1 << 11,
  /** The `@` before parentheses, so nothing after them belongs to it. */
  Decorator = 1 << 12,
  /** `extends`, so it is a LeftHandSideExpression. */
  Heritage = 1 << 13,
  /** `new`, so it also takes no call. */
  Callee = 1 << 14,
}

/**
 * With no `place`, this is the specification's AssignmentExpression. One function does for all places because each
 * frame between two brackets costs both time and depth.
 */
export function parseOperand(p: Parser, context: Context, place?: number): AssignmentOperand {
  // A default parameter would make V8 keep a second copy of each parameter in the frame.
  place ??= Place.Whole;
  const { depth } = p;
  descend(p, weightOf(place));
  const { token, start } = p;
  let node: AssignmentOperand | ArrowHead;
  if (token & Trait.Prefix && place < Place.Decorator && (token !== Token.Await || isOperator(p, context))) {
    node = parseUnary(p, context);
  } else if (token === Token.Yield && place < Place.Decorator && isOperator(p, context)) {
    node = parseYield(p, context, place);
  } else if (readsTypes(p) && token === Token.Less && place < Place.Decorator) {
    node = parseAngled(p, context, place);
    if (node instanceof ArrowHead) node = parseArrow(p, context, place, node);
  } else {
    node = token === Token.Identifier ? parsePlainName(p) : primaryAt(p)(p, context, place);
    if (node instanceof ArrowHead) node = parseArrow(p, context, place, node);
    else if (place !== Place.Decorator) {
      if (p.token & Trait.Suffix || (readsTypes(p) && startsTypedSuffix(p, context)))
        node = parseSuffixes(p, context, node, start, place !== Place.Callee);
      while (p.token === Token.QuestionDot) {
        node = parseOptionalChain(p, context, node, start);
        node = parseSuffixes(p, context, node, start, true);
      }
      if ((p.token === Token.Increment || p.token === Token.Decrement) && !p.newline && place < Place.Heritage) {
        node = parsePostfix(p, context, node, start);
      }
    }
  }
  if (readsTypes(p) && startsAssertion(p, place) && p.operandEnd !== p.lastEnd)
    node = parseBinary(p, context, node, start, place);
  if (p.token & (Trait.Precedence | Trait.Tail) && p.operandEnd !== p.lastEnd) {
    if ((p.token & Trait.Precedence) > place) node = parseBinary(p, context, node, start, place);
    if (p.token & Trait.Tail && place < Place.Link && !(readsTypes(p) && marksOptional(p, context)))
      node = parseTail(p, context, node, start);
  }
  p.depth = depth;
  return node;
}

function weightOf(place: number): Weight {
  if (place === Place.Whole || place >= Place.Heritage) return Weight.Operand;
  return place === Place.Far ? Weight.FarOperand : Weight.NearOperand;
}

/** A name that every context allows. */
function parsePlainName(p: Parser): IdentifierReference | ArrowHead {
  const { word, start } = p;
  next(p);
  const name = createIdentifierReference(p, word.spelling, start);
  return p.token === Token.Arrow ? new ArrowHead(name, false, start) : name;
}

export function parsePostfix(p: Parser, context: Context, node: AssignmentOperand, start: number): UnaryOperand {
  const operand = toSimpleTarget(p, context, node, true);
  const operator = spell(p.token) as '++' | '--';
  next(p);
  return createPostfixUpdateExpression(p, operator, operand, start);
}

/** Whether the current `await` or `yield` is an operator. One that can be nothing else is, and gets reported. */
function isOperator(p: Parser, context: Context): boolean {
  const isAwait = p.token === Token.Await;
  p.contextRead |= Context.Suspends;
  if (context & (isAwait ? Context.Await : Context.Yield)) return true;
  const after = peek(p);
  const isReserved =
    context & (isAwait ? Context.StaticBlock | (readsTypes(p) ? Context.None : Context.Module) : Context.Strict);
  const mayFollowName =
    after & (Trait.Suffix | Trait.Precedence | Trait.Tail) ||
    after === Token.Of ||
    after === Token.Increment ||
    after === Token.Decrement;
  if (p.peekedNewline || !(after & Trait.Expression) || (mayFollowName && !isReserved)) return false;
  if (mayFollowName && (!isAwait || after === Token.Of)) return false;
  reportAtToken(p, isAwait ? Code.AwaitOutsideAsync : Code.YieldOutsideGenerator);
  return true;
}

function parseUnary(p: Parser, context: Context): UnaryOperand {
  const { token, start } = p;
  if (token === Token.Await) p.suspendAt = start;
  next(p);
  const operand = parseOperand(p, context, Place.Unary) as UnaryOperand;
  if (token === Token.Increment || token === Token.Decrement) {
    const target = toPrefixTarget(p, context, operand);
    return createPrefixUpdateExpression(p, spell(token) as '++' | '--', target, start);
  }
  if (p.token === Token.Exponent) {
    report(p, Code.UnaryBeforeExponent, start, p.lastEnd);
    p.afterError = true;
  }
  if (token === Token.Await) return createAwaitExpression(p, operand, start);
  if (token === Token.Delete) checkDeletion(p, context, operand);
  const operator =
    token === Token.Typeof
      ? 'typeof'
      : token === Token.Void
        ? 'void'
        : token === Token.Delete
          ? 'delete'
          : spell(token);
  return createUnaryExpression(p, operator as UnaryExpression['operator'], operand, start);
}

function checkDeletion(p: Parser, context: Context, operand: UnaryOperand): void {
  const shape = bareShapeOf(p, operand);
  if (shape.type === 'IdentifierReference' && context & Context.Strict) reportAtNode(p, Code.StrictDelete, shape);
  const name = privateNameOf(p, shape);
  if (name !== null) reportAtNode(p, Code.DeletePrivateName, name);
}

function parseYield(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  if (place > Place.Link) reportAtToken(p, Code.NeedsParentheses, "A 'yield' expression");
  p.suspendAt = start;
  next(p);
  const delegate = !p.newline && take(p, Token.Star);
  const argument = delegate || (!p.newline && p.token & Trait.Expression) ? parseOperand(p, context, Place.Near) : null;
  const node = createYieldExpression(p, delegate, argument, start);
  p.operandEnd = p.lastEnd;
  return place <= Place.Link ? node : createInvalidExpression(p, node, start);
}
