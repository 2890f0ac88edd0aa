/** What TypeScript lets follow an expression: `as`, `satisfies`, `!` and type arguments. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { isAtLess } from '../../lexer/angles.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual } from '../../lexer/contextual.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek, peekWhile } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, take } from '../expect.ts';
import { farArguments, parseMemberName, parseOptionalChain } from '../expressions/members.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { parseTemplate } from '../expressions/templates.ts';
import {
  bareShapeOf,
  createCallChain,
  createCallExpression,
  createIdentifierReference,
  createMemberExpression,
  createNewExpression,
  createTaggedTemplate,
  shapeOf,
} from '../generated/builders.ts';
import {
  addTypeArguments,
  createTSAsExpression,
  createTSInstantiationExpression,
  createTSNonNullExpression,
  createTSSatisfiesExpression,
  createTSTypeReference,
} from '../generated/type-builders.ts';
import { HERE, parseList } from '../lists.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseTypeArguments, verdictOnArguments } from './generics.ts';
import { Verdict } from './speculation.ts';
import { parseType } from './types.ts';
import { isFollowedBy } from './words.ts';

/** Whether `as` or `satisfies` is current, and binds tighter than `floor`. They bind as `<` does. */
export function startsAssertion(p: Parser, floor: number): boolean {
  if (p.token !== Token.Identifier || p.newline) return false;
  const word = p.word.contextual;
  return (word === Contextual.As || word === Contextual.Satisfies) && (Token.Less & Trait.Precedence) > floor;
}

export function parseAssertion(
  p: Parser,
  context: Context,
  operand: ast.BinaryOperand,
  start: number,
): ast.BinaryOperand {
  const create = p.word.contextual === Contextual.As ? createTSAsExpression : createTSSatisfiesExpression;
  next(p);
  return create(p, operand, parseAssertedType(p, context), start);
}

/** Here `const` is a type, wherever it stands. */
export function parseAssertedType(p: Parser, context: Context): ast.TSType {
  const { start } = p;
  if (p.token !== Token.Const || (p.newline && isFollowedBy(p, Trait.Identifier | Trait.Pattern)))
    return parseType(p, context);
  next(p);
  return createTSTypeReference(p, createIdentifierReference(p, 'const', start), null, start);
}

type Assertion = ast.TSAsExpression | ast.TSSatisfiesExpression | ast.TSTypeAssertion;

/** One is a target in a pattern or in parentheses, but not straight before `=`. */
export function isAssertion(shape: ast.Node): shape is Assertion {
  return shape.type === 'TSAsExpression' || shape.type === 'TSSatisfiesExpression' || shape.type === 'TSTypeAssertion';
}

/** The shape of what is left of a target when its types are erased. */
export function withoutAssertions(p: Parser, node: ast.Node): ast.Node {
  let shape = bareShapeOf(p, node);
  while (isAssertion(shape) || shape.type === 'TSNonNullExpression') shape = bareShapeOf(p, shape.expression);
  return shape;
}

export function startsTypedSuffix(p: Parser, context: Context): boolean {
  return p.token === Token.Not ? !p.newline : isAtLess(p) && verdictOnArguments(p, context) !== Verdict.No;
}

/** `a!`, `a<B>`, and `a<B>` with its call or template. */
export function parseTypedSuffix(
  p: Parser,
  context: Context,
  node: ast.LeftHandSideExpression,
  start: number,
  takesCalls: boolean,
): ast.LeftHandSideExpression {
  if (take(p, Token.Not)) return createTSNonNullExpression(p, node, start);
  const typeArguments = parseTypeArguments(p, context);
  descend(p, Weight.ShortDetour);
  if (p.token === Token.LeftParen && takesCalls) {
    const list = parseList(p, context | Context.InParentheses, farArguments, HERE, p.indent);
    node = addTypeArguments(p, createCallExpression(p, node, list, start), typeArguments, start);
  } else if (p.token === Token.TemplateOpen || p.token === Token.TemplateClose) {
    const tagged = createTaggedTemplate(p, node, parseTemplate(p, context, true), start);
    node = addTypeArguments(p, tagged, typeArguments, start);
  } else {
    if (startsProperty(p)) reportAtToken(p, Code.PropertyAfterTypeArguments);
    node = createTSInstantiationExpression(p, node, typeArguments, start);
  }
  p.depth -= Weight.ShortDetour;
  return node;
}

