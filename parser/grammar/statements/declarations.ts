/** `var`, `let`, `const` and `using`, as statements and in the head of a `for`. */

import type {
  ForBinding,
  LexicalBinding,
  LexicalDeclaration,
  UsingDeclaration,
  VariableDeclaration,
  VariableStatement,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Phrase } from '../../diagnostics/messages.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { continuesChain, finishChain } from '../chains.ts';
import { canInsertSemicolon, endStatement, refuseType, take, unexpected } from '../expect.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import { parseBinding } from '../functions/patterns.ts';
import {
  createForBinding,
  createLexicalBinding,
  createLexicalDeclaration,
  createUsingDeclaration,
  createVariableDeclaration,
  createVariableStatement,
} from '../generated/builders.ts';
import type { Parser } from '../parser.ts';
import { annotateVariable, parseDefinite } from '../typescript/bindings.ts';
import { startsUsingPattern } from '../typescript/lenient.ts';

type Declarator = VariableDeclaration | LexicalBinding;

/** Whether the current `let` starts a declaration, and is no name. */
function isLetDeclaration(p: Parser, context: Context): boolean {
  const after = peek(p);
  // As the body of a statement it is a name if a semicolon can be inserted, but no statement starts with `let [`.
  if (context & (Context.Substatement | Context.Labelled) && p.peekedNewline && !(readsTypes(p) && p.leniency))
    return after === Token.LeftBracket;
  if (after & (Trait.Identifier | Trait.Pattern)) return true;
  return (after & (Trait.Name | Trait.Precedence)) === Trait.Name && !p.peekedNewline;
}

/** Whether the current token starts `using a` or `await using a`. */
export function isUsingDeclaration(p: Parser, context: Context): boolean {
  if (readsTypes(p) && p.leniency && startsUsingPattern(p)) return true;
  if (p.token === Token.Await) {
    return peek(p) === Token.Using && (peek(p, 2) & Trait.Identifier) !== 0 && !p.peekedNewline;
  }
  const after = peek(p);
  if (!(after & Trait.Identifier) || p.peekedNewline) return false;
  // `for (using of a)` assigns to a variable named `using`.
  if (after !== Token.Of || !(context & Context.NoIn)) return true;
  return peek(p, 2) === Token.Assign || (readsTypes(p) && peek(p, 2) === Token.Colon);
}

export function startsVariables(p: Parser, context: Context): boolean {
  const { token } = p;
  if (token === Token.Let) return isLetDeclaration(p, context);
  if (token === Token.Using || token === Token.Await) return isUsingDeclaration(p, context);
  return token === Token.Var || token === Token.Const;
}

function parseDeclarator(p: Parser, context: Context, keyword: Token): Declarator {
  const { token, start } = p;
  const isVar = keyword === Token.Var;
  if (keyword === Token.Using && token & Trait.Pattern && !(readsTypes(p) && p.leniency && context & Context.NoIn))
    unexpected(p, 'a name');
  const binding = parseBinding(p, context, isVar ? Kind.Var : Kind.Let);
  if (p.token === Token.Colon) {
    if (readsTypes(p)) annotateVariable(p, context, binding);
    else refuseType(p);
  } else if (readsTypes(p) && p.token === Token.Not && !p.newline)
    return parseDefinite(p, context, keyword, binding, start);
  const initializer = take(p, Token.Assign)
    ? parseOperand(p, context, context & Context.NoIn ? Place.Far : Place.Whole)
    : null;
  if (
    initializer === null &&
    (token & Trait.Pattern || (!isVar && keyword !== Token.Let)) &&
    !(readsTypes(p) && context & Context.Ambient && keyword !== Token.Using)
  ) {
    reportMissingInitializer(
      p,
      context,
      token & Trait.Pattern ? 'A pattern' : keyword === Token.Const ? "A 'const'" : Phrase.Using,
      start,
    );
  }
  return isVar
    ? createVariableDeclaration(p, binding, initializer, start)
    : createLexicalBinding(p, binding, initializer, start);
}

function reportMissingInitializer(p: Parser, context: Context, what: string, start: number): void {
  if (context & Context.NoIn && (p.token === Token.In || p.token === Token.Of)) return;
  report(p, Code.MissingInitializer, start, p.lastEnd, what);
  if (readsTypes(p) && p.leniency) return;
  // If the declaration does not end here either, that is the same mistake.
  if (p.token !== Token.Comma && p.token !== Token.Semicolon && !canInsertSemicolon(p)) p.afterError = true;
}

/** Takes the `await` of an `await using`, and checks that the declaration may stand here. */
function startUsing(p: Parser, context: Context): void {
  const { start } = p;
  const isAwait = take(p, Token.Await);
  needEdition(p, Edition.ES2026, "A 'using' declaration", start);
  p.contextRead |= Context.Suspends | Context.Level;
  const isScriptTop =
    !readsTypes(p) && (context & (Context.ProgramLevel | Context.Module | Context.CommonJs)) === Context.ProgramLevel;
  if (isAwait && !(context & Context.Await)) report(p, Code.AwaitOutsideAsync, start, p.lastEnd);
  else if (!(context & Context.NoIn) && (isScriptTop || context & Context.ClauseLevel)) {
    const where = isScriptTop ? 'at the top level of a script' : Phrase.InClause;
    report(p, Code.UsingNotAllowed, start, p.end, where);
  }
}

export type Variables = VariableStatement | ForBinding | LexicalDeclaration | UsingDeclaration;

/** From the keyword. In the head of a `for`, which `NoIn` tells, it has no semicolon of its own. */
export function parseVariables<Made extends Variables>(p: Parser, context: Context): Made {
  const { token, start } = p;
  if (token === Token.Using || token === Token.Await) startUsing(p, context);
  const keyword = p.token;
  next(p);
  if (token !== Token.Var) needEdition(p, Edition.ES2015, "A 'let' or 'const' declaration", start);
  const first = parseDeclarator(p, context, keyword);
  if (p.token !== Token.Comma) return finishVariables(p, context, token, [first], start) as Made;
  const declarators = [first];
  while (
    continuesChain(p, context, keyword, declarators) &&
    !(readsTypes(p) && p.leniency && !(p.token & (Trait.Identifier | Trait.Pattern)))
  )
    declarators.push(parseDeclarator(p, context, keyword));
  return finishVariables(p, context, token, finishChain(p, declarators), start) as Made;
}

function finishVariables(
  p: Parser,
  context: Context,
  first: Token,
  declarators: Declarator[],
  start: number,
): Variables {
  const list = declarators as VariableDeclaration[] & LexicalBinding[];
  if (!(context & Context.NoIn)) endStatement(p);
  if (first === Token.Const || first === Token.Let)
    return createLexicalDeclaration(p, first === Token.Const, list, start);
  if (first !== Token.Var) return createUsingDeclaration(p, first === Token.Await, list, start);
  return context & Context.NoIn ? createForBinding(p, list, start) : createVariableStatement(p, list, start);
}
