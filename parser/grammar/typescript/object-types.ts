/** The members of interfaces and object types, index signatures, and mapped types. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, peekedContextual } from '../../lexer/contextual.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { close, endStatement, expect, expectWord, MISSING, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Modifier, parseModifiers, parsePropertyKey } from '../expressions/keys.ts';
import { closeFunction } from '../functions/bodies.ts';
import {
  createTSCallSignatureDeclaration,
  createTSConstructSignatureDeclaration,
  createTSIndexSignature,
  createTSInterfaceBody,
  createTSMappedType,
  createTSMethodSignature,
  createTSPropertySignature,
  createTSTypeLiteral,
} from '../generated/type-builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { checkParameterModifiers, indexParameters } from './bindings.ts';
import { parseBareSignature, typeContext } from './signatures.ts';
import { parseAnnotation, parseType } from './types.ts';
import { ambient, checkModifiers, Modifiers, parseModifierWords, takeContextual } from './words.ts';

const typeMembers: ListRule<ast.TSTypeElement> = {
  kind: ListKind.Members,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key | Trait.Expression,
  weight: Weight.TypeMembers,
  item: 'a property, a signature',
  parseItem: parseTypeMember,
};

/** What members keep of the context. The less it is, the more places an update can reuse them in. */
export function memberContext(context: Context): Context {
  return context & ~(Context.Restrictions | Context.InAny | Context.Level);
}

export function parseTypeLiteral(p: Parser, context: Context): ast.TSTypeLiteral {
  const { start } = p;
  return createTSTypeLiteral(p, parseList(p, memberContext(context), typeMembers, HERE, p.indent), start);
}

export function parseInterfaceBody(p: Parser, context: Context, indent: number): ast.TSInterfaceBody {
  const opener = expect(p, context, Token.LeftBrace);
  const start = opener === MISSING ? p.lastEnd : opener;
  return createTSInterfaceBody(p, parseList(p, memberContext(context), typeMembers, opener, indent), start);
}

export function endMember(p: Parser): void {
  if (take(p, Token.Comma)) p.afterError = false;
  else endStatement(p);
}

export function startsSignature({ token }: Parser): boolean {
  return token === Token.LeftParen || token === Token.Less;
}

function parseCallSignature(p: Parser, context: Context): ast.TSTypeElement {
  const { start } = p;
  const create = take(p, Token.New) ? createTSConstructSignatureDeclaration : createTSCallSignatureDeclaration;
  const { typeParameters, params, returnType } = parseBareSignature(p, context, Token.Colon);
  endMember(p);
  return create(p, typeParameters, params, returnType, start);
}

function startsConstructSignature(p: Parser): boolean {
  const after = p.token === Token.New ? peek(p) : Token.End;
  return after === Token.LeftParen || after === Token.Less;
}

function parseTypeMember(p: Parser, context: Context): ast.TSTypeElement {
  if (startsSignature(p) || startsConstructSignature(p)) return parseCallSignature(p, context);
  const { start } = p;
  const found = parseModifierWords(p, Trait.Name | Trait.Key);
  const modifiersEnd = p.lastEnd;
  checkModifiers(p, found, Modifiers.Readonly, start, modifiersEnd);
  if (startsIndexSignature(p)) return parseIndexSignature(p, context, found, start);
  const accessor = p.token === Token.Get || p.token === Token.Set ? parseModifiers(p) : Modifier.None;
  const key = parsePropertyKey(p, context);
  const isOptional = accessor === Modifier.None && take(p, Token.Question);
  if (accessor !== Modifier.None || startsSignature(p)) {
    checkModifiers(p, found & Modifiers.Readonly, Modifiers.None, start, modifiersEnd);
    return parseMethodSignature(p, context, accessor, key, isOptional, start);
  }
  const annotation = parseAnnotation(p, context);
  endMember(p);
  return createTSPropertySignature(p, (found & Modifiers.Readonly) !== 0, key, isOptional, annotation, start);
}

