import type { FormatState } from '../ast/base.ts';
import type { Module, ModuleItem, Script, StatementListItem } from '../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS, WITH_LANGUAGES } from '../build-flags.ts';
import { ParseError } from '../diagnostics/parse-error.ts';
import { closeScope, Kind } from '../early/declarations.ts';
import { checkExports } from '../early/exports.ts';
import { checkUndeclaredPrivateNames } from '../early/private-names.ts';
import { Context } from '../lexer/context.ts';
import { type Hooks, reportTokenError } from '../lexer/lexer.ts';
import { scanFirstToken } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { asMisspelling, asOtherLanguage } from './causes.ts';
import { needTopLevelAwait } from './editions.ts';
import { findUseStrict, parseDirectives } from './functions/bodies.ts';
import { createModule, createScript } from './generated/builders.ts';
import { ListKind, type ListRule, parseList } from './lists.ts';
import { isStackOverflow, lackOfStack, Weight } from './nesting.ts';
import { createParser, type Parser } from './parser.ts';
import { parseStatement } from './statements/statements.ts';
import { ambient } from './typescript/words.ts';

const programList: ListRule<ModuleItem> = {
  kind: ListKind.Statements,
  closer: Token.End,
  starts: Trait.Statement | Trait.Expression,
  weight: Weight.Statements,
  item: 'a statement',
  parseItem: parseStatement,
};

export function topLevelContext(p: Parser, options: Context): Context {
  let context = options | Context.ProgramLevel;
  if (options & Context.Module)
    context |= options & Context.SloppyModule ? Context.Await : Context.Strict | Context.Await;
  else if (options & Context.CommonJs) context |= Context.Return | Context.NewTarget;

  if (WITH_LANGUAGES) context &= ~(Context.Types | Context.Jsx);
  return readsTypes(p) && context & Context.Ambient ? ambient(context) : context;
}

/** Parses the whole source, for a strict or a recovering parser. */
export function parseGoal(p: Parser, options: Context): Script | Module {
  const isModule = (options & Context.Module) !== 0;
  let context = topLevelContext(p, options);
  scanFirstToken(p);
  const directives = parseDirectives(p, context);
  if (findUseStrict(p, directives)) context |= Context.Strict;
  const leafs = parseList(p, context, programList, 0, -1);
  if (p.tokenError !== null) reportTokenError(p, p.tokenError);
  if (WITH_DIALECTS) needTopLevelAwait(p, options);
  closeScope(p, 0, ~Kind.None);
  checkUndeclaredPrivateNames(p);
  // A dialect may let a script export.
  if (isModule || (WITH_DIALECTS && p.hooks?.excuses)) checkExports(p);

  p.lastEnd = p.source.length;
  const webCompat = !(options & Context.NoWebCompat);
  return isModule
    ? createModule(p, directives, leafs, webCompat, 0)
    : createScript(p, directives, leafs as StatementListItem[], webCompat, 0);
}

/** A strict parse, with no `loc` or `meta` yet. */
export function parseProgram(
  source: string,
  context: Context,
  hooks: Hooks | null = null,
  layout: FormatState | null = null,
): Script | Module {
  const p = createParser(source, context, hooks, null, layout);
  try {
    return parseGoal(p, context);
  } catch (error) {
    if (WITH_DIALECTS && layout) layout.stoppedAt = p.end;
    if (isStackOverflow(error)) throw new ParseError(lackOfStack(source), source);
    if (!(error instanceof ParseError)) throw error;
    // This parses again only to place the error, with the offsets that a finished node lacked.
    if (error.start < 0 || error.related?.start === -1) parseProgram(source, context | Context.Offsets);
    const cause = asOtherLanguage(source, context, error) ?? asMisspelling(source, error);
    throw cause ? new ParseError(cause, source) : error;
  }
}
