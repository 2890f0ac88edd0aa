/** Parameters with types, return types and predicates, and the types of functions. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt, peekedContextual } from '../../lexer/contextual.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, MISSING, take } from '../expect.ts';
import { checkSuspension, closeFunction } from '../functions/bodies.ts';
import { parseBinding } from '../functions/patterns.ts';
import {
  addSignature,
  createTSConstructorType,
  createTSFunctionType,
  createTSThisType,
  createTSTypeAnnotation,
  createTSTypePredicate,
} from '../generated/type-builders.ts';
import { parseList } from '../lists.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { checkParameterModifiers, typedParameters } from './bindings.ts';
import { parseTypeParameters } from './generics.ts';
import { parseFreeName } from './primary-types.ts';
import { isYes, lookPast, Verdict } from './speculation.ts';
import { parseType } from './types.ts';
import { ambient, takeContextual } from './words.ts';

export interface Signature {
  readonly typeParameters: ast.TSTypeParameterDeclaration | null;
  readonly params: ast.Parameter[];
  /** Where the parentheses start. */
  readonly start: number;
  readonly returnType: ast.TSTypeAnnotation | null;
}

/** The `:` or `=>` before a return type. */
export function parseReturnType(p: Parser, context: Context, token: Token): ast.TSTypeAnnotation {
  const opener = expect(p, context, token);
  const start = opener === MISSING ? p.start : opener;
  const isPredicate = p.token & Trait.Identifier && precedesIs(p);
  return createTSTypeAnnotation(p, (isPredicate ? parsePredicate : parseType)(p, context), start);
}

/** Its parameters are declared, and the caller closes their scope. Only a function type has `=>` for its `marker`. */
export function parseSignature(p: Parser, context: Context, marker: Token): Signature {
  const typeParameters = parseTypeParameters(p, context, false);
  const { start, indent } = p;
  const params = parseList(
    p,
    context | Context.InParentheses,
    typedParameters,
    expect(p, context, Token.LeftParen),
    indent,
  );
  checkSuspension(p, start);
  const returnType = p.token === marker || marker === Token.Arrow ? parseReturnType(p, context, marker) : null;
  return { typeParameters, params, start, returnType };
}

/** The context of parameters that are part of a type. */
export function typeContext(context: Context): Context {
  return ambient(context & Context.Options);
}

/** A signature that is part of a type. */
export function parseBareSignature(p: Parser, context: Context, marker: Token): Signature {
  const { logTop: base, suspendAt, awaitNameAt } = p;
  const signature = parseSignature(p, typeContext(context) | (context & Context.InAny), marker);
  closeFunction(p, base, suspendAt, awaitNameAt);
  checkParameterModifiers(p, signature.params, false, false);
  return signature;
}

export function withSignature<Made extends ast.FunctionDeclaration | ast.FunctionExpression | ast.MethodDefinition>(
  p: Parser,
  node: Made,
  { typeParameters, returnType }: Signature,
  start: number,
): Made {
  return typeParameters === null && returnType === null
    ? node
    : addSignature(p, node, typeParameters, returnType, start);
}

/** Whether `is` follows the current word. */
export function precedesIs(p: Parser): boolean {
  return peekedContextual(p, peek(p)) === Contextual.Is && !p.peekedNewline;
}

/** Whether the current `asserts` is that of a predicate, and no name. */
export function startsAsserts(p: Parser): boolean {
  const after = peek(p);
  return ((after & Trait.Identifier) !== 0 || after === Token.This) && !p.peekedNewline;
}

/** `a is A`, `asserts a` and `asserts a is A`. In `asserts is A`, the parameter's name is `asserts`. */
export function parsePredicate(p: Parser, context: Context): ast.TSTypePredicate {
  const { start } = p;
  const asserts = contextualAt(p) === Contextual.Asserts && !precedesIs(p);
  if (asserts) next(p);
  const nameStart = p.start;
  const name = take(p, Token.This) ? createTSThisType(p, nameStart) : parseFreeName(p);
  if (!takeContextual(p, Contextual.Is)) return createTSTypePredicate(p, asserts, name, null, start);
  const typeStart = p.start;
  return createTSTypePredicate(p, asserts, name, createTSTypeAnnotation(p, parseType(p, context), typeStart), start);
}

/** Whether the token after a first name or pattern shows it to be a parameter, and no type in parentheses. */
function followsParameter(token: Token): boolean {
  return token === Token.Colon || token === Token.Comma || token === Token.Question || token === Token.Assign;
}

/** `({ a }) => B` is a function, and `({ a })` an object type. */
function tryPatternParameter(p: Parser, context: Context): Verdict {
  next(p);
  parseBinding(p, typeContext(context), Kind.Parameter);
  const isParameter = followsParameter(p.token) || (p.token === Token.RightParen && peek(p) === Token.Arrow);
  return isParameter ? Verdict.Yes : Verdict.No;
}

export function startsFunctionType(p: Parser, context: Context): boolean {
  const { token } = p;
  if (token === Token.Less || token === Token.New) return true;
  if (token !== Token.LeftParen) return contextualAt(p) === Contextual.Abstract && peek(p) === Token.New;
  const first = peek(p);
  if (first === Token.RightParen || first === Token.Ellipsis) return true;
  if (first & Trait.Pattern) return isYes(p, lookPast(p, context, tryPatternParameter));
  if (!(first & Trait.Identifier) && first !== Token.This) return false;
  const second = peek(p, 2);
  return followsParameter(second) || (second === Token.RightParen && peek(p, 3) === Token.Arrow);
}

export function parseFunctionType(p: Parser, context: Context): ast.TSFunctionType | ast.TSConstructorType {
  const { start } = p;
  const isAbstract = takeContextual(p, Contextual.Abstract);
  const isConstructor = take(p, Token.New);
  descend(p, Weight.ShortDetour);
  const { typeParameters, params, returnType } = parseBareSignature(p, context, Token.Arrow);
  p.depth -= Weight.ShortDetour;
  return isConstructor
    ? createTSConstructorType(p, isAbstract, typeParameters, params, returnType as ast.TSTypeAnnotation, start)
    : createTSFunctionType(p, typeParameters, params, returnType as ast.TSTypeAnnotation, start);
}
