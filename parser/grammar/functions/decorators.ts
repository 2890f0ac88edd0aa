import { createCallExpression, createDecorator, createMemberExpression } from '../../ast/generated/factories.ts';
import type { Decorator, LeftHandSideExpression } from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token } from '../../lexer/token.ts';
import { take } from '../expect.ts';
import { parseIdentifierReference } from '../expressions/identifiers.ts';
import { parseArguments, parseMemberName } from '../expressions/members.ts';
import { Place } from '../expressions/operands.ts';
import type { Parser } from '../parser.ts';
import { parseParenthesized } from './arrows.ts';

/** `(a)`, `a.b.c` or `a.b.c(d)`, and nothing more: a `[` after it starts a computed key. */
function parseDecoratorExpression(p: Parser, context: Context): LeftHandSideExpression {
  if (p.token === Token.LeftParen) return parseParenthesized(p, context, Place.Unary) as LeftHandSideExpression;
  const { start } = p;
  let node: LeftHandSideExpression = parseIdentifierReference(p, context);
  while (take(p, Token.Dot)) node = createMemberExpression(p, node, parseMemberName(p, context), false, start);
  return (p.token as Token) === Token.LeftParen
    ? createCallExpression(p, node, parseArguments(p, context), start)
    : node;
}

/** Those of a class itself are not strict for being there: test262 takes `@yield class {}` in sloppy code. */
export function parseDecorators(p: Parser, context: Context): Decorator[] {
  const decorators: Decorator[] = [];
  while (p.token === Token.At) {
    const { start } = p;
    if (!(context & Context.Next)) reportAtToken(p, Code.ProposalDisabled, 'A decorator');
    next(p);
    decorators.push(createDecorator(p, parseDecoratorExpression(p, context), start));
  }
  return decorators;
}
