/** What stands between binary operators: unary, update, `await` and `yield` expressions, and all that binds tighter. */

import {
  createAwaitExpression,
  createIdentifierReference,
  createInvalidExpression,
  createPostfixUpdateExpression,
  createPrefixUpdateExpression,
  createUnaryExpression,
  createYieldExpression,
} from '../../ast/generated/factories.ts';
import type {
  AssignmentOperand,
  Expression,
  LeftHandSideExpression,
  UnaryExpression,
  UnaryOperand,
} from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { spell, Token, Trait } from '../../lexer/token.ts';
import { reportAtNode, take } from '../expect.ts';
import { parseArrow, parseParenthesized } from '../functions/arrows.ts';
import { parseFunctionExpression } from '../functions/functions.ts';
import { enter, type Parser, Weight } from '../parser.ts';
import { toSimpleTarget } from './cover.ts';
import { parseSuffixes } from './members.ts';
import { parseObjectLiteral } from './objects.ts';
import { parseOperators } from './operators.ts';
import { parsePrimary } from './primary.ts';

/** What stands before an operand: one of these, or a binary operator's precedence. */
export const enum Place {
  /** Nothing, and the operators after it are taken too. */
  Whole = 0,
  /** The `=` or `:` of a chain whose loop takes the operators. Only here and above may it be an arrow or a `yield`. */
  Link = 1,
  Unary = 1 << 11,
  /** `extends`, so it is a LeftHandSideExpression. */
  Heritage = 1 << 12,
  /** `new`, so it also takes no call. */
  Callee = 1 << 13,
}

/**
 * With no `place`, this is the specification's AssignmentExpression. One function does for all places because each
 * frame between two brackets costs both time and depth.
 */
export function parseOperand(p: Parser, context: Context, place: number = Place.Whole): AssignmentOperand {
  const { token, start } = p;
  let node: AssignmentOperand;
  if (token === Token.Identifier) {
    const text = p.word.spelling;
    next(p);
    node = createIdentifierReference(p, text, start);
    if (p.token === Token.Arrow) return parseArrow(p, context, place, node, false, start);
  } else if (token === Token.Function) node = parseFunctionExpression(p, context, false, start);
  else if (token === Token.LeftBrace) node = parseObjectLiteral(p, context);
  else if (
    token & Trait.Prefix &&
    place < Place.Heritage &&
    (token !== Token.Await || isOperator(p, context, Context.Await))
  ) {
    node = parseUnary(p, context);
    return place === Place.Whole ? parseOperators(p, context, node, start) : node;
  } else if (token === Token.Yield && place < Place.Heritage && isOperator(p, context, Context.Yield)) {
    return parseYield(p, context, place);
  } else {
    node = token === Token.LeftParen ? parseParenthesized(p, context, place) : parsePrimary(p, context, place);
    if (p.operandEnd === p.lastEnd) return node;
  }
  if (p.token & Trait.Suffix)
    node = parseSuffixes(p, context, node as LeftHandSideExpression, start, place !== Place.Callee);
  if ((p.token === Token.Increment || p.token === Token.Decrement) && !p.newline && place < Place.Heritage) {
    node = parsePostfix(p, context, node, start);
  }
  return p.token & (Trait.Precedence | Trait.Tail) && place === Place.Whole
    ? parseOperators(p, context, node, start)
    : node;
}

function parsePostfix(p: Parser, context: Context, node: AssignmentOperand, start: number): UnaryOperand {
  const operand = toSimpleTarget(p, context, node, true);
  const operator = spell(p.token) as '++' | '--';
  next(p);
  return createPostfixUpdateExpression(p, operator, operand, start);
}

/** Whether the current `await` or `yield` is an operator. One that can be nothing else is, and gets reported. */
function isOperator(p: Parser, context: Context, allowing: Context): boolean {
  if (context & allowing) return true;
  const after = peek(p);
  const isAwait = allowing === Context.Await;
  const isReserved = context & (isAwait ? Context.Module | Context.StaticBlock : Context.Strict);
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
  enter(p, Weight.Light);
  const operand = parseOperand(p, context, Place.Unary) as UnaryOperand;
  p.depth -= Weight.Light;
  if (token === Token.Increment || token === Token.Decrement) {
    const target = toSimpleTarget(p, context, operand, true);
    return createPrefixUpdateExpression(p, spell(token) as '++' | '--', target, start);
  }
  if (p.token === Token.Exponent) {
    report(p, Code.UnaryBeforeExponent, start, p.lastEnd);
    p.quiet = true;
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
  let node: Expression = operand;
  while (node.type === 'ParenthesisExpression') node = node.expression;
  if (node.type === 'IdentifierReference' && context & Context.Strict) reportAtNode(p, Code.StrictDelete, node);
  const link = node.type === 'OptionalExpression' ? node.chain.chain : node;
  const name = link.type === 'MemberExpression' ? link.expression : link.type === 'MemberChain' ? link.member : null;
  if (name?.type === 'PrivateIdentifier') reportAtNode(p, Code.DeletePrivateName, name);
}

function parseYield(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  if (place > Place.Link) reportAtToken(p, Code.NeedsParentheses, "A 'yield' expression");
  p.suspendAt = start;
  next(p);
  const delegate = !p.newline && take(p, Token.Star);
  let argument: AssignmentOperand | null = null;
  if (delegate || (!p.newline && p.token & Trait.Expression)) {
    enter(p, Weight.Light);
    argument = parseOperand(p, context);
    p.depth -= Weight.Light;
  }
  const node = createYieldExpression(p, delegate, argument, start);
  p.operandEnd = p.lastEnd;
  return place <= Place.Link ? node : createInvalidExpression(p, node, start);
}
