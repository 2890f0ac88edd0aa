/** The operators between operands: binary, conditional, assignment and comma. */

import type {
  AssignmentExpression,
  AssignmentOperand,
  AssignmentTarget,
  BinaryExpression,
  BinaryOperand,
  Expression,
  Node,
} from '../../ast/generated/language-nodes.ts';
import { readsJsx, readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { spell, Token, Trait } from '../../lexer/token.ts';
import { continuesChain, finishChain } from '../chains.ts';
import { needOperator } from '../editions.ts';
import { expect, take } from '../expect.ts';
import {
  createAssignmentExpression,
  createBinaryExpression,
  createCommaOperator,
  createConditionalExpression,
  shapeOf,
} from '../generated/builders.ts';
import { endsBeforeTag } from '../jsx/elements.ts';
import type { Parser } from '../parser.ts';
import { parseAssertion, startsAssertion } from '../typescript/expressions.ts';
import { beginComparison, endComparison } from '../typescript/speculation.ts';
import { toAssignmentTarget } from './cover.ts';
import { Place, parseOperand } from './operands.ts';

export { parseOperand as parseAssignment };

export function parseExpression(p: Parser, context: Context): Expression {
  const { start } = p;
  const first = parseOperand(p, context);
  if (!take(p, Token.Comma)) return first;
  const operands = [first, parseOperand(p, context)];
  while (continuesChain(p, context, Token.Comma, operands)) operands.push(parseOperand(p, context));
  return createCommaOperator(p, operands.length === 2 ? operands : finishChain(p, operands), start);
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
export function parseTail(p: Parser, context: Context, operand: AssignmentOperand, start: number): AssignmentOperand {
  let link: Link | null = null;
  for (;;) {
    const { token } = p;
    const left = token === Token.Question ? operand : toAssignmentTarget(p, context, operand, token);
    let consequent: AssignmentOperand | null = null;
    if (WITH_DIALECTS && p.edition < Edition.ES2021) needOperator(p);
    next(p);
    if (token === Token.Question) {
      consequent = parseOperand(
        p,
        readsTypes(p) ? (context & ~Context.NoIn) | Context.Consequent : context & ~Context.NoIn,
      );
      expect(p, context, Token.Colon);
    }
    const lastStart = p.start;
    operand = parseOperand(p, context, Place.Link);
    if (!(p.token & Trait.Tail) || p.operandEnd === p.lastEnd) {
      operand = finishLink(p, left, token, consequent, operand, start);
      return link === null ? operand : finishLinks(p, link, operand);
    }
    link = { left, token, consequent, start, outer: link };
    start = lastStart;
  }
}

function finishLinks(p: Parser, innermost: Link, last: AssignmentOperand): AssignmentOperand {
  for (let link: Link | null = innermost; link !== null; link = link.outer) {
    last = finishLink(p, link.left, link.token, link.consequent, last, link.start);
  }
  return last;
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
export function parseBinary(
  p: Parser,
  context: Context,
  left: AssignmentOperand,
  start: number,
  floor: number,
): AssignmentOperand {
  while (
    ((p.token & Trait.Precedence) > floor && !(p.token === Token.In && context & Context.NoIn)) ||
    (readsTypes(p) && startsAssertion(p, floor))
  ) {
    if (readsTypes(p) && p.token === Token.Identifier) {
      left = parseAssertion(p, context, left as BinaryOperand, start);
      continue;
    }
    const { token, start: operatorStart } = p;
    if (readsJsx(p) && endsBeforeTag(p)) break;
    if (WITH_DIALECTS && p.edition < Edition.ES2020) needOperator(p);
    if (readsTypes(p) && p.isLooking && token === Token.Less) beginComparison(p);
    next(p);
    // `**` alone groups to the right. Where `??` may mix with `||`, they bind alike.
    const right = parseOperand(
      p,
      context,
      readsTypes(p) && p.leniency && token === Token.Coalesce
        ? Token.Or & Trait.Precedence
        : (token & Trait.Precedence) - (token === Token.Exponent ? 1 : 0),
    );
    if (readsTypes(p) && p.isLooking && token === Token.Less) endComparison(p, operatorStart);
    if (token === Token.Coalesce && (isLogical(shapeOf(p, left)) || isLogical(shapeOf(p, right)))) {
      report(p, Code.MixedCoalesce, operatorStart, operatorStart + 2);
    }
    left = createBinaryExpression(
      p,
      left as BinaryOperand,
      spell(token) as BinaryExpression['operator'],
      right as BinaryOperand,
      start,
    );
  }
  return left;
}

function isLogical(node: Node): boolean {
  return node.type === 'BinaryExpression' && (node.operator === '||' || node.operator === '&&');
}
