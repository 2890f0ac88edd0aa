/** The types that no operator stands in: names, keywords, literals, tuples, `typeof` and `import`. */

import type { Builder } from '../../ast/base.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt } from '../../lexer/contextual.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { close, expect, missingAt, take, unexpected } from '../expect.ts';
import { parseIdentifierName } from '../expressions/identifiers.ts';
import {
  expectStringLiteral,
  parseBigIntLiteral,
  parseNumericLiteral,
  parseStringLiteral,
} from '../expressions/literals.ts';
import { parseMemberName } from '../expressions/members.ts';
import { parseTemplate } from '../expressions/templates.ts';
import {
  createBooleanLiteral,
  createIdentifierName,
  createIdentifierReference,
  createThisExpression,
  createUnaryExpression,
} from '../generated/builders.ts';
import {
  createTSAnyKeyword,
  createTSBigIntKeyword,
  createTSBooleanKeyword,
  createTSImportType,
  createTSLiteralType,
  createTSNeverKeyword,
  createTSNullKeyword,
  createTSNumberKeyword,
  createTSObjectKeyword,
  createTSParenthesizedType,
  createTSQualifiedName,
  createTSStringKeyword,
  createTSSymbolKeyword,
  createTSThisType,
  createTSTypeQuery,
  createTSTypeReference,
  createTSUndefinedKeyword,
  createTSUnknownKeyword,
  createTSVoidKeyword,
} from '../generated/type-builders.ts';
import type { Parser } from '../parser.ts';
import { parseAttachedTypeArguments } from './generics.ts';
import { parseImportOptions } from './import-options.ts';
import { parseJSDocType } from './lenient.ts';
import { parseMappedType, parseTypeLiteral, startsMappedType } from './object-types.ts';
import { parsePredicate, precedesIs, startsAsserts } from './signatures.ts';
import { parseTuple } from './tuples.ts';
import { refuseReservedWord } from './type-starts.ts';
import { parseType } from './types.ts';

type Production = (p: Parser, context: Context) => ast.TSType;

/** The production that the current token starts. `parseTypeOperand` calls it, so that this choice takes no stack. */
export function primaryTypeAt(p: Parser): Production {
  if (p.newline && p.token & Trait.Identifier && p.recovery?.startsItem?.(p)) return parseMissingType;
  switch (p.token) {
    case Token.Identifier:
      return p.word.contextual === Contextual.Asserts && startsAsserts(p) ? parsePredicate : parseNamedType;
    case Token.LeftBrace:
      return startsMappedType(p) ? parseMappedType : parseTypeLiteral;
    case Token.String:
    case Token.Number:
    case Token.BigInt:
    case Token.True:
    case Token.False:
    case Token.TemplateClose:
      return parseLiteralType;
    case Token.Void:
    case Token.Null:
    case Token.This:
      return parseReservedType;
    case Token.LeftParen:
      return parseParenthesizedType;
    case Token.LeftBracket:
      return parseTuple;
    case Token.Typeof:
      return parseTypeQuery;
    case Token.Import:
      return parseImportType;
    case Token.TemplateOpen:
      return parseTemplateType;
    case Token.Minus:
      return startsNegativeNumber(p) ? parseNegativeType : parseMissingType;
    case Token.Star:
    case Token.Question:
    case Token.Not:
      return p.leniency ? parseJSDocType : parseMissingType;
    default:
      return isTypeName(p) ? parseNamedType : parseMissingType;
  }
}

/** TypeScript's parser takes any word for a type, but one that starts a line is more likely the next statement. */
function isTypeName({ token, newline, isLooking }: Parser): boolean {
  return (token & Trait.Identifier) !== 0 || ((token & Trait.Name) !== 0 && !newline && !isLooking);
}

function parseMissingType(p: Parser, context: Context): ast.TSType {
  if (unexpected(p, '', Code.ExpectedType).skipStray(p, context, Trait.Identifier)) return parseNamedType(p, context);
  const start = missingAt(p);
  return createTSTypeReference(p, createIdentifierReference(p, '', start), null, start);
}

/** The type that a word is by itself, once it is consumed, if it is a keyword. */
export function keywordType(p: Builder, word: Contextual, start: number): ast.TSKeywordType | null {
  switch (word) {
    case Contextual.Any:
      return createTSAnyKeyword(p, start);
    case Contextual.Bigint:
      return createTSBigIntKeyword(p, start);
    case Contextual.Boolean:
      return createTSBooleanKeyword(p, start);
    case Contextual.Never:
      return createTSNeverKeyword(p, start);
    case Contextual.Number:
      return createTSNumberKeyword(p, start);
    case Contextual.Object:
      return createTSObjectKeyword(p, start);
    case Contextual.String:
      return createTSStringKeyword(p, start);
    case Contextual.Symbol:
      return createTSSymbolKeyword(p, start);
    case Contextual.Undefined:
      return createTSUndefinedKeyword(p, start);
    case Contextual.Unknown:
      return createTSUnknownKeyword(p, start);
    default:
      return null;
  }
}

