/** Holding a text to an older edition of ECMAScript, which only the options of other parsers can ask for. */
import { WITH_DIALECTS } from '../build-flags.ts';
import { Edition, tooNew } from '../diagnostics/editions.ts';
import { type Lexer, raise } from './lexer.ts';
import { Token } from './token.ts';

/** Refuses syntax that came with a later edition than the text's. Unless `end` is given, the current token ends it. */
export function needEdition(p: Lexer, edition: Edition, syntax: string, start: number, end?: number): void {
  if (WITH_DIALECTS && p.edition < edition) raise(p, tooNew(syntax, edition, p.edition, start, end ?? p.end));
}

/** The same for a part of the token that is being scanned: see `flag`. */
export function flagEdition(p: Lexer, edition: Edition, syntax: string, start: number, end: number): void {
  if (WITH_DIALECTS && p.edition < edition) {
    p.tokenError ??= tooNew(syntax, edition, p.edition, start, end);
    p.watching = true;
  }
}

/** The edition that brought a punctuator. */
export function editionOfPunctuator(token: Token): Edition {
  switch (token) {
    case Token.Arrow:
    case Token.Ellipsis:
      return Edition.ES2015;
    case Token.Exponent:
    case Token.ExponentAssign:
      return Edition.ES2016;
    case Token.QuestionDot:
    case Token.Coalesce:
      return Edition.ES2020;
    case Token.AndAssign:
    case Token.OrAssign:
    case Token.CoalesceAssign:
      return Edition.ES2021;
    default:
      return Edition.ES3;
  }
}
