/** The operators between operands: binary, conditional, assignment and comma. */

import {
  createAssignmentExpression,
  createBinaryExpression,
  createCommaOperator,
  createConditionalExpression,
} from '../../ast/generated/factories.ts';
import type {
  AssignmentExpression,
  AssignmentOperand,
  AssignmentTarget,
  BinaryExpression,
  BinaryOperand,
  Expression,
} from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { spell, Token, Trait } from '../../lexer/token.ts';
import { expect, take } from '../expect.ts';
import { enter, type Parser, Weight } from '../parser.ts';
import { toAssignmentTarget } from './cover.ts';
import { Place, parseOperand } from './operands.ts';

export { parseOperand as parseAssignment };

export function parseExpression(p: Parser, context: Context): Expression {
  const { start } = p;
  const first = parseOperand(p, context);
  return p.token === Token.Comma ? parseCommaOperator(p, context, first, start) : first;
}

export function parseCommaOperator(p: Parser, context: Context, first: AssignmentOperand, start: number): Expression {
  next(p);
  const expressions = [first, parseOperand(p, context)];
  while (take(p, Token.Comma)) expressions.push(parseOperand(p, context));
  return createCommaOperator(p, expressions.length > 2 ? expressions.slice() : expressions, start);
}

/** Takes whatever operators follow an operand, up to an AssignmentExpression. */
export function parseOperators(p: Parser, context: Context, left: AssignmentOperand, start: number): AssignmentOperand {
  if (p.token & Trait.Precedence) left = parseBinary(p, context, left as BinaryOperand, start, 0);
  return p.token & Trait.Tail ? parseTail(p, context, left, start) : left;
}

/** An assignment or a conditional that waits for its last operand. */
interface Link {
  readonly left: AssignmentOperand | AssignmentTarget;
  readonly token: Token;
  readonly consequent: AssignmentOperand | null;
  readonly start: number;
  readonly outer: Link | null;
}

/** `a = b = c` and `a ? b : c ? d : e` nest to the right, yet are flat to the eye, so they take no stack. */
function parseTail(p: Parser, context: Context, operand: AssignmentOperand, operandStart: number): AssignmentOperand {
  let link: Link | null = null;
  for (;;) {
    const { token } = p;
    const start = operandStart;
    const left = token === Token.Question ? operand : toAssignmentTarget(p, context, operand, token);
    let consequent: AssignmentOperand | null = null;
    next(p);
    enter(p, Weight.Light);
    if (token === Token.Question) {
      p.depth += Weight.Light;
      consequent = parseOperand(p, context & ~Context.NoIn);
      p.depth -= Weight.Light;
      expect(p, context, Token.Colon);
    }
    operandStart = p.start;
    operand = parseOperand(p, context, Place.Link);
    const isOpen = p.operandEnd !== p.lastEnd;
    if (isOpen && p.token & Trait.Precedence)
      operand = parseBinary(p, context, operand as BinaryOperand, operandStart, 0);
    p.depth -= Weight.Light;
    if (!isOpen || !(p.token & Trait.Tail)) {
      operand = finishLink(p, left, token, consequent, operand, start);
      break;
    }
    link = { left, token, consequent, start, outer: link };
  }
  for (; link !== null; link = link.outer) {
    operand = finishLink(p, link.left, link.token, link.consequent, operand, link.start);
  }
  return operand;
}

function finishLink(
  p: Parser,
  left: Link['left'],
  token: Token,
  consequent: AssignmentOperand | null,
  last: AssignmentOperand,
  start: number,
): AssignmentOperand {
  if (consequent !== null) return createConditionalExpression(p, left as BinaryOperand, consequent, last, start);
  const operator = spell(token) as AssignmentExpression['operator'];
  return createAssignmentExpression(p, left as AssignmentTarget, operator, last, start);
}

/** Takes the operators that bind tighter than `floor`. */
function parseBinary(p: Parser, context: Context, left: BinaryOperand, start: number, floor: number): BinaryOperand {
  for (;;) {
    const { token, start: operatorStart } = p;
    const precedence = token & Trait.Precedence;
    if (precedence <= floor || (token === Token.In && context & Context.NoIn)) return left;
    next(p);
    const rightStart = p.start;
    enter(p, Weight.Medium);
    let right = parseOperand(p, context, precedence) as BinaryOperand;
    // `**` alone groups to the right.
    const rightFloor = token === Token.Exponent ? precedence - 1 : precedence;
    if ((p.token & Trait.Precedence) > rightFloor) right = parseBinary(p, context, right, rightStart, rightFloor);
    p.depth -= Weight.Medium;
    if (token === Token.Coalesce && (isLogical(left) || isLogical(right))) {
      report(p, Code.MixedCoalesce, operatorStart, operatorStart + 2);
    }
    left = createBinaryExpression(p, left, spell(token) as BinaryExpression['operator'], right, start);
  }
}

function isLogical(node: BinaryOperand): boolean {
  return node.type === 'BinaryExpression' && (node.operator === '||' || node.operator === '&&');
}
