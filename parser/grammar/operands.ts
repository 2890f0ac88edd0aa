/** What stands between binary operators: unary, update, `await` and `yield` expressions, and all that binds tighter. */
import {
  createAwaitExpression,
  createIdentifierReference,
  createInvalidExpression,
  createPostfixUpdateExpression,
  createPrefixUpdateExpression,
  createUnaryExpression,
  createYieldExpression,
} from '../ast/factories.ts';
import type {
  AssignmentOperand,
  Expression,
  LeftHandSideExpression,
  UnaryExpression,
  UnaryOperand,
} from '../ast/nodes.ts';
import { Context } from '../lexer/context.ts';
import { report, reportAtToken } from '../lexer/lexer.ts';
import { next, peek } from '../lexer/scan.ts';
import { spell, Token, Trait } from '../lexer/token.ts';
import { parseSimpleArrow } from './arrows.ts';
import { toSimpleTarget } from './cover.ts';
import { reportAtNode, take } from './expect.ts';
import { parseAssignment } from './expressions.ts';
import { parseSuffixes } from './members.ts';
import { enter, type Parser, Weight } from './parser.ts';
import { parsePrimary } from './primary.ts';

/** What stands before an operand: one of these, or a binary operator's precedence. */
export const enum Place {
  /** Nothing, so it may be an arrow function or a `yield`. */
  First = 0,
  Unary = 1 << 11,
  /** `new`, so it takes no call. */
  Callee = 1 << 12,
}

/** Only in the first place is the result ever more than a unary operand. */
export function parseOperand(p: Parser, context: Context, place: number): AssignmentOperand {
  const { token, start } = p;
  let node: AssignmentOperand;
  if (token === Token.Identifier) {
    const { text } = p.word;
    next(p);
    node = createIdentifierReference(p, text, start);
    if (p.token === Token.Arrow) return parseSimpleArrow(p, context, place, node, false, start);
  } else if (token & Trait.Prefix && (token !== Token.Await || isOperator(p, context, Context.Await))) {
    return parseUnary(p, context);
  } else if (token === Token.Yield && isOperator(p, context, Context.Yield)) {
    return parseYield(p, context, place);
  } else {
    node = parsePrimary(p, context, place);
    if (p.operandEnd === p.lastEnd) return node;
  }
  if (p.token & Trait.Suffix) node = parseSuffixes(p, context, node as LeftHandSideExpression, start, true);
  if ((p.token !== Token.Increment && p.token !== Token.Decrement) || p.newline) return node;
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
  if (p.peekedNewline || (after & Trait.Expression) === 0 || (mayFollowName && !isReserved)) return false;
  if (mayFollowName && (!isAwait || after === Token.Of)) return false;
  reportAtToken(p, isAwait ? 'await-outside-async' : 'yield-outside-generator');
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
    report(p, 'unary-before-exponent', start, p.lastEnd);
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
  if (node.type === 'IdentifierReference' && context & Context.Strict) reportAtNode(p, 'strict-delete', node);
  const link = node.type === 'OptionalExpression' ? node.chain.chain : node;
  const name = link.type === 'MemberExpression' ? link.expression : link.type === 'MemberChain' ? link.member : null;
  if (name?.type === 'PrivateIdentifier') reportAtNode(p, 'delete-private-name', name);
}

function parseYield(p: Parser, context: Context, place: number): AssignmentOperand {
  const { start } = p;
  if (place !== Place.First) reportAtToken(p, 'needs-parentheses', "A 'yield' expression");
  p.suspendAt = start;
  next(p);
  const delegate = !p.newline && take(p, Token.Star);
  let argument: AssignmentOperand | null = null;
  if (delegate || (!p.newline && p.token & Trait.Expression)) {
    enter(p, Weight.Light);
    argument = parseAssignment(p, context);
    p.depth -= Weight.Light;
  }
  const node = createYieldExpression(p, delegate, argument, start);
  p.operandEnd = p.lastEnd;
  return place === Place.First ? node : createInvalidExpression(p, node, start);
}
