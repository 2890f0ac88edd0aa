import type { Binding, Decorator, LeftHandSideExpression, Parameter } from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_TYPES } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { reportAtNode, take } from '../expect.ts';
import { parseIdentifierReference } from '../expressions/identifiers.ts';
import { farArguments, parseMemberName } from '../expressions/members.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { createCallExpression, createDecorator, createMemberExpression } from '../generated/builders.ts';
import { addDecorators } from '../generated/type-builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseTypedDecorator } from '../typescript/expressions.ts';
import { parseParameter } from './patterns.ts';

/** `a.b.c` or `a.b.c(d)`. Nothing more can follow: a `[` after it starts a computed key. */
function parseDecoratorPath(p: Parser, context: Context): LeftHandSideExpression {
  const { start } = p;
  let node: LeftHandSideExpression = parseIdentifierReference(p, context);
  while (take(p, Token.Dot)) node = createMemberExpression(p, node, parseMemberName(p, context), false, start);
  if (p.token !== Token.LeftParen) return node;
  const list = parseList(p, context | Context.InParentheses, farArguments, HERE, p.indent);
  return createCallExpression(p, node, list, start);
}

function isEnclosed({ source }: Parser, at: number): boolean {
  return source[skipTrivia(source, at + 1, false)] === '(';
}

/** The `(b)` of `@(a)(b)`. */
function parseCallAfter(
  p: Parser,
  context: Context,
  callee: LeftHandSideExpression,
  at: number,
): LeftHandSideExpression {
  const list = parseList(p, context | Context.InParentheses, farArguments, HERE, p.indent);
  return createCallExpression(p, callee, list, skipTrivia(p.source, at + 1, false));
}

/** Gives the offset of the `@`. */
function takeAt(p: Parser, context: Context): number {
  const { start } = p;
  if (!(context & Context.Next) && !readsTypes(p)) reportAtToken(p, Code.ProposalDisabled, 'A decorator');
  next(p);
  return start;
}

/** Those of a class itself are not strict for being there: test262 takes `@yield class {}` in sloppy code. */
export function parseDecorators(p: Parser, context: Context): Decorator[] {
  const decorators: Decorator[] = [];
  while (p.token === Token.At) {
    const start = takeAt(p, context);
    let node = readsTypes(p)
      ? parseTypedDecorator(p, context)
      : WITH_TYPES && p.layout?.hasLegacyDecorators
        ? parseOperand(p, context, Place.Heritage)
        : (p.token as Token) === Token.LeftParen
          ? parseOperand(p, context, Place.Decorator)
          : parseDecoratorPath(p, context);
    if (WITH_TYPES && (p.token as Token) === Token.LeftParen && p.layout?.hasWithdrawnSyntax && isEnclosed(p, start))
      node = parseCallAfter(p, context, node as LeftHandSideExpression, start);
    decorators[decorators.length] = createDecorator(p, node as LeftHandSideExpression, start);
  }
  return decorators;
}

function parseDecoratedParameter(p: Parser, context: Context): Parameter {
  const { start } = p;
  const decorators = parseDecorators(p, context);
  if (decorators.length === 0) return parseParameter(p, context);
  if (p.token === Token.Ellipsis) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
  return addDecorators(p, parseParameter(p, context) as Binding, decorators, start);
}

/** The parameters of JavaScript with `hasLegacyDecorators`. */
export const decoratedParameters: ListRule<Parameter> = {
  kind: ListKind.Names,
  closer: Token.RightParen,
  starts: Trait.Name | Trait.Pattern | Trait.Rest | Trait.Decorator,
  weight: Weight.TypedParameters,
  item: 'a parameter',
  parseItem: parseDecoratedParameter,
};
