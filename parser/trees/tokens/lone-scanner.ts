import { Code } from '../../diagnostics/generated/codes.ts';
import { checkRegExp } from '../../grammar/expressions/literals.ts';
import { createParser } from '../../grammar/parser.ts';
import { Context } from '../../lexer/context.ts';
import { editionOfPunctuator } from '../../lexer/editions.ts';
import { type Hooks, type Lexer, report, reportAtToken, reportTokenError } from '../../lexer/lexer.ts';
import { rescanAsRegExp } from '../../lexer/regexp.ts';
import { scan, scanFirstToken } from '../../lexer/scan.ts';
import { scanTemplatePiece } from '../../lexer/templates.ts';
import { Token } from '../../lexer/token.ts';
import { Guesses } from './guesses.ts';

function scanRegExp(p: Lexer, context: Context): void {
  if (rescanAsRegExp(p)) checkRegExp(p, context & Context.Next);
}

/** An edition that lacks a punctuator, such as `**`, reads shorter ones in its place. */
function cutNewerPunctuator(p: Lexer): void {
  while (p.edition < editionOfPunctuator(p.token)) {
    const shorter = createParser(p.source.slice(p.start, p.end - 1), Context.None, null, null);
    p.token = scan(shorter, 0);
    p.end = p.start + shorter.end;
  }
}

function refuseOctal(p: Lexer): void {
  if (p.token === Token.Number) report(p, Code.StrictOctalLiteral, p.start, p.end);
  else report(p, Code.StrictOctalEscape, p.octalAt, p.octalAt + 2);
}

/** Scans JavaScript that need not be a program. It stops at each token, which is then current, up to the end. */
export function* scanAlone(source: string, context: Context, hooks: Hooks | null): Generator<Lexer, void> {
  const p = createParser(source, context, hooks, null);
  const guesses = new Guesses((context & (Context.Module | Context.Await)) !== 0);
  for (scanFirstToken(p); ; p.token = scan(p, p.end)) {
    if ((p.token === Token.Slash || p.token === Token.SlashAssign) && guesses.allowsRegExp) scanRegExp(p, context);
    else if (p.token === Token.RightBrace && guesses.isInTemplate) p.token = scanTemplatePiece(p, p.start);
    cutNewerPunctuator(p);
    if (p.tokenError !== null) reportTokenError(p, p.tokenError);
    if (p.octalAt >= p.start && context & (Context.Module | Context.Strict)) refuseOctal(p);
    if (p.token === Token.At && !(context & Context.Next)) reportAtToken(p, Code.ProposalDisabled, 'A decorator');
    if (p.token === Token.End) return;
    guesses.pass(p);
    yield p;
  }
}
