import { createModule, createScript } from '../ast/generated/factories.ts';
import type { Module, ModuleItem, Script, StatementListItem } from '../ast/generated/nodes.ts';
import { ParseError } from '../diagnostics/parse-error.ts';
import { Context } from '../lexer/context.ts';
import { type Hooks, reportFlaw } from '../lexer/lexer.ts';
import { scanFirstToken } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { closeScope, Kind } from '../scope/declarations.ts';
import { checkExports } from '../scope/exports.ts';
import { checkUndeclaredPrivateNames } from '../scope/private-names.ts';
import { findUseStrict, parseDirectives } from './functions/bodies.ts';
import { ListKind, type ListRule, parseList } from './lists.ts';
import { createParser, NESTING_LIMIT, type Parser, Weight } from './parser.ts';
import { parseStatement } from './statements/statements.ts';

const programList: ListRule<ModuleItem> = {
  kind: ListKind.Statements,
  closer: Token.End,
  starts: Trait.Statement | Trait.Expression,
  weight: Weight.Medium,
  item: 'a statement',
  parseItem: parseStatement,
};

/** Parses the whole source, for a strict or a recovering parser. */
export function parseGoal(p: Parser, options: Context): Script | Module {
  const isModule = (options & Context.Module) !== 0;
  let context = options | Context.ProgramLevel;
  if (isModule) context |= options & Context.SloppyModule ? Context.Await : Context.Strict | Context.Await;
  else if (options & Context.CommonJs) context |= Context.Return | Context.NewTarget;

  scanFirstToken(p);
  const directives = parseDirectives(p, context);
  if (findUseStrict(directives)) context |= Context.Strict;
  const leafs = parseList(p, context, programList, 0, -1);
  if (p.flaw !== null) reportFlaw(p, p.flaw);
  closeScope(p, 0, ~Kind.None);
  checkUndeclaredPrivateNames(p);
  if (isModule) checkExports(p);

  p.lastEnd = p.source.length;
  const webCompat = !(options & Context.NoWebCompat);
  return isModule
    ? createModule(p, directives, leafs, webCompat, 0)
    : createScript(p, directives, leafs as StatementListItem[], webCompat, 0);
}

/** Engines differ in what they throw, and a dictionary's entry may throw a `RangeError` of its own. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack');
  return (error as Error | undefined)?.name === 'InternalError';
}

/** The limit to try when the stack ends first: some nesting takes more than its weight, or the caller took much. */
export function lowerLimit(limit: number): number {
  return (limit * 3) >> 2;
}

/** A strict parse, with no `loc` or `meta` yet. */
export function parseProgram(
  source: string,
  context: Context,
  hooks: Hooks | null = null,
  limit = NESTING_LIMIT,
): Script | Module {
  try {
    return parseGoal(createParser(source, context, limit, hooks, null), context);
  } catch (error) {
    // These parse again only to place the error: as recovery would, or with the offsets that a finished node lacked.
    if (isStackOverflow(error) && limit > 8) parseProgram(source, context, null, lowerLimit(limit));
    else if (error instanceof ParseError && (error.start < 0 || error.related?.start === -1)) {
      parseProgram(source, context | Context.Offsets);
    }
    throw error;
  }
}