function parseNamedType(p: Parser, context: Context): ast.TSType {
  const { word, start } = p;
  const contextual = contextualAt(p);
  next(p);
  const keyword = p.token === Token.Dot ? null : keywordType(p, contextual, start);
  if (keyword !== null) return keyword;
  const name = parseQualifiers(p, createIdentifierReference(p, word.spelling, start), start);
  return createTSTypeReference(p, name, parseAttachedTypeArguments(p, context), start);
}

/** The name after a `.`. */
export function parseQualifier(p: Parser): ast.IdentifierName {
  if (!(p.newline && p.recovery?.startsStatement(p))) return parseIdentifierName(p);
  unexpected(p, 'a name');
  return createIdentifierName(p, '', p.lastEnd);
}

export function parseUnreservedQualifier(p: Parser): ast.IdentifierName {
  if (!(p.newline && p.recovery?.startsStatement(p))) refuseReservedWord(p);
  return parseQualifier(p);
}

/** The `.b.c` after a name. */
export function parseQualifiers<First extends ast.TSQualifiedName['left']>(
  p: Parser,
  first: First,
  start: number,
  parseName: (p: Parser) => ast.IdentifierName = parseQualifier,
): First | ast.TSQualifiedName {
  let name: First | ast.TSQualifiedName = first;
  while (take(p, Token.Dot)) name = createTSQualifiedName(p, name, parseName(p), start);
  return name;
}

/** A name that is no variable of running code, so that no context forbids it. */
export function parseFreeName(p: Parser): ast.IdentifierReference {
  const { word, start } = p;
  if (isTypeName(p)) next(p);
  else {
    unexpected(p, 'a name');
    return createIdentifierReference(p, '', missingAt(p));
  }
  return createIdentifierReference(p, word.spelling, start);
}

/** The same, where TypeScript takes no reserved word. */
export function parseUnreservedName(p: Parser): ast.IdentifierReference {
  if (isTypeName(p)) refuseReservedWord(p);
  return parseFreeName(p);
}

function parseReservedType(p: Parser, context: Context): ast.TSType {
  const { token, start } = p;
  if (token === Token.This && precedesIs(p)) return parsePredicate(p, context);
  next(p);
  return (token === Token.This ? createTSThisType : token === Token.Void ? createTSVoidKeyword : createTSNullKeyword)(
    p,
    start,
  );
}

function parseLiteralType(p: Parser, context: Context): ast.TSLiteralType {
  const { start } = p;
  return createTSLiteralType(p, parseLiteral(p, context), start);
}

function parseLiteral(
  p: Parser,
  context: Context,
): ast.StringLiteral | ast.NumericLiteral | ast.BigIntLiteral | ast.BooleanLiteral | ast.TemplateLiteral {
  const { token, start } = p;
  if (token === Token.String) return parseStringLiteral(p, context);
  if (token === Token.Number) return parseNumericLiteral(p, context);
  if (token === Token.BigInt) return parseBigIntLiteral(p);
  if (token === Token.TemplateClose) return parseTemplate(p, context, false) as ast.TemplateLiteral;
  next(p);
  return createBooleanLiteral(p, token === Token.True, start);
}

function startsNegativeNumber(p: Parser): boolean {
  const after = peek(p);
  return after === Token.Number || after === Token.BigInt;
}

function parseNegativeType(p: Parser, context: Context): ast.TSLiteralType {
  const { start } = p;
  next(p);
  return createTSLiteralType(p, createUnaryExpression(p, '-', parseLiteral(p, context), start), start);
}

function parseTemplateType(p: Parser, context: Context): ast.TSType {
  return parseTemplate(p, context, false, true) as ast.Node as ast.TSTemplateLiteralType;
}

function parseParenthesizedType(p: Parser, context: Context): ast.TSParenthesizedType {
  const { start } = p;
  next(p);
  const type = parseType(p, context | Context.InParentheses);
  close(p, context, Token.RightParen, start);
  return createTSParenthesizedType(p, type, start);
}

function parseTypeQuery(p: Parser, context: Context): ast.TSTypeQuery {
  const { start } = p;
  next(p);
  if (p.token === Token.Import) return createTSTypeQuery(p, parseImportType(p, context), null, start);
  const nameStart = p.start;
  let name: ast.TSEntityName | ast.ThisExpression = take(p, Token.This)
    ? createThisExpression(p, nameStart)
    : parseFreeName(p);
  while (take(p, Token.Dot)) name = createTSQualifiedName(p, name, parseMemberName(p, context), nameStart);
  return createTSTypeQuery(p, name, parseAttachedTypeArguments(p, context), start);
}

function parseImportType(p: Parser, context: Context): ast.TSImportType {
  const { start } = p;
  next(p);
  const opener = expect(p, context, Token.LeftParen);
  const source = p.leniency
    ? ((parseType(p, context) as ast.TSLiteralType).literal as ast.StringLiteral)
    : expectStringLiteral(p, context);
  const options = take(p, Token.Comma) ? parseImportOptions(p, context | Context.InParentheses) : null;
  close(p, context, Token.RightParen, opener);
  const hasQualifier = take(p, Token.Dot);
  const nameStart = p.start;
  const qualifier = hasQualifier ? parseQualifiers(p, parseQualifier(p), nameStart) : null;
  return createTSImportType(p, source, options, qualifier, parseAttachedTypeArguments(p, context), start);
}
