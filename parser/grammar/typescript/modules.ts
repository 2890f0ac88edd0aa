/** What TypeScript adds to `import` and `export`, and where it lets them stand. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { exportDeclaredNames } from '../../early/exports.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt, peekedContextual } from '../../lexer/contextual.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek, peekWhile } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { close, endStatement, expect, expectWord, isWord, reportAtNode, take } from '../expect.ts';
import { parseBindingIdentifier, parseIdentifierName } from '../expressions/identifiers.ts';
import { expectStringLiteral } from '../expressions/literals.ts';
import { parseAssignment } from '../expressions/operators.ts';
import { parseDecorators } from '../functions/decorators.ts';
import { Form, startsAsyncFunction } from '../functions/functions.ts';
import {
  createEmptyStatement,
  createExportDeclaration,
  createExportDefault,
  createInvalidStatement,
} from '../generated/builders.ts';
import {
  addExportKind,
  addImportKind,
  createTSExportAssignment,
  createTSExternalModuleReference,
  createTSImportEqualsDeclaration,
  createTSNamespaceExportDeclaration,
} from '../generated/type-builders.ts';
import { isTypedDefault } from '../language-meta.ts';
import { ListKind, type ListRule } from '../lists.ts';
import { parseExportList, parseSpecifier as parseExportSpecifier } from '../modules/exports.ts';
import { parseAfterImport, parseImport, parseSpecifier as parseImportSpecifier } from '../modules/imports.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { parseTypedClass, startsClass } from './classes.ts';
import { A_DECLARATION, parseInterface, parseTypedDeclaration } from './declarations.ts';
import { parseTypedFunction } from './functions.ts';
import { lenientBuilders } from './lenient.ts';
import { NAMESPACE_LEVEL } from './namespaces.ts';
import { parseQualifiers, parseUnreservedName, parseUnreservedQualifier } from './primary-types.ts';
import { refuseReservedWord } from './type-starts.ts';
import { takeContextual } from './words.ts';

/** A class, an import, an export, or a declaration that ECMAScript lacks. */
export function parseTypedItem(p: Parser, context: Context): ast.ModuleItem {
  const { token, start } = p;
  const decorators = parseDecorators(p, context);
  if (token !== Token.Import && p.token !== Token.Export) {
    return parseTypedDeclaration(p, context, decorators, A_DECLARATION) ?? createEmptyStatement(p, start);
  }
  p.contextRead |= Context.Level;
  const level = context & Context.Level;
  const isTopLevel = level === Context.ProgramLevel || level === NAMESPACE_LEVEL;
  const isAlias = token === Token.Import && startsImportEquals(p);
  // A script may have CommonJS's forms, and namespaces.
  if (!(context & Context.Module) && level !== NAMESPACE_LEVEL && !isAlias && !startsWholeExport(p)) {
    reportAtToken(p, Code.ModuleSyntaxInScript, p.word.spelling);
  } else if (!isTopLevel) reportAtToken(p, Code.ModuleItemNotTopLevel, p.word.spelling);
  let item: ast.ModuleItem;
  if (token !== Token.Import) item = parseTypedExport(p, context, decorators, start);
  else item = isAlias ? parseImportEquals(p, context) : parseTypedImport(p, context);
  return isTopLevel ? item : createInvalidStatement(p, item, start);
}

/** `export =` and `export as`. */
function startsWholeExport(p: Parser): boolean {
  const after = peek(p);
  return p.token === Token.Export && (after === Token.Assign || peekedContextual(p, after) === Contextual.As);
}

function startsImportEquals(p: Parser): boolean {
  const first = peek(p);
  if (!(first & Trait.Identifier)) return false;
  const isType = peekedContextual(p, first) === Contextual.Type;
  const second = peek(p, 2);
  return second === Token.Assign || (isType && (second & Trait.Identifier) !== 0 && peek(p, 3) === Token.Assign);
}

function parseRequire(p: Parser, context: Context): ast.TSExternalModuleReference {
  const { start } = p;
  next(p);
  const opener = expect(p, context, Token.LeftParen);
  const source = expectStringLiteral(p, context);
  close(p, context, Token.RightParen, opener);
  return createTSExternalModuleReference(p, source, start);
}

function parseImportEquals(p: Parser, context: Context): ast.TSImportEqualsDeclaration {
  const { start } = p;
  next(p);
  const isType = peek(p) !== Token.Assign && takeContextual(p, Contextual.Type);
  const name = parseBindingIdentifier(p, context, Kind.Import);
  expect(p, context, Token.Assign);
  const referenceStart = p.start;
  const isRequire = isWord(p, 'require') && peek(p) === Token.LeftParen;
  const reference = isRequire
    ? parseRequire(p, context)
    : parseQualifiers(p, parseUnreservedName(p), referenceStart, parseUnreservedQualifier);
  if (isType && !isRequire) report(p, Code.InvalidTypeImport, referenceStart, p.lastEnd, "a name after '='");
  endStatement(p);
  return createTSImportEqualsDeclaration(p, isType ? 'type' : 'value', name, reference, start);
}

