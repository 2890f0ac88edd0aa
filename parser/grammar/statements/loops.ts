import {
  createDoWhileStatement,
  createForBinding,
  createForInStatement,
  createForOfStatement,
  createForStatement,
  createIdentifierReference,
  createWhileStatement,
} from '../../ast/generated/factories.ts';
import type * as ast from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token } from '../../lexer/token.ts';
import { closeBlockScope } from '../../scope/declarations.ts';
import { markLoopLabels } from '../../scope/labels.ts';
import { close, expect, MISSING, take, unexpected } from '../expect.ts';
import { toAssignmentTarget } from '../expressions/cover.ts';
import { parseAssignment, parseExpression } from '../expressions/operators.ts';
import type { Parser } from '../parser.ts';
import { parseCondition } from './branches.ts';
import {
  isLetDeclaration,
  isUsingDeclaration,
  parseDeclarators,
  parseLexicalDeclaration,
  parseUsingDeclaration,
} from './declarations.ts';
import { parseSubstatement } from './statements.ts';

type Initializer = ast.ForStatement['initializer'];

/** Takes the loop's keyword, and gives its offset. */
function startLoop(p: Parser): number {
  const { start } = p;
  markLoopLabels(p.labels, start);
  next(p);
  return start;
}

export function parseWhile(p: Parser, context: Context): ast.WhileStatement {
  const start = startLoop(p);
  return createWhileStatement(p, parseCondition(p, context), parseSubstatement(p, context | Context.Loop), start);
}

export function parseDoWhile(p: Parser, context: Context): ast.DoWhileStatement {
  const start = startLoop(p);
  const statement = parseSubstatement(p, context | Context.Loop);
  if (!take(p, Token.While)) {
    unexpected(p, "'while'");
    if (p.token !== Token.LeftParen) {
      return createDoWhileStatement(p, statement, createIdentifierReference(p, '', p.lastEnd), start);
    }
  }
  const condition = parseCondition(p, context);
  // Here a semicolon is inserted even on the same line.
  take(p, Token.Semicolon);
  return createDoWhileStatement(p, statement, condition, start);
}

function parseInitializer(p: Parser, context: Context): Initializer {
  const { token } = p;
  if (token === Token.Semicolon) return null;
  if (token === Token.Var) return parseDeclarators<ast.VariableDeclaration>(p, context);
  if (token === Token.Const || (token === Token.Let && isLetDeclaration(p, context))) {
    return parseLexicalDeclaration(p, context);
  }
  const isUsing = (token === Token.Using || token === Token.Await) && isUsingDeclaration(p, context);
  return isUsing ? parseUsingDeclaration(p, context) : parseExpression(p, context);
}

/** Checks what stands before the current `in` or `of`, which began with `token` at `start`. */
function toLoopTarget(
  p: Parser,
  context: Context,
  initializer: NonNullable<Initializer>,
  token: Token,
  start: number,
  isAwait: boolean,
): ast.ForInStatement['initializer'] {
  const isOf = p.token === Token.Of;
  const target = Array.isArray(initializer) ? createForBinding(p, initializer, start) : initializer;
  if (!('declarations' in target)) {
    // The lookahead restrictions that keep `let` and `async of => {}` apart from a target.
    const isAsync = token === Token.Async && target.type === 'IdentifierReference' && !isAwait;
    if (isOf && (token === Token.Let || isAsync)) {
      report(p, Code.InvalidForOfStart, start, start + (isAsync ? 5 : 3), isAsync ? 'async' : 'let');
    }
    return toAssignmentTarget(p, context, target, Token.Assign);
  }
  const { binding, initializer: value } = target.declarations[0];
  // Annex B allows `for (var a = 1 in b)` in sloppy code.
  const allowsValue =
    !isOf &&
    token === Token.Var &&
    binding.type === 'BindingIdentifier' &&
    !(context & (Context.Strict | Context.NoWebCompat));
  if (!isOf && target.type === 'UsingDeclaration')
    report(p, Code.UsingNotAllowed, start, p.lastEnd, 'in a for-in loop');
  else if (target.declarations.length > 1 || (value !== null && !allowsValue)) {
    report(p, Code.InvalidForDeclaration, start, p.lastEnd, p.word.spelling);
  }
  return target;
}

function parseClause(p: Parser, context: Context, after: Token): ast.Expression | null {
  const hasSemicolon = expect(p, context, Token.Semicolon) !== MISSING;
  return p.token === after || (!hasSemicolon && (p.newline || p.token === Token.RightParen))
    ? null
    : parseExpression(p, context);
}

export function parseFor(p: Parser, outer: Context): ast.ForStatement | ast.ForInStatement | ast.ForOfStatement {
  const base = p.logTop;
  const start = startLoop(p);
  if (p.token === Token.Await && !(outer & Context.Await)) reportAtToken(p, Code.AwaitOutsideAsync);
  const isAwait = take(p, Token.Await);
  const opener = expect(p, outer, Token.LeftParen);
  const context = (outer & ~Context.Level) | Context.InParentheses;
  const { token, start: initializerStart } = p;
  const initializer = parseInitializer(p, context | Context.NoIn);
  const isOf = p.token === Token.Of;
  if (isAwait && !isOf) unexpected(p, "'of'");

  let loop: ast.ForStatement | ast.ForInStatement | ast.ForOfStatement;
  if (initializer !== null && (isOf || p.token === Token.In)) {
    const target = toLoopTarget(p, context, initializer, token, initializerStart, isAwait);
    next(p);
    const subject = isOf ? parseAssignment(p, context) : parseExpression(p, context);
    close(p, outer, Token.RightParen, opener);
    const body = parseSubstatement(p, outer | Context.Loop);
    loop = isOf
      ? createForOfStatement(p, target, subject as ast.AssignmentOperand, body, isAwait, start)
      : createForInStatement(p, target, subject, body, start);
  } else {
    const condition = parseClause(p, context, Token.Semicolon);
    const incrementor = parseClause(p, context, Token.RightParen);
    close(p, outer, Token.RightParen, opener);
    const body = parseSubstatement(p, outer | Context.Loop);
    loop = createForStatement(p, initializer, condition, incrementor, token === Token.Var, body, start);
  }
  closeBlockScope(p, base);
  return loop;
}
