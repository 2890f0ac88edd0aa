/** `return`, `throw`, `break`, `continue` and labels. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import type { Label } from '../../early/labels.ts';
import { findLabel } from '../../early/labels.ts';
import { Context } from '../../lexer/context.ts';
import { raiseDuplicate, report, reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { canInsertSemicolon, endStatement } from '../expect.ts';
import { checkName, Use } from '../expressions/identifiers.ts';
import { parseExpression } from '../expressions/operators.ts';
import {
  createBreakStatement,
  createContinueStatement,
  createIdentifierReference,
  createLabelIdentifier,
  createLabelledStatement,
  createReturnStatement,
  createThrowStatement,
} from '../generated/builders.ts';
import type { Parser } from '../parser.ts';
import { endingAt } from '../parser.ts';
import { parseSubstatement } from './statements.ts';

export function parseReturn(p: Parser, context: Context): ast.ReturnStatement {
  const { start } = p;
  p.contextRead |= Context.Return;
  if (!(context & Context.Return)) reportAtToken(p, Code.ReturnOutsideFunction);
  next(p);
  const expression = p.token === Token.Semicolon || canInsertSemicolon(p) ? null : parseExpression(p, context);
  endStatement(p);
  return createReturnStatement(p, expression, start);
}

export function parseThrow(p: Parser, context: Context): ast.ThrowStatement {
  const { start, end } = p;
  next(p);
  if (p.newline) report(p, Code.LineBreakNotAllowed, start, end, "after 'throw'");
  const expression = p.newline ? createIdentifierReference(p, '', end) : parseExpression(p, context);
  endStatement(p);
  return createThrowStatement(p, expression, start);
}

function parseJumpLabel(p: Parser, context: Context, isBreak: boolean): ast.LabelIdentifier {
  const { token, word, start, end } = p;
  if (token & Trait.Guarded) checkName(p, context, word, Use.Label, start, end);
  const target = findLabel(p.labels, word.spelling);
  if (target === null) reportAtToken(p, Code.UndeclaredLabel, word.spelling);
  else if (!isBreak && !target.isLoop) reportAtToken(p, Code.IllegalContinue);
  next(p);
  return createLabelIdentifier(p, word.spelling, start);
}

export function parseBreakOrContinue(p: Parser, context: Context): ast.BreakStatement | ast.ContinueStatement {
  const { start, end } = p;
  const isBreak = p.token === Token.Break;
  p.contextRead |= Context.Jumps;
  next(p);
  const label = p.token & Trait.Identifier && !p.newline ? parseJumpLabel(p, context, isBreak) : null;
  if (label === null && (context & (isBreak ? Context.Loop | Context.Switch : Context.Loop)) === 0) {
    report(p, isBreak ? Code.IllegalBreak : Code.IllegalContinue, start, end);
  }
  endStatement(p);
  return isBreak ? createBreakStatement(p, label, start) : createContinueStatement(p, label, start);
}

/** At the colon after a label. The caller leaves the rest to `parseLabelled`, so that its own frame is gone by then. */
export function openLabel(p: Parser, name: string, start: number): null {
  const { labels: outer, lastEnd: end } = p;
  const first = findLabel(outer, name);
  p.contextRead |= Context.Jumps;
  if (first !== null) raiseDuplicate(p, Code.DuplicateLabel, name, { start, end }, first);
  next(p);
  p.labels = { name, start, end, bodyStart: p.start, isLoop: false, outer };
  return null;
}

/** From the body of the label that was just opened. */
export function parseLabelled(p: Parser, context: Context): ast.LabelledStatement {
  const { name, start, end, outer } = p.labels as Label;
  const label = createLabelIdentifier(endingAt(p, end), name, start);
  const item = parseSubstatement(p, context, true);
  p.labels = outer;
  return createLabelledStatement(p, label, item as ast.LabelledStatement['labelledItem'], start);
}
