/** `if`, `switch`, `try` and `with`. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { closeBlockScope, declare, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { wordBefore } from '../../lexer/nearby-words.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { close, expect, missingAt, refuseType, take, unexpected } from '../expect.ts';
import { parseExpression } from '../expressions/operators.ts';
import { parseBinding } from '../functions/patterns.ts';
import {
  createCaseClause,
  createCatchClause,
  createDefaultClause,
  createIdentifierReference,
  createIfStatement,
  createSwitchStatement,
  createTryStatement,
  createWithStatement,
} from '../generated/builders.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { descend, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { annotate } from '../typescript/bindings.ts';
import {
  isWebCompatFunction,
  parseBlock,
  parseDeclaration,
  parseStatement,
  parseSubstatement,
  statementsWeighing,
} from './statements.ts';

const clauseList: ListRule<ast.SwitchClause> = {
  kind: ListKind.Clauses,
  closer: Token.RightBrace,
  starts: Trait.Clause,
  weight: Weight.Statements,
  item: "'case', 'default'",
  parseItem: parseClause,
};

const clauseBody: ListRule<ast.ModuleItem> = {
  kind: ListKind.ClauseBody,
  closer: Token.RightBrace,
  starts: Trait.Statement | Trait.Expression,
  weight: Weight.Statements,
  item: 'a statement',
  parseItem: parseStatement,
};

const tryBlock: ListRule<ast.ModuleItem> = statementsWeighing(Weight.TryBlock);

/** The `(a)` after a keyword. */
export function parseCondition(p: Parser, context: Context): ast.Expression {
  const opener = expect(p, context, Token.LeftParen);
  const condition = parseExpression(p, context | Context.InParentheses);
  close(p, context, Token.RightParen, opener);
  return condition;
}

/** Annex B reads a function that is an arm as if it stood in a block of its own. */
function parseFunctionArm(p: Parser, context: Context): ast.FunctionDeclaration {
  const base = p.logTop;
  const declaration = parseDeclaration(p, context & ~Context.Level) as ast.FunctionDeclaration;
  closeBlockScope(p, base);
  return declaration;
}

/** The production for an arm. `parseIf` calls it, so that this choice takes no stack. */
function armAt(p: Parser, context: Context): (p: Parser, context: Context) => ast.IfStatement['consequent'] {
  return isWebCompatFunction(p, context) ? parseFunctionArm : parseSubstatement;
}

/** An `if` that waits for what follows its `else`. */
interface Arm {
  readonly condition: ast.Expression;
  readonly consequent: ast.IfStatement['consequent'];
  readonly start: number;
  readonly outer: Arm | null;
}

/** A chain of `else if` is flat to the eye, so it takes no stack. */
export function parseIf(p: Parser, context: Context): ast.IfStatement {
  let arm: Arm | null = null;
  for (;;) {
    const { start } = p;
    next(p);
    const condition = parseCondition(p, context);
    const consequent = armAt(p, context)(p, context);
    if (!take(p, Token.Else)) {
      const last = createIfStatement(p, condition, consequent, null, start);
      return finishArms(p, arm, last);
    }
    arm = { condition, consequent, start, outer: arm };
    if (p.token !== Token.If) return finishArms(p, arm, armAt(p, context)(p, context));
  }
}

function finishArms(p: Parser, innermost: Arm | null, node: ast.IfStatement['consequent']): ast.IfStatement {
  for (let arm = innermost; arm !== null; arm = arm.outer) {
    node = createIfStatement(p, arm.condition, arm.consequent, node, arm.start);
  }
  return node as ast.IfStatement;
}

/** At the `{` of `else (a) {`, whose `(` is at `start`. Babel's `errorRecovery` sees only a missing semicolon. */
export function lacksIf(p: Parser, start: number): boolean {
  if (p.newline || p.source[p.lastEnd - 1] !== ')' || (WITH_DIALECTS && p.hooks?.excuses)) return false;
  return wordBefore(p.source, p.source[start - 1] === ' ' ? start - 1 : start) === 'else';
}

