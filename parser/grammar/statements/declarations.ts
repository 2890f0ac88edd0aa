/** `var`, `let`, `const` and `using`, as statements and in the head of a `for`. */

import {
  createLexicalBinding,
  createLexicalDeclaration,
  createUsingDeclaration,
  createVariableDeclaration,
  createVariableStatement,
} from '../../ast/generated/factories.ts';
import type {
  LexicalBinding,
  LexicalDeclaration,
  UsingDeclaration,
  VariableDeclaration,
  VariableStatement,
} from '../../ast/generated/nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { report } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { Kind } from '../../scope/declarations.ts';
import { canInsertSemicolon, endStatement, refuseType, take, unexpected } from '../expect.ts';
import { parseAssignment } from '../expressions/operators.ts';
import { parseBinding } from '../functions/patterns.ts';
import type { Parser } from '../parser.ts';

type Declarator = VariableDeclaration | LexicalBinding;

/** Whether the current `let` starts a declaration, and is no name. */
export function isLetDeclaration(p: Parser, context: Context): boolean {
  const after = peek(p);
  // As the body of a statement it is a name if a semicolon can be inserted, but no statement starts with `let [`.
  if (context & (Context.Substatement | Context.Labelled) && p.peekedNewline) return after === Token.LeftBracket;
  if (after & (Trait.Identifier | Trait.Pattern)) return true;
  return (after & (Trait.Name | Trait.Precedence)) === Trait.Name && !p.peekedNewline;
}

/** Whether the current token starts `using a` or `await using a`. */
export function isUsingDeclaration(p: Parser, context: Context): boolean {
  if (p.token === Token.Await) {
    return peek(p) === Token.Using && (peek(p, 2) & Trait.Identifier) !== 0 && !p.peekedNewline;
  }
  const after = peek(p);
  if (!(after & Trait.Identifier) || p.peekedNewline) return false;
  // `for (using of a)` assigns to a variable named `using`.
  return after !== Token.Of || !(context & Context.NoIn) || peek(p, 2) === Token.Assign;
}

function parseDeclarator(p: Parser, context: Context, keyword: Token): Declarator {
  const { token, start } = p;
  const isVar = keyword === Token.Var;
  if (keyword === Token.Using && token & Trait.Pattern) unexpected(p, 'a name');
  const binding = parseBinding(p, context, isVar ? Kind.Var : Kind.Let);
  if (p.token === Token.Colon) refuseType(p);
  const initializer = take(p, Token.Assign) ? parseAssignment(p, context) : null;
  if (initializer === null && (token & Trait.Pattern || (!isVar && keyword !== Token.Let))) {
    reportMissingInitializer(
      p,
      context,
      token & Trait.Pattern ? 'A pattern' : keyword === Token.Const ? "A 'const'" : "A 'using'",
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
  // If the declaration does not end here either, that is the same mistake.
  if (p.token !== Token.Comma && p.token !== Token.Semicolon && !canInsertSemicolon(p)) p.quiet = true;
}

/** From the keyword. */
export function parseDeclarators<Item extends Declarator>(p: Parser, context: Context): Item[] {
  const keyword = p.token;
  next(p);
  const declarators = [parseDeclarator(p, context, keyword)];
  if (p.token !== Token.Comma) return declarators as Item[];
  while (take(p, Token.Comma)) declarators.push(parseDeclarator(p, context, keyword));
  return declarators.slice() as Item[];
}

export function parseVariableStatement(p: Parser, context: Context): VariableStatement {
  const { start } = p;
  const declarations = parseDeclarators<VariableDeclaration>(p, context);
  endStatement(p);
  return createVariableStatement(p, declarations, start);
}

/** In the head of a `for`, which `NoIn` tells, it has no semicolon of its own. */
export function parseLexicalDeclaration(p: Parser, context: Context): LexicalDeclaration {
  const { token, start } = p;
  const declarations = parseDeclarators<LexicalBinding>(p, context);
  if (!(context & Context.NoIn)) endStatement(p);
  return createLexicalDeclaration(p, token === Token.Const, declarations, start);
}

export function parseUsingDeclaration(p: Parser, context: Context): UsingDeclaration {
  const { start } = p;
  const isAwait = take(p, Token.Await);
  const isStatement = !(context & Context.NoIn);
  const isScriptTop = (context & (Context.ProgramLevel | Context.Module | Context.CommonJs)) === Context.ProgramLevel;
  if (isAwait && !(context & Context.Await)) report(p, Code.AwaitOutsideAsync, start, p.lastEnd);
  else if (isStatement && (isScriptTop || context & Context.ClauseLevel)) {
    report(
      p,
      Code.UsingNotAllowed,
      start,
      p.end,
      isScriptTop ? 'at the top level of a script' : "directly in a 'switch' clause",
    );
  }
  const declarations = parseDeclarators<LexicalBinding>(p, context);
  if (isStatement) endStatement(p);
  return createUsingDeclaration(p, isAwait, declarations, start);
}
