/** Chooses the statement or declaration that the current token starts, and checks that it may stand here. */

import {
  createBlockStatement,
  createDebuggerStatement,
  createEmptyStatement,
  createExpressionStatement,
  createInvalidStatement,
} from '../../ast/generated/factories.ts';
import type {
  BlockStatement,
  InvalidStatement,
  ModuleItem,
  Statement,
  StatementListItem,
} from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { closeBlockScope } from '../../scope/declarations.ts';
import { endStatement, expect, MISSING, unexpected } from '../expect.ts';
import { checkName, Use } from '../expressions/identifiers.ts';
import { parseAssignment, parseCommaOperator } from '../expressions/operators.ts';
import { parseClassDeclaration } from '../functions/classes.ts';
import { parseDecorators } from '../functions/decorators.ts';
import { parseFunctionDeclaration } from '../functions/functions.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { parseExport } from '../modules/exports.ts';
import { parseImport } from '../modules/imports.ts';
import { enter, type Parser, Weight } from '../parser.ts';
import { parseIf, parseSwitch, parseTry, parseWith } from './branches.ts';
import {
  isLetDeclaration,
  isUsingDeclaration,
  parseLexicalDeclaration,
  parseUsingDeclaration,
  parseVariableStatement,
} from './declarations.ts';
import { parseBreakOrContinue, parseLabelled, parseReturn, parseThrow } from './jumps.ts';
import { parseDoWhile, parseFor, parseWhile } from './loops.ts';

export const statementList: ListRule<ModuleItem> = {
  kind: ListKind.Statements,
  closer: Token.RightBrace,
  starts: Trait.Statement | Trait.Expression,
  weight: Weight.Medium,
  item: 'a statement',
  parseItem: parseStatement,
};

export function parseStatement(p: Parser, context: Context): ModuleItem {
  const { token, word, start, end } = p;
  if (token !== Token.Identifier && token !== Token.This) {
    switch (token) {
      case Token.Return:
        return parseReturn(p, context);
      case Token.If:
        return parseIf(p, context);
      case Token.LeftBrace:
        return parseBlock(p, context, p.logTop);
      case Token.Var:
        return parseVariableStatement(p, context);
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
      case Token.Semicolon:
        next(p);
        return createEmptyStatement(p, start);
      case Token.With:
        return parseWith(p, context);
      case Token.Debugger:
        next(p);
        endStatement(p);
        return createDebuggerStatement(p, start);
    }
    if (startsDeclaration(p, context)) return parseDeclaration(p, context);
    // Such a word has other rules as a label than as a variable.
    if (token & Trait.Guarded && peek(p) === Token.Colon) {
      checkName(p, context, word, Use.Label, start, end);
      next(p);
      return parseLabelled(p, context, word.spelling, start);
    }
  }
  const first = parseAssignment(p, context);
  if (p.token === Token.Colon && p.lastEnd === end && token & Trait.Identifier) {
    return parseLabelled(p, context, word.spelling, start);
  }
  const expression = p.token === Token.Comma ? parseCommaOperator(p, context, first, start) : first;
  endStatement(p);
  return createExpressionStatement(p, expression, start);
}

export function startsAsyncFunction(p: Parser): boolean {
  return p.token === Token.Async && peek(p) === Token.Function && !p.peekedNewline;
}

function startsDeclaration(p: Parser, context: Context): boolean {
  switch (p.token) {
    case Token.Const:
    case Token.Function:
    case Token.Class:
    case Token.At:
    case Token.Export:
      return true;
    case Token.Let:
      return isLetDeclaration(p, context);
    case Token.Await:
    case Token.Using:
      return isUsingDeclaration(p, context);
    case Token.Import: {
      const after = peek(p);
      return after !== Token.LeftParen && after !== Token.Dot;
    }
    default:
      return startsAsyncFunction(p);
  }
}

/** Annex B allows a plain function after a label, and as an arm of `if`, in sloppy code. */
export function isWebCompatFunction(p: Parser, context: Context): boolean {
  return p.token === Token.Function && !(context & (Context.Strict | Context.NoWebCompat)) && peek(p) !== Token.Star;
}

function parseDeclaration(p: Parser, context: Context): ModuleItem {
  const { token, start } = p;
  const isModuleItem = token === Token.Import || token === Token.Export;
  const isMisplaced =
    context & Context.Substatement || (context & Context.Labelled && !isWebCompatFunction(p, context));
  if (isMisplaced && !isModuleItem) return parseMisplaced(p, context);
  switch (token) {
    case Token.Const:
    case Token.Let:
      return parseLexicalDeclaration(p, context);
    case Token.Function:
    case Token.Async:
      return parseFunctionDeclaration(p, context, true);
    case Token.Await:
    case Token.Using:
      return parseUsingDeclaration(p, context);
  }
  const decorators = token === Token.At ? parseDecorators(p, context) : null;
  if (!isModuleItem && p.token !== Token.Export) return parseClassDeclaration(p, context, decorators, true, start);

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

/** The body of an `if`, a loop or a `with`. */
export function parseSubstatement(p: Parser, context: Context): Statement {
  if (!(p.token & statementList.starts)) unexpected(p, 'a statement').seek(p, context, Token.LeftBrace);
  enter(p, Weight.Medium);
  const statement =
    p.token === Token.LeftBrace
      ? parseBlock(p, context, p.logTop)
      : parseStatement(p, (context & ~Context.Level) | Context.Substatement);
  p.depth -= Weight.Medium;
  return statement as Statement;
}

/** Its scope opened at `base`, which for a `catch` is before the parameter. */
export function parseBlock(p: Parser, context: Context, base: number): BlockStatement {
  const { indent } = p;
  const opener = expect(p, context, Token.LeftBrace);
  const start = opener === MISSING ? p.lastEnd : opener;
  const leafs = parseList(p, context & ~Context.Level, statementList, opener, indent);
  closeBlockScope(p, base);
  return createBlockStatement(p, leafs as StatementListItem[], start);
}