export function parseArmsWithoutIf(
  p: Parser,
  context: Context,
  condition: ast.Expression,
  start: number,
): ast.IfStatement {
  unexpected(p, '', Code.ElseWithCondition);
  descend(p, Weight.Declaration);
  const consequent = parseSubstatement(p, context);
  const alternate = take(p, Token.Else) ? parseSubstatement(p, context) : null;
  p.depth -= Weight.Declaration;
  return createIfStatement(p, condition, consequent, alternate, start);
}

export function parseSwitch(p: Parser, context: Context): ast.SwitchStatement {
  const { start, indent } = p;
  next(p);
  const expression = parseCondition(p, context);
  const clauses = parseCaseBlock(p, context, indent);
  return createSwitchStatement(p, expression, clauses, start);
}

function parseCaseBlock(p: Parser, context: Context, indent: number): ast.SwitchClause[] {
  const base = p.logTop;
  const inner = (context & ~Context.Level) | Context.Switch | Context.ClauseLevel;
  const clauses = parseList(p, inner, clauseList, expect(p, context, Token.LeftBrace), indent);
  closeBlockScope(p, base);
  return clauses;
}

function parseClause(p: Parser, context: Context): ast.SwitchClause {
  const { token, word, start, indent } = p;
  let expression: ast.Expression | null = null;
  if (token & Trait.Clause) {
    if (token === Token.Default) declare(p, word, Kind.DefaultClause, start, p.end);
    next(p);
    if (token === Token.Case) expression = parseExpression(p, readsTypes(p) ? context | Context.Consequent : context);
    expect(p, context, Token.Colon);
  } else {
    // Recovery gives statements with no clause one to stand in.
    expression = createIdentifierReference(p, '', missingAt(p));
  }
  const leafs = parseList(p, context, clauseBody, start, indent) as ast.StatementListItem[];
  return expression === null ? createDefaultClause(p, leafs, start) : createCaseClause(p, expression, leafs, start);
}

function parseCatch(p: Parser, context: Context): ast.CatchClause {
  const { start, logTop: base } = p;
  let binding: ast.Binding | null = null;
  next(p);
  if (p.token === Token.LeftParen || p.token & Trait.Identifier) {
    const opener = expect(p, context, Token.LeftParen);
    // Annex B lets a `var` repeat a parameter that is one name.
    const isLoose = !(p.token & Trait.Pattern) && !(context & Context.NoWebCompat);
    binding = parseBinding(p, context | Context.InParentheses, isLoose ? Kind.Parameter : Kind.Lexical);
    if ((p.token as Token) === Token.Colon) {
      if (readsTypes(p)) binding = annotate(p, context, binding, false);
      else refuseType(p);
    }
    close(p, context, Token.RightParen, opener);
  } else needEdition(p, Edition.ES2019, "A 'catch' with no binding", start);
  return createCatchClause(p, binding, parseBlock(p, context, tryBlock, base), start);
}

export function parseTry(p: Parser, context: Context): ast.TryStatement {
  const { start, end } = p;
  next(p);
  const block = parseBlock(p, context, tryBlock, p.logTop);
  const catchClause = p.token === Token.Catch ? parseCatch(p, context) : null;
  const finalizer = take(p, Token.Finally) ? parseBlock(p, context, tryBlock, p.logTop) : null;
  if (catchClause === null && finalizer === null) {
    report(p, Code.MissingCatchOrFinally, start, end);
    p.afterError = true;
  }
  return createTryStatement(p, block, catchClause, finalizer, start);
}

export function parseWith(p: Parser, context: Context): ast.WithStatement {
  const { start } = p;
  if (context & Context.Strict) reportAtToken(p, Code.StrictWith);
  next(p);
  return createWithStatement(p, parseCondition(p, context), parseSubstatement(p, context), start);
}
