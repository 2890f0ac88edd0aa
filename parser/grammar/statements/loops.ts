import type * as ast from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { closeBlockScope } from '../../early/declarations.ts';
import { markLoopLabels } from '../../early/labels.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token } from '../../lexer/token.ts';
import { canInsertSemicolon, close, expect, MISSING, take, unexpected } from '../expect.ts';
import { toAssignmentTarget } from '../expressions/cover.ts';
import { parseAssignment, parseExpression } from '../expressions/operators.ts';
import {
  createDoWhileStatement,
  createForInStatement,
  createForOfStatement,
  createForStatement,
  createIdentifierReference,
  createWhileStatement,
  initializerOf,
  isName,
  shapeOf,
} from '../generated/builders.ts';
import type { Parser } from '../parser.ts';
import { parseCondition } from './branches.ts';
import { parseVariables, startsVariables } from './declarations.ts';
import { parseSubstatement } from './statements.ts';

type Initializer = ast.ForDeclaration | ast.Expression;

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
  if (!take(p, Token.Semicolon) && !canInsertSemicolon(p))
    needEdition(p, Edition.ES2015, "A statement straight after a 'do-while' loop", p.start);
  return createDoWhileStatement(p, statement, condition, start);
}

/** Checks what stands before the current `in` or `of`, which began with `token` at `start`. */
function toLoopTarget(
  p: Parser,
  context: Context,
  target: Initializer,
  token: Token,
  start: number,
  isAwait: boolean,
): ast.ForInStatement['initializer'] {
  const isOf = p.token === Token.Of;
  if (isOf) needEdition(p, Edition.ES2015, "A 'for-of' loop", p.start);
  const shape = shapeOf(p, target);
  if (!('declarations' in shape)) {
    // The lookahead restrictions that keep `let` and `async of => {}` apart from a target.
    const isAsync = token === Token.Async && shape.type === 'IdentifierReference' && !isAwait;
    if (isOf && (token === Token.Let || isAsync)) {
      report(p, Code.InvalidForOfStart, start, start + (isAsync ? 5 : 3), isAsync ? 'async' : 'let');
    }
    return toAssignmentTarget(p, context, target, Token.Assign);
  }
  const { binding, initializer: value } = shapeOf(p, shape.declarations[0]) as ast.VariableDeclaration;
  // Annex B allows `for (var a = 1 in b)` in sloppy code.
  const allowsValue =
    !isOf &&
    !readsTypes(p) &&
    token === Token.Var &&
    isName(p, binding) &&
    !(context & (Context.Strict | Context.NoWebCompat));
  if (!isOf && (token === Token.Using || token === Token.Await))
    report(p, Code.UsingNotAllowed, start, p.lastEnd, 'in a for-in loop');
  else if (shape.declarations.length > 1 || (value !== null && !allowsValue)) {
    report(p, Code.InvalidForDeclaration, start, p.lastEnd, p.word.spelling);
  } else if (value !== null) needEdition(p, Edition.ES2017, "An initializer in a 'for-in' loop", start, p.lastEnd);
  return target as ast.ForDeclaration;
}

/** Takes a `;` of the head, and tells whether an expression stands between that and `after`. */
function startsClause(p: Parser, context: Context, after: Token): boolean {
  const hasSemicolon = expect(p, context, Token.Semicolon) !== MISSING;
  return p.token !== after && (hasSemicolon || !(p.newline || p.token === Token.RightParen));
}

/** Takes the `await` of a `for await`, and tells whether there is one. */
function takeAwait(p: Parser, context: Context): boolean {
  if (p.token !== Token.Await) return false;
  p.contextRead |= Context.Suspends;
  needEdition(p, Edition.ES2018, "A 'for await' loop", p.start);
  if (!(context & Context.Await)) reportAtToken(p, Code.AwaitOutsideAsync);
  if (WITH_DIALECTS) p.suspendAt = p.start;
  return take(p, Token.Await);
}

/** What a `for` has before its body. It is on the heap, so that nested loops take little stack. */
interface ForHead {
  /** `in`, `of` or `;`. */
  readonly kind: Token;
  readonly isAwait: boolean;
  readonly left: Initializer | ast.AssignmentTarget | null;
  readonly right: ast.Expression | null;
  readonly incrementor: ast.Expression | null;
}

export function parseFor(p: Parser, outer: Context): ast.ForStatement | ast.ForInStatement | ast.ForOfStatement {
  const base = p.logTop;
  const start = startLoop(p);
  const isAwait = takeAwait(p, outer);
  const opener = expect(p, outer, Token.LeftParen);
  const context = (outer & ~Context.Level) | Context.InParentheses;
  const { token, start: leftStart } = p;
  let left: ForHead['left'] = null;
  if (startsVariables(p, context | Context.NoIn)) left = parseVariables<ast.ForDeclaration>(p, context | Context.NoIn);
  else if (token !== Token.Semicolon) left = parseExpression(p, context | Context.NoIn);
  if (isAwait && p.token !== Token.Of) unexpected(p, "'of'");

  let head: ForHead;
  if (left !== null && (p.token === Token.Of || p.token === Token.In)) {
    left = toLoopTarget(p, context, left, token, leftStart, isAwait);
    const kind = p.token;
    next(p);
    const right = kind === Token.Of ? parseAssignment(p, context) : parseExpression(p, context);
    head = { kind, isAwait, left, right, incrementor: null };
  } else {
    const right = startsClause(p, context, Token.Semicolon) ? parseExpression(p, context) : null;
    const incrementor = startsClause(p, context, Token.RightParen) ? parseExpression(p, context) : null;
    head = { kind: Token.Semicolon, isAwait, left, right, incrementor };
  }
  close(p, outer, Token.RightParen, opener);
  const loop = createLoop(p, head, parseSubstatement(p, outer | Context.Loop), start);
  closeBlockScope(p, base);
  return loop;
}

function createLoop(
  p: Parser,
  { kind, isAwait, left, right, incrementor }: ForHead,
  body: ast.Statement,
  start: number,
): ReturnType<typeof parseFor> {
  if (kind === Token.Of)
    return createForOfStatement(p, left as ast.AssignmentTarget, right as ast.AssignmentOperand, body, isAwait, start);
  if (kind === Token.In)
    return createForInStatement(p, left as ast.AssignmentTarget, right as ast.Expression, body, start);
  const initializer = left && initializerOf(p, left);
  return createForStatement(p, initializer, right, incrementor, Array.isArray(initializer), body, start);
}
