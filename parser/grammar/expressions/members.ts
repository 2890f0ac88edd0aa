/** What follows a primary expression: members, calls, tagged templates and optional chains. */

import {
  createCallChain,
  createCallExpression,
  createIdentifierName,
  createMemberChain,
  createMemberExpression,
  createOptionalChain,
  createOptionalExpression,
  createTaggedTemplate,
} from '../../ast/generated/factories.ts';
import type {
  Argument,
  ChainLink,
  Expression,
  IdentifierName,
  LeftHandSideExpression,
  OptionalExpression,
  PrivateIdentifier,
} from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { Kind } from '../../scope/declarations.ts';
import { close, take, unexpected } from '../expect.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { enter, type Parser, Weight } from '../parser.ts';
import { parsePrivateIdentifier } from './identifiers.ts';
import { parseExpression } from './operators.ts';
import { parseArgument } from './primary.ts';
import { parseTemplate } from './templates.ts';

const argumentList: ListRule<Argument> = {
  kind: ListKind.Values,
  closer: Token.RightParen,
  starts: Trait.Expression | Trait.Rest,
  weight: Weight.Heavy,
  item: 'an expression',
  parseItem: parseArgument,
};

export function parseArguments(p: Parser, context: Context): Argument[] {
  return parseList(p, context | Context.InParentheses, argumentList, HERE, p.indent);
}

export function parseSuffixes(
  p: Parser,
  context: Context,
  node: LeftHandSideExpression,
  start: number,
  takesCalls: boolean,
): LeftHandSideExpression {
  while (p.token & Trait.Suffix) {
    const { token } = p;
    if (token === Token.Dot) {
      next(p);
      node = createMemberExpression(p, node, parseMemberName(p, context), false, start);
    } else if (token === Token.LeftParen) {
      if (!takesCalls) break;
      node = createCallExpression(
        p,
        node,
        parseList(p, context | Context.InParentheses, argumentList, HERE, p.indent),
        start,
      );
    } else if (token === Token.LeftBracket) {
      node = createMemberExpression(p, node, parseIndex(p, context), true, start);
    } else if (token === Token.QuestionDot) {
      if (!takesCalls) reportAtToken(p, Code.InvalidNewCallee, 'an optional chain');
      takesCalls = true;
      node = parseOptionalChain(p, context, node, start);
    } else node = createTaggedTemplate(p, node, parseTemplate(p, context, true), start);
  }
  return node;
}

/** The name after `.` or `?.`. */
export function parseMemberName(p: Parser, context: Context): IdentifierName | PrivateIdentifier {
  const { token, word, start } = p;
  if (token & Trait.Name && !(p.newline && p.recovery?.startsStatement(p))) {
    next(p);
    return createIdentifierName(p, word.spelling, start);
  }
  if (token === Token.PrivateName) return parsePrivateIdentifier(p, Kind.PrivateUse);
  if (unexpected(p, 'a property name').skipStray(p, context, Trait.Name)) return parseMemberName(p, context);
  return createIdentifierName(p, '', p.lastEnd);
}

/** `[a]` after an expression. */
export function parseIndex(p: Parser, context: Context): Expression {
  const { start } = p;
  next(p);
  enter(p, Weight.Heavy);
  const index = parseExpression(p, (context & ~Context.NoIn) | Context.InBrackets);
  p.depth -= Weight.Heavy;
  close(p, context, Token.RightBracket, start);
  return index;
}

function parseOptionalChain(
  p: Parser,
  context: Context,
  member: LeftHandSideExpression,
  start: number,
): OptionalExpression {
  const chainStart = p.start;
  let link: ChainLink | null = null;
  next(p);
  for (;;) {
    const { token } = p;
    const isTemplate = token === Token.TemplateOpen || token === Token.TemplateClose;
    if (isTemplate) {
      reportAtToken(p, Code.TemplateInOptionalChain);
      link ??= createMemberChain(p, null, createIdentifierName(p, '', p.lastEnd), false, chainStart);
      break;
    }
    if (token === Token.LeftParen) link = createCallChain(p, link, parseArguments(p, context), chainStart);
    else if (token === Token.LeftBracket) link = createMemberChain(p, link, parseIndex(p, context), true, chainStart);
    else if (link === null || take(p, Token.Dot)) {
      link = createMemberChain(p, link, parseMemberName(p, context), false, chainStart);
    } else break;
  }
  return createOptionalExpression(p, member, createOptionalChain(p, link, chainStart), start);
}
