/** Chooses the statement or declaration that the current token starts, and checks that it may stand here. */

import type {
  BlockStatement,
  FunctionDeclaration,
  InvalidStatement,
  LexicalDeclaration,
  ModuleItem,
  Statement,
  StatementListItem,
  VariableStatement,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { closeBlockScope } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { endStatement, expect, MISSING, unexpected } from '../expect.ts';
import { checkName, Use } from '../expressions/identifiers.ts';
import { parseExpression } from '../expressions/operators.ts';
import { parseClassDeclaration } from '../functions/classes.ts';
import { parseDecorators } from '../functions/decorators.ts';
import { Form, parseFunction, startsAsyncFunction } from '../functions/functions.ts';
import {
  createBlockStatement,
  createDebuggerStatement,
  createEmptyStatement,
  createExpressionStatement,
  createInvalidStatement,
} from '../generated/builders.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { parseExport } from '../modules/exports.ts';
import { parseImport } from '../modules/imports.ts';
import { descend, isTooDeep, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { startsTypeScriptDeclaration } from '../typescript/declarations.ts';
import { parseTypedFunction } from '../typescript/functions.ts';
import { parseTypedItem } from '../typescript/modules.ts';
import { lacksIf, parseArmsWithoutIf, parseIf, parseSwitch, parseTry, parseWith } from './branches.ts';
import { parseVariables, startsVariables } from './declarations.ts';
import { openLabel, parseBreakOrContinue, parseLabelled, parseReturn, parseThrow } from './jumps.ts';
import { parseDoWhile, parseFor, parseWhile } from './loops.ts';

/** Statements between braces. */
export function statementsWeighing(weight: Weight): ListRule<ModuleItem> {
  const starts = Trait.Statement | Trait.Expression;
  return {
    kind: ListKind.Statements,
    closer: Token.RightBrace,
    starts,
    weight,
    item: 'a statement',
    parseItem: parseStatement,
  };
}

export const statementList: ListRule<ModuleItem> = statementsWeighing(Weight.Statements);

export function parseStatement(p: Parser, context: Context): ModuleItem {
  switch (p.token) {
    case Token.Identifier:
    case Token.This:
      if (readsTypes(p) && startsTypeScriptDeclaration(p)) return parseDeclaration(p, context);
      return parseExpressionStatement(p, context) ?? parseLabelled(p, context);
    case Token.Return:
      return parseReturn(p, context);
    case Token.If:
      return parseIf(p, context);
    case Token.Var:
      return parseVariables<VariableStatement>(p, context);
    case Token.LeftBrace:
      return parseBlock(p, context);
    case Token.For:
      return parseFor(p, context);
    case Token.Break:
    case Token.Continue:
      return parseBreakOrContinue(p, context);
    case Token.Throw:
      return parseThrow(p, context);
    case Token.While:
      return parseWhile(p, context);
    case Token.Switch:
      return parseSwitch(p, context);
    case Token.Try:
      return parseTry(p, context);
    case Token.Do:
      return parseDoWhile(p, context);
    case Token.With:
      return parseWith(p, context);
    case Token.Semicolon:
    case Token.Debugger:
      return parseBareStatement(p);
  }
  if (readsTypes(p) && startsTypeScriptDeclaration(p)) return parseDeclaration(p, context);
  if (startsVariables(p, context)) {
    return context & (Context.Substatement | Context.Labelled)
      ? parseDeclaration(p, context)
      : parseVariables<LexicalDeclaration>(p, context);
  }
  if (startsDeclaration(p)) return parseDeclaration(p, context);
  return parseExpressionStatement(p, context) ?? parseLabelled(p, context);
}

function parseBareStatement(p: Parser): Statement {
  const { token, start } = p;
  next(p);
  if (token === Token.Semicolon) return createEmptyStatement(p, start);
  endStatement(p);
  return createDebuggerStatement(p, start);
}

/** Gives null if what it took was a label. */
function parseExpressionStatement(p: Parser, context: Context): Statement | null {
  const { token, word, start, end } = p;
  // Such a word has other rules as a label than as a variable.
  if (token & Trait.Guarded && peek(p) === Token.Colon) return parseGuardedLabel(p, context);
  const expression = parseExpression(p, context);
  if (p.token === Token.Colon && p.lastEnd === end && token & Trait.Identifier) {
    return openLabel(p, word.spelling, start);
  }
  if (p.token === Token.LeftBrace && token === Token.LeftParen && lacksIf(p, start)) {
    return parseArmsWithoutIf(p, context, expression, start);
  }
  endStatement(p);
  return createExpressionStatement(p, expression, start);
}

function parseGuardedLabel(p: Parser, context: Context): null {
  const { word, start } = p;
  checkName(p, context, word, Use.Label, start, p.end);
  next(p);
  return openLabel(p, word.spelling, start);
}

function startsDeclaration(p: Parser): boolean {
  switch (p.token) {
    case Token.Function:
    case Token.Class:
    case Token.At:
    case Token.Export:
      return true;
    case Token.Import: {
      const after = peek(p);
      return after !== Token.LeftParen && after !== Token.Dot && !(readsTypes(p) && p.leniency && after === Token.Less);
    }
    default:
      return startsAsyncFunction(p);
  }
}

/** Annex B allows a plain function after a label, and as an arm of `if`, in sloppy code. */
export function isWebCompatFunction(p: Parser, context: Context): boolean {
  return p.token === Token.Function && !(context & (Context.Strict | Context.NoWebCompat)) && peek(p) !== Token.Star;
}

/** A function, a class, an import or an export, or any declaration where none may stand. */
export function parseDeclaration(p: Parser, context: Context): ModuleItem {
  descend(p, Weight.Declaration);
  const { token } = p;
  let item: ModuleItem;
  if (isTooDeep(p)) item = parseExpressionStatement(p, context) as Statement;
  else if (isMisplaced(p, context)) item = parseMisplaced(p, context);
  else if (token === Token.Function || token === Token.Async)
    item = (readsTypes(p) ? parseTypedFunction : parseFunction)<FunctionDeclaration>(p, context, Form.Declaration);
  else if (readsTypes(p) && !startsTypeScriptDeclaration(p) && startsVariables(p, context))
    item = parseVariables<LexicalDeclaration>(p, context);
  else item = (readsTypes(p) ? parseTypedItem : parseClassOrModuleItem)(p, context);
  p.depth -= Weight.Declaration;
  return item;
}

function isMisplaced(p: Parser, context: Context): boolean {
  if (!(context & (Context.Substatement | Context.Labelled)) || p.token === Token.Import || p.token === Token.Export)
    return false;
  if (readsTypes(p)) return isMisplacedInTypeScript(p, context);
  return (context & Context.Substatement) !== 0 || !isWebCompatFunction(p, context);
}

/** TypeScript lets all but variables be the body of a statement, and in sloppy code lets anything have a label. */
function isMisplacedInTypeScript(p: Parser, context: Context): boolean {
  if (startsTypeScriptDeclaration(p)) return false;
  if (context & Context.Labelled && context & Context.Strict) return true;
  return (context & Context.Substatement) !== 0 && startsVariables(p, context);
}

function parseClassOrModuleItem(p: Parser, context: Context): ModuleItem {
  const { token, start } = p;
  const decorators = token === Token.At ? parseDecorators(p, context) : null;
  if (token !== Token.Import && p.token !== Token.Export)
    return parseClassDeclaration(p, context, decorators, Form.Declaration);

  p.contextRead |= Context.Level;
  const isTopLevel = (context & Context.Level) === Context.ProgramLevel;
  if (!(context & Context.Module)) reportAtToken(p, Code.ModuleSyntaxInScript, p.word.spelling);
  else if (!isTopLevel) reportAtToken(p, Code.ModuleItemNotTopLevel, p.word.spelling);
  const item = token === Token.Import ? parseImport(p, context) : parseExport(p, context, decorators, start);
  return isTopLevel ? item : createInvalidStatement(p, item, start);
}

/** Reports the current token, and parses what it starts as if in a block of its own. */
function parseMisplaced(p: Parser, context: Context): InvalidStatement {
  const { start, logTop: base } = p;
  reportAtToken(p, Code.DeclarationNotAllowed);
  const statement = parseStatement(p, context & ~Context.Level);
  closeBlockScope(p, base);
  return createInvalidStatement(p, statement, start);
}

/** The body of an `if`, a loop or a `with`, or with `isLabelled`, what follows a label. */
export function parseSubstatement(p: Parser, context: Context, isLabelled: boolean = false): Statement {
  if (!isLabelled && !(p.token & statementList.starts)) unexpected(p, 'a statement').seek(p, context, Token.LeftBrace);
  descend(p, Weight.Substatement);
  context = isLabelled ? context | Context.Labelled : (context & ~Context.Level) | Context.Substatement;
  const statement = p.token === Token.LeftBrace ? parseBlock(p, context) : parseStatement(p, context);
  p.depth -= Weight.Substatement;
  return statement as Statement;
}

/** Its scope opened at `base`, which for a `catch` is before the parameter. */
export function parseBlock(
  p: Parser,
  context: Context,
  rule: ListRule<ModuleItem> = statementList,
  base: number = p.logTop,
): BlockStatement {
  const { indent } = p;
  const opener = expect(p, context, Token.LeftBrace);
  const start = opener === MISSING ? p.lastEnd : opener;
  const leafs = parseList(p, context & ~Context.Level, rule, opener, indent);
  closeBlockScope(p, base);
  return createBlockStatement(p, leafs as StatementListItem[], start);
}