function parseMethodSignature(
  p: Parser,
  context: Context,
  accessor: Modifier,
  key: ast.PropertyKey,
  isOptional: boolean,
  start: number,
): ast.TSMethodSignature {
  const { typeParameters, params, returnType } = parseBareSignature(p, context, Token.Colon);
  endMember(p);
  const kind = accessor === Modifier.None ? 'method' : accessor === Modifier.Getter ? 'get' : 'set';
  return createTSMethodSignature(p, kind, key, isOptional, typeParameters, params, returnType, start);
}

/** `[a: A]` is an index signature, and `[a]` and `[a ? b : c]` are computed keys. */
export function startsIndexSignature(p: Parser): boolean {
  if (p.token !== Token.LeftBracket) return false;
  const first = peek(p);
  if (!(first & Trait.Identifier)) return first === Token.Ellipsis || first === Token.RightBracket;
  const second = peek(p, 2);
  return second === Token.Colon || second === Token.Comma || (second === Token.Question && endsOptional(peek(p, 3)));
}

function endsOptional(token: Token): boolean {
  return token === Token.Colon || token === Token.Comma || token === Token.RightBracket;
}

/** From the `[`. How many parameters it has, and of what types, is the checker's affair. */
export function parseIndexSignature(
  p: Parser,
  context: Context,
  found: Modifiers,
  start: number,
): ast.TSIndexSignature {
  const { logTop: base, suspendAt, awaitNameAt } = p;
  const params = parseList(p, typeContext(context) | Context.InBrackets, indexParameters, HERE, p.indent);
  closeFunction(p, base, suspendAt, awaitNameAt);
  checkParameterModifiers(p, params, false, false);
  const annotation = parseAnnotation(p, context);
  endMember(p);
  return createTSIndexSignature(
    p,
    (found & Modifiers.Static) !== 0,
    (found & Modifiers.Readonly) !== 0,
    params,
    annotation,
    start,
  );
}

/** Whether the current `{` is followed by `[a in`, with any `readonly` before that. */
export function startsMappedType(p: Parser): boolean {
  let token = peek(p);
  if (token === Token.Plus || token === Token.Minus) return true;
  let distance = 1;
  if (peekedContextual(p, token) === Contextual.Readonly) token = peek(p, ++distance);
  return token === Token.LeftBracket && peek(p, distance + 2) === Token.In;
}

function takeSign(p: Parser): '+' | '-' | false {
  return take(p, Token.Plus) ? '+' : take(p, Token.Minus) && '-';
}

function parseMappedReadonly(p: Parser): ast.TSMappedType['readonly'] {
  const sign = takeSign(p);
  if (sign) expectWord(p, 'readonly');
  return sign || takeContextual(p, Contextual.Readonly);
}

function parseMappedOptional(p: Parser, context: Context): ast.TSMappedType['optional'] {
  const sign = takeSign(p);
  if (sign) expect(p, context, Token.Question);
  return sign || take(p, Token.Question);
}

export function parseMappedType(p: Parser, context: Context): ast.TSMappedType {
  const { start } = p;
  next(p);
  const isReadonly = parseMappedReadonly(p);
  const bracket = expect(p, context, Token.LeftBracket);
  const key = parseBindingIdentifier(p, ambient(context), Kind.None);
  expect(p, context, Token.In);
  const constraint = parseType(p, context | Context.InBrackets);
  const nameType = takeContextual(p, Contextual.As) ? parseType(p, context | Context.InBrackets) : null;
  close(p, context, Token.RightBracket, bracket);
  const isOptional = parseMappedOptional(p, context);
  const type = take(p, Token.Colon) ? parseType(p, context) : null;
  take(p, Token.Semicolon);
  close(p, context, Token.RightBrace, start);
  return createTSMappedType(p, isReadonly, key, constraint, nameType, isOptional, type, start);
}
