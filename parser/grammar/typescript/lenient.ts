/**
 * Syntax that is no valid TypeScript, but that its parser reads and typescript-estree lets through, since the checker
 * reports it. Only a parse with `p.leniency` comes here, and only with that format's builders.
 */
import type { Builder } from '../../ast/base.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import type { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt, peekedContextual } from '../../lexer/contextual.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import {
  createExpressionStatement,
  createIdentifierReference,
  createSpreadElement,
  shapeOf,
} from '../generated/builders.ts';
import { createTSTypeAnnotation } from '../generated/type-builders.ts';
import { endingAt, type Parser } from '../parser.ts';
import { withoutAssertions } from './expressions.ts';
import { parseBrackets, parseType, parseTypeOperand, TypePlace } from './types.ts';
import { isFollowedBy, Modifiers, parseModifierWords } from './words.ts';

/** What that format has beyond the builders of native nodes. */
export interface LenientBuilders {
  createJSDocType(
    p: Builder,
    mark: string,
    operand: ast.TSTypeAnnotation | null,
    isPostfix: boolean,
    start: number,
  ): ast.TSType;
  createImportKeyword(p: Builder, start: number): ast.LeftHandSideExpression;
  /** Gives a finished node another start, and the current end. */
  respan<Made>(p: Builder, node: Made, start: number): Made;
}

export function lenientBuilders(p: Parser): LenientBuilders {
  return p.layout?.builders as LenientBuilders;
}

// biome-ignore format: a plain list
const operations: readonly string[] = [
  'BinaryExpression', 'UnaryExpression', 'UpdateExpression', 'AwaitExpression', 'TSAsExpression', 'TSSatisfiesExpression',
  'TSTypeAssertion',
];

/** Any LeftHandSideExpression may stand before an assignment's operator, as in `f() = 1`, but for `a<B>`. */
export function isLenientTarget(p: Parser, node: ast.Node): boolean {
  if (!(p.token & Trait.Tail) || operations.includes(shapeOf(p, node).type)) return false;
  return withoutAssertions(p, node).type !== 'TSInstantiationExpression';
}

/** The modifiers of a class member, among which may also be `async`, `const` and `export`. */
export function parseLenientModifiers(p: Parser, traits: number): Modifiers {
  let found = parseModifierWords(p, traits);
  while (isFollowedBy(p, p.token === Token.Async ? Trait.Name : traits)) {
    if (p.token === Token.Async && isModifierNext(p)) found |= Modifiers.Async;
    else if (p.token !== Token.Const && p.token !== Token.Export) break;
    next(p);
    found |= parseModifierWords(p, traits);
  }
  return found;
}

function isModifierNext(p: Parser): boolean {
  const word = peekedContextual(p, peek(p));
  return word !== Contextual.None && word <= Contextual.Static;
}

/** Takes each further `export` and `declare` before a declaration, and tells whether one was a `declare`. */
export function skipRepeatedModifiers(p: Parser): boolean {
  let isDeclared = false;
  while ((p.token === Token.Export || contextualAt(p) === Contextual.Declare) && isFollowedBy(p, Trait.Name)) {
    if (peek(p) === Token.Default) break;
    isDeclared ||= p.token !== Token.Export;
    next(p);
  }
  return isDeclared;
}

/** `using {` and `await using {`. */
export function startsUsingPattern(p: Parser): boolean {
  const brace = p.token === Token.Using ? peek(p) : peek(p) === Token.Using && peek(p, 2);
  return brace === Token.LeftBrace && !p.peekedNewline;
}

/** After `import`: whether type arguments follow. It takes an empty list of them. */
export function startsImportArguments(p: Parser): boolean {
  if (p.token !== Token.Less || peek(p) !== Token.Greater) return p.token === Token.Less;
  next(p);
  next(p);
  return false;
}

/** The `declare` of `declare a` is a statement of its own, and needs no semicolon. It has been taken. */
export function strayDeclare(p: Parser, start: number): ast.ExpressionStatement {
  return createExpressionStatement(p, createIdentifierReference(p, 'declare', start), start);
}

/** The tree of the parameter `...a = 1` has no default. */
export function withoutRestDefault(p: Parser, item: ast.Argument): ast.Argument {
  const spread = shapeOf(p, item);
  const inner = spread.type === 'SpreadElement' ? shapeOf(p, spread.argument) : null;
  if (inner?.type !== 'AssignmentExpression' || inner.operator !== '=') return item;
  return createSpreadElement(
    endingAt(p, spread.end as number),
    inner.left as ast.AssignmentOperand,
    spread.start as number,
  );
}

/** `*`, `?A` and `!A`. */
export function parseJSDocType(p: Parser, context: Context): ast.TSType {
  const { token, start } = p;
  next(p);
  let operand: ast.TSType | null = null;
  if (token === Token.Question) operand = parseType(p, context);
  else if (token === Token.Not) operand = parseTypeOperand(p, context, TypePlace.Operand);
  return lenientBuilders(p).createJSDocType(
    p,
    p.source[start],
    operand && createTSTypeAnnotation(p, operand, start),
    false,
    start,
  );
}

function startsType(token: Token): boolean {
  const isMark = token === Token.BitOr || token === Token.BitAnd || token === Token.Star || token === Token.Question;
  return isMark || (token & (Trait.Name | Trait.Expression)) !== 0;
}

/**
 * `A!`, and `A?` unless that starts the arms of a conditional. In a tuple, its builder makes the latter optional.
 * `outer` is where the token before `A` ends.
 */
export function parseJSDocMarks(
  p: Parser,
  context: Context,
  type: ast.TSType,
  outer: number,
  start: number,
): ast.TSType {
  while (!p.newline) {
    if (p.token === Token.LeftBracket) type = parseBrackets(p, context, type, start);
    else if (p.token === Token.Not || (p.token === Token.Question && !startsType(peek(p)))) {
      const annotation = createTSTypeAnnotation(p, type, outer - 1);
      next(p);
      type = lenientBuilders(p).createJSDocType(p, p.source[p.lastEnd - 1], annotation, true, start);
    } else break;
  }
  return type;
}