function startsProperty(p: Parser): boolean {
  if (p.token !== Token.QuestionDot) return p.token === Token.Dot;
  const after = peek(p);
  return (after & (Trait.Name | Trait.Key)) !== 0 && after !== Token.LeftBracket;
}

/** In an optional chain: whether type arguments or a `!` lead on to more of it. */
export function startsTypedLink(p: Parser, context: Context, link: ast.ChainLink | null): boolean {
  if (isAtLess(p)) return link === null || verdictOnArguments(p, context) === Verdict.Call;
  if (p.token !== Token.Not || p.newline || link === null) return false;
  // Within a run of them, the first has looked already.
  if (link.type === 'TSNonNullExpression') return true;
  const after = peekWhile(p, (token) => token === Token.Not && !p.newline);
  if (p.leniency && (after === Token.TemplateOpen || after === Token.TemplateClose)) return false;
  return ((after & Trait.Suffix) !== 0 && after !== Token.QuestionDot) || after === Token.Less;
}

export function parseTypedLink(
  p: Parser,
  context: Context,
  link: ast.ChainLink | null,
  start: number,
): ast.ChainLink | null {
  if (take(p, Token.Not)) return createTSNonNullExpression(p, link as ast.ChainLink, start);
  const typeArguments = parseTypeArguments(p, context);
  // The chain reports a template.
  if (p.token === Token.TemplateOpen || p.token === Token.TemplateClose) return link;
  const { indent } = p;
  const inner = (context & ~Context.Restrictions) | Context.InParentheses;
  const list = parseList(p, inner, farArguments, expect(p, context, Token.LeftParen), indent);
  return addTypeArguments(p, createCallChain(p, link, list, start), typeArguments, start);
}

/** After `new`, such type arguments belong to that. */
export function isInstantiation(p: Parser, node: ast.Node): boolean {
  return shapeOf(p, node).type === 'TSInstantiationExpression';
}

export function parseGenericNew(p: Parser, context: Context, callee: ast.Node, start: number): ast.NewExpression {
  const { expression, typeArguments } = shapeOf(p, callee) as ast.TSInstantiationExpression;
  const list =
    p.token === Token.LeftParen ? parseList(p, context | Context.InParentheses, farArguments, HERE, p.indent) : [];
  return addTypeArguments(p, createNewExpression(p, expression, list, start), typeArguments, start);
}

/** After the `@`, TypeScript takes any member or call but `[a]`, which is the key of what is decorated. */
export function parseTypedDecorator(p: Parser, context: Context): ast.LeftHandSideExpression {
  const { start } = p;
  descend(p, Weight.ShortDetour);
  let node = parseOperand(p, context, Place.Decorator) as ast.LeftHandSideExpression;
  p.depth -= Weight.ShortDetour;
  for (;;) {
    if (take(p, Token.Dot)) node = createMemberExpression(p, node, parseMemberName(p, context), false, start);
    else if (p.token === Token.LeftParen) {
      node = createCallExpression(
        p,
        node,
        parseList(p, context | Context.InParentheses, farArguments, HERE, p.indent),
        start,
      );
    } else if (p.token === Token.QuestionDot) node = parseOptionalChain(p, context, node, start);
    else if (p.token === Token.TemplateOpen || p.token === Token.TemplateClose) {
      node = createTaggedTemplate(p, node, parseTemplate(p, context, true), start);
    } else if (startsTypedSuffix(p, context)) node = parseTypedSuffix(p, context, node, start, true);
    else return node;
  }
}