/** In `import type from "a"` and `import type, {} from "a"`, the word is the name. */
function startsTypeImport(p: Parser): boolean {
  if (peekedContextual(p, peek(p)) !== Contextual.Type) return false;
  const second = peek(p, 2);
  if (!(second & Trait.Identifier)) return second === Token.LeftBrace || second === Token.Star;
  return p.peekedWord.spelling !== 'from' || peek(p, 3) !== Token.String;
}

function parseTypedImport(p: Parser, context: Context): ast.ImportDeclaration {
  if (!startsTypeImport(p)) return parseImport(p, context);
  const { start } = p;
  next(p);
  next(p);
  if (p.token & Trait.Identifier && peek(p) === Token.Comma)
    reportAtToken(p, Code.InvalidTypeImport, 'both a default and other names');
  return addImportKind(p, parseAfterImport(p, context, null, start), start);
}

/** Takes the `type` of a specifier. It is one before one name or three: `type as`, and `type as as as`, but not `type as as`. */
function takeTypeModifier(p: Parser): boolean {
  if (contextualAt(p) !== Contextual.Type) return false;
  let count = 0;
  peekWhile(p, (token) => ((token & Trait.Name) !== 0 || token === Token.String) && ++count < 4);
  return count % 2 === 1 && takeContextual(p, Contextual.Type);
}

function specifiersOf<Item extends ast.Node>(parseItem: ListRule<Item>['parseItem']): ListRule<Item> {
  return {
    kind: ListKind.Names,
    closer: Token.RightBrace,
    starts: Trait.Name | Trait.Key,
    weight: Weight.Names,
    item: 'a name',
    parseItem,
  };
}

export const typedImportSpecifiers: ListRule<ast.ImportSpecifier> = specifiersOf((p, context) => {
  const { start } = p;
  return takeTypeModifier(p)
    ? addImportKind(p, parseImportSpecifier(p, context), start)
    : parseImportSpecifier(p, context);
});

export const typedExportSpecifiers: ListRule<ast.ExportSpecifier> = specifiersOf((p, context) => {
  const { start } = p;
  return takeTypeModifier(p)
    ? addExportKind(p, parseExportSpecifier(p, context), start)
    : parseExportSpecifier(p, context);
});

/** Those of an exported class stand before `export` or after it, but not in both places. */
function withLaterDecorators(p: Parser, context: Context, before: ast.Decorator[]): ast.Decorator[] {
  const after = parseDecorators(p, context);
  if (before.length > 0 && after.length > 0 && !p.leniency) reportAtNode(p, Code.MisplacedDecorator, after[0]);
  return after.length > 0 ? before.concat(after) : before;
}

/** From `default`. An interface and an overload merge with another default, so they export no name. */
function parseDefault(p: Parser, context: Context, before: ast.Decorator[]): ast.ExportDefault['declaration'] {
  const { word, start, end } = p;
  next(p);
  const decorators = withLaterDecorators(p, context, before);
  let value: ast.ExportDefault['declaration'];
  if (decorators.length > 0 || startsClass(p))
    value = parseTypedClass<ast.ClassDeclaration>(p, context, Form.Default, decorators);
  else if (p.token === Token.Function || startsAsyncFunction(p)) value = parseTypedFunction(p, context, Form.Default);
  else if (contextualAt(p) === Contextual.Interface) value = parseInterface(p, context);
  else {
    value = parseAssignment(p, context);
    endStatement(p);
  }
  if (!isTypedDefault(value)) declare(p, word, Kind.Export, start, end);
  return value;
}

/** After `export`: what is no declaration and has no decorators, if it is that. */
function parseExportForms(p: Parser, context: Context, start: number): ast.ModuleItem | null {
  if (p.token === Token.Star || p.token === Token.LeftBrace) return parseExportList(p, context, start);
  if (take(p, Token.Assign)) {
    const value = parseAssignment(p, context);
    endStatement(p);
    return createTSExportAssignment(p, value, start);
  }
  if (takeContextual(p, Contextual.As)) {
    expectWord(p, 'namespace');
    refuseReservedWord(p);
    const name = parseIdentifierName(p);
    endStatement(p);
    return createTSNamespaceExportDeclaration(p, name, start);
  }
  const after = contextualAt(p) === Contextual.Type ? peek(p) : Token.End;
  if (after !== Token.Star && after !== Token.LeftBrace) return null;
  next(p);
  return addExportKind(p, parseExportList(p, context, start), start);
}

function parseTypedExport(p: Parser, context: Context, decorators: ast.Decorator[], start: number): ast.ModuleItem {
  const base = p.logTop;
  next(p);
  if (p.leniency && p.token === Token.Import && !startsImportEquals(p))
    return lenientBuilders(p).respan(p, parseTypedImport(p, context), start);
  if (p.leniency && p.token === Token.At) decorators = withLaterDecorators(p, context, decorators);
  if (p.token === Token.Default) return createExportDefault(p, parseDefault(p, context, decorators), start);
  const form = decorators.length === 0 ? parseExportForms(p, context, start) : null;
  if (form !== null) return form;
  const declaration =
    p.token === Token.Import && decorators.length === 0
      ? parseImportEquals(p, context)
      : parseTypedDeclaration(
          p,
          context,
          withLaterDecorators(p, context, decorators),
          "a declaration, 'default', '{' or '*'",
        );
  exportDeclaredNames(p, base);
  return createExportDeclaration(p, declaration, [], null, null, null, start);
}
