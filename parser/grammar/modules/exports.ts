import type {
  Decorator,
  ExportDeclaration,
  ExportDefault,
  ExportFromClause,
  ExportSpecifier,
  FunctionDeclaration,
  LexicalDeclaration,
  UsingDeclaration,
  VariableStatement,
} from '../../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../../ast/offsets.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { exportDeclaredNames } from '../../early/exports.ts';
import type { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { wordOf } from '../../lexer/words.ts';
import { endStatement, expectWord, isWord, reportAtNode, takeWord, unexpected } from '../expect.ts';
import { expectStringLiteral } from '../expressions/literals.ts';
import { parseAssignment } from '../expressions/operators.ts';
import { startsTypeScript } from '../foreign-syntax.ts';
import { parseClassDeclaration } from '../functions/classes.ts';
import { Form, parseFunction, startsAsyncFunction } from '../functions/functions.ts';
import {
  createExportDeclaration,
  createExportDefault,
  createExportFromClause,
  createExportSpecifier,
  createInvalidStatement,
  isString,
  nameOfKey,
  shapeOf,
} from '../generated/builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { isUsingDeclaration, parseVariables } from '../statements/declarations.ts';
import { typedExportSpecifiers } from '../typescript/modules.ts';
import { type ExportName, ifName, ifString, parseExportName, parseWithClause } from './parts.ts';

const specifierList: ListRule<ExportSpecifier> = {
  kind: ListKind.Names,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key,
  weight: Weight.Names,
  item: 'a name',
  parseItem: parseSpecifier,
};

function note(p: Parser, node: ExportName, kind: Kind): void {
  const name = nameOfKey(p, node) as string;
  const isMissing = name === '' && !isString(p, node);
  if (!isMissing) declare(p, wordOf(p, name), kind, startOf(node) ?? -1, endOf(node) ?? -1);
}

export function parseSpecifier(p: Parser, context: Context): ExportSpecifier {
  const { start } = p;
  const name = parseExportName(p, context);
  const alias = takeWord(p, 'as') ? parseExportName(p, context) : null;
  note(p, alias ?? name, Kind.Export);
  return createExportSpecifier(p, name, ifName(p, alias), ifString(p, alias), start);
}

function parseStar(p: Parser, context: Context): ExportFromClause {
  const { start } = p;
  next(p);
  const alias = takeWord(p, 'as') ? parseExportName(p, context) : null;
  if (alias !== null) {
    needEdition(p, Edition.ES2020, "'export * as'", start, p.lastEnd);
    note(p, alias, Kind.Export);
  }
  return createExportFromClause(p, ifName(p, alias), ifString(p, alias), start);
}

/** Without `from`, each name is a variable of this module. */
function checkLocals(p: Parser, specifiers: ExportSpecifier[]): void {
  for (const specifier of specifiers) {
    const { name } = shapeOf(p, specifier) as ExportSpecifier;
    if (isString(p, name)) {
      reportAtNode(p, Code.StringExportWithoutFrom, name);
      continue;
    }
    if (readsTypes(p) && p.leniency) continue;
    const { token, spelling } = wordOf(p, nameOfKey(p, name) as string);
    // An ambient declaration may have a name that only strict code reserves.
    if (!(token & Trait.Identifier) || (token === Token.Await && !readsTypes(p)))
      reportAtNode(p, Code.ReservedWord, name, spelling);
    else if (token & Trait.StrictReserved && !readsTypes(p)) reportAtNode(p, Code.StrictReservedWord, name, spelling);
    else if (!p.afterError) note(p, name, Kind.ExportedLocal);
  }
}

export function parseExportList(p: Parser, context: Context, start: number): ExportDeclaration {
  const star = p.token === Token.Star ? parseStar(p, context) : null;
  const specifiers = star
    ? []
    : parseList(p, context, readsTypes(p) ? typedExportSpecifiers : specifierList, HERE, p.indent);
  const hasSource = star !== null || isWord(p, 'from') || (p.token & (Trait.Name | Trait.Key) && !p.newline);
  if (hasSource) expectWord(p, 'from');
  else checkLocals(p, specifiers);
  const source = hasSource ? expectStringLiteral(p, context) : null;
  const withClause = source && parseWithClause(p, context);
  endStatement(p);
  return createExportDeclaration(p, null, specifiers, star, source, withClause, start);
}

function parseExported(p: Parser, context: Context): ExportDeclaration['declaration'] {
  const { token, start } = p;
  if (token === Token.Var || token === Token.Let || token === Token.Const)
    return parseVariables<VariableStatement | LexicalDeclaration>(p, context);
  if (token === Token.Function || startsAsyncFunction(p))
    return parseFunction<FunctionDeclaration>(p, context, Form.Declaration);
  const isTypeScript = isWord(p, 'type') || isWord(p, 'declare') || startsTypeScript(p);
  unexpected(p, "a declaration, 'default', '{' or '*'", isTypeScript ? Code.TypescriptSyntax : Code.UnexpectedToken);
  const isUsing = (token === Token.Using || token === Token.Await) && isUsingDeclaration(p, context);
  return isUsing ? createInvalidStatement(p, parseVariables<UsingDeclaration>(p, context), start) : null;
}

/** From the word `export`. With `decorators` before that, the class starts where they do. */
export function parseExport(
  p: Parser,
  context: Context,
  decorators: Decorator[] | null,
  start: number,
): ExportDeclaration | ExportDefault {
  const base = p.logTop;
  next(p);
  const isDefault = p.token === Token.Default;
  if (isDefault) {
    declare(p, p.word, Kind.Export, p.start, p.end);
    next(p);
  }
  const { token } = p;
  const isClass = token === Token.Class || token === Token.At;
  if (decorators !== null && !isClass) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
  const form = isDefault ? Form.Default : Form.Declaration;
  const classNode = isClass ? parseClassDeclaration(p, context, decorators, form) : null;

  if (isDefault) {
    if (classNode !== null) return createExportDefault(p, classNode, start);
    if (token === Token.Function || startsAsyncFunction(p)) {
      return createExportDefault(p, parseFunction<FunctionDeclaration>(p, context, form), start);
    }
    const value = parseAssignment(p, context);
    endStatement(p);
    return createExportDefault(p, value, start);
  }
  if (token === Token.Star || token === Token.LeftBrace) return parseExportList(p, context, start);
  const declaration = classNode ?? parseExported(p, context);
  exportDeclaredNames(p, base);
  return createExportDeclaration(p, declaration, [], null, null, null, start);
}
