/** What follows a primary expression: members, calls, tagged templates and optional chains. */

import type {
  Argument,
  AssignmentOperand,
  ChainLink,
  Expression,
  IdentifierName,
  LeftHandSideExpression,
  OptionalExpression,
  PrivateIdentifier,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { refuseReservedProperty } from '../editions.ts';
import { close, take, unexpected } from '../expect.ts';
import {
  createCallChain,
  createCallExpression,
  createIdentifierName,
  createMemberChain,
  createMemberExpression,
  createOptionalChain,
  createOptionalExpression,
  createTaggedTemplate,
} from '../generated/builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseTypedLink, parseTypedSuffix, startsTypedLink, startsTypedSuffix } from '../typescript/expressions.ts';
import { parsePrivateIdentifier } from './identifiers.ts';
import { parseExpression } from './operators.ts';
import { parseArgument } from './primary.ts';
import { parseTemplate } from './templates.ts';

const argumentList: ListRule<Argument> = {
  kind: ListKind.Values,
  closer: Token.RightParen,
  starts: Trait.Expression | Trait.Rest,
  weight: Weight.Values,
  item: 'an expression',
  parseItem: parseArgument,
};

/** The same, for a call that is more frames away from its operand. */
export const farArguments: ListRule<Argument> = { ...argumentList, weight: Weight.FarArguments };

export function parseArguments(p: Parser, context: Context): Argument[] {
  return parseList(p, context | Context.InParentheses, argumentList, HERE, p.indent);
}

/** Takes members, calls and templates, up to a `?.`. */
export function parseSuffixes(
  p: Parser,
  context: Context,
  operand: AssignmentOperand,
  start: number,
  takesCalls: boolean,
): LeftHandSideExpression {
  let node = operand as LeftHandSideExpression;
  while (p.token & Trait.Suffix || (readsTypes(p) && startsTypedSuffix(p, context))) {
    if (readsTypes(p) && !(p.token & Trait.Suffix)) node = parseTypedSuffix(p, context, node, start, takesCalls);
    else if (p.token === Token.Dot) {
      next(p);
      node = createMemberExpression(p, node, parseMemberName(p, context), false, start);
    } else if (p.token === Token.LeftParen) {
      if (!takesCalls) break;
      const list = parseList(p, context | Context.InParentheses, argumentList, HERE, p.indent);
      node = createCallExpression(p, node, list, start);
    } else if (p.token === Token.LeftBracket) {
      node = createMemberExpression(p, node, parseIndex(p, context), true, start);
    } else if (p.token === Token.QuestionDot) {
      if (!takesCalls) reportAtToken(p, Code.InvalidNewCallee, 'an optional chain');
      break;
    } else node = createTaggedTemplate(p, node, parseTemplate(p, context, true), start);
  }
  return node;
}

/** The name after `.` or `?.`. */
export function parseMemberName(p: Parser, context: Context): IdentifierName | PrivateIdentifier {
  do {
    const { token, word, start } = p;
    if (token & Trait.Name && !(p.newline && p.recovery?.startsStatement(p))) {
      if (WITH_DIALECTS && p.reservesProperties) refuseReservedProperty(p, context);
      next(p);
      return createIdentifierName(p, word.spelling, start);
    }
    if (token === Token.PrivateName) return parsePrivateIdentifier(p, Kind.PrivateUse);
  } while (unexpected(p, 'a property name').skipStray(p, context, Trait.Name));
  return createIdentifierName(p, '', p.lastEnd);
}

/** `[a]` after an expression. */
export function parseIndex(p: Parser, context: Context): Expression {
  const { start } = p;
  next(p);
  const index = parseExpression(p, (context & ~Context.Restrictions) | Context.InBrackets);
  close(p, context, Token.RightBracket, start);
  return index;
}

/** From a `?.` up to the next. */
export function parseOptionalChain(
  p: Parser,
  context: Context,
  member: AssignmentOperand,
  start: number,
): OptionalExpression {
  const chainStart = p.start;
  let link: ChainLink | null = null;
  next(p);
  for (;;) {
    if (p.token === Token.TemplateOpen || p.token === Token.TemplateClose) {
      if (readsTypes(p) && p.leniency && link === null) return member as OptionalExpression;
      reportAtToken(p, Code.TemplateInOptionalChain);
      link ??= createMemberChain(p, null, createIdentifierName(p, '', p.lastEnd), false, chainStart);
      break;
    }
    if (p.token === Token.LeftParen) {
      const list = parseList(p, context | Context.InParentheses, argumentList, HERE, p.indent);
      link = createCallChain(p, link, list, chainStart);
    } else if (p.token === Token.LeftBracket)
      link = createMemberChain(p, link, parseIndex(p, context), true, chainStart);
    else if (readsTypes(p) && startsTypedLink(p, context, link)) link = parseTypedLink(p, context, link, chainStart);
    else if (link === null || take(p, Token.Dot)) {
      if (readsTypes(p) && p.token === Token.PrivateName) reportAtToken(p, Code.PrivateNameInOptionalChain);
      link = createMemberChain(p, link, parseMemberName(p, context), false, chainStart);
    } else break;
  }
  needEdition(p, Edition.ES2020, "Optional chaining ('?.')", start, p.lastEnd);
  return createOptionalExpression(p, member as LeftHandSideExpression, createOptionalChain(p, link, chainStart), start);
}
