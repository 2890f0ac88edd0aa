/** The rules of older editions that take more than one `needEdition`. Each is called only behind `WITH_DIALECTS`. */
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Context } from '../lexer/context.ts';
import { editionOfPunctuator, needEdition } from '../lexer/editions.ts';
import { reportAtToken } from '../lexer/lexer.ts';
import { spell, Token, Trait } from '../lexer/token.ts';
import type { Parser } from './parser.ts';

export function needOperator(p: Parser): void {
  const edition = editionOfPunctuator(p.token);
  if (p.edition < edition) needEdition(p, edition, `The operator '${spell(p.token)}'`, p.start);
}

/** At the closer of a list that is not empty. */
export function needLastComma(p: Parser, closer: Token): void {
  const comma = p.lastEnd - 1;
  if (closer === Token.RightBracket || p.source[comma] !== ',') return;
  if (closer === Token.RightBrace) needEdition(p, Edition.ES5, 'A comma after the last property', comma, p.lastEnd);
  else needEdition(p, Edition.ES2017, 'A comma after the last parameter or argument', comma, p.lastEnd);
}

/** `inner` is the context inside a function or a method. */
export function needKindOfFunction(p: Parser, inner: Context, start: number): void {
  const suspends = inner & Context.Suspends;
  if (suspends === Context.Suspends) needEdition(p, Edition.ES2018, 'An async generator', start);
  else if (suspends === Context.Await) needEdition(p, Edition.ES2017, 'An async function', start);
  else if (suspends === Context.Yield) needEdition(p, Edition.ES2015, 'A generator', start);
}

/** At the end of the text, where only an `await` of the top level is still remembered. */
export function needTopLevelAwait(p: Parser, options: Context): void {
  const { suspendAt } = p;
  if (suspendAt < 0 || options & Context.Await) return;
  needEdition(p, Edition.ES2022, "'await' at the top level", suspendAt, suspendAt + 'await'.length);
}

/** At the name of a property, where acorn's `allowReserved: 'never'` refuses what could name no variable. */
export function refuseReservedProperty(p: Parser, context: Context): void {
  const { token, spelling } = p.word;
  const isReserved =
    token === Token.Reserved ||
    (token === Token.Await && context & (Context.Await | Context.StaticBlock | Context.Module)) ||
    (token === Token.Yield && context & Context.Yield) ||
    (token & Trait.StrictReserved && context & Context.Strict);
  if (!(token & Trait.Identifier) || (isReserved && !isOlderEscape(p, context, p.end - p.start > spelling.length)))
    reportAtToken(p, Code.ReservedWord, spelling);
}

/** Before ES2015, an escape made a name of a word that was only reserved. */
export function isOlderEscape(p: Parser, context: Context, hasEscape: boolean): boolean {
  return hasEscape && p.edition < Edition.ES2015 && !(context & Context.Strict);
}
