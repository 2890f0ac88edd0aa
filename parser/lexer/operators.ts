import { WITH_DIALECTS } from '../build-flags.ts';
import { Char, charAt, isDigit } from './chars.ts';
import type { Lexer } from './lexer.ts';
import { scanPlaceholder } from './placeholders.ts';
import { Token } from './token.ts';

/** Takes the next character into the token if it is `char`. */
function take(p: Lexer, char: number): boolean {
  if (charAt(p.source, p.end) !== char) return false;
  p.end++;
  return true;
}

function orAssign(p: Lexer, plain: Token, withEquals: Token): Token {
  return take(p, Char.Equals) ? withEquals : plain;
}

/** Scans the longest operator that begins with `first`, whose one character is scanned already. */
export function scanOperator(p: Lexer, first: Token, char: number): Token {
  switch (first) {
    case Token.Assign:
      if (take(p, Char.Equals)) return orAssign(p, Token.Equal, Token.StrictEqual);
      return take(p, Char.Greater) ? Token.Arrow : first;
    case Token.Not:
      return take(p, Char.Equals) ? orAssign(p, Token.NotEqual, Token.StrictNotEqual) : first;
    case Token.Plus:
      return take(p, char) ? Token.Increment : orAssign(p, first, Token.PlusAssign);
    case Token.BitAnd:
      return take(p, char) ? orAssign(p, Token.And, Token.AndAssign) : orAssign(p, first, Token.BitAndAssign);
    case Token.BitOr:
      return take(p, char) ? orAssign(p, Token.Or, Token.OrAssign) : orAssign(p, first, Token.BitOrAssign);
    case Token.Minus:
      return take(p, char) ? Token.Decrement : orAssign(p, first, Token.MinusAssign);
    case Token.Star:
      return take(p, char) ? orAssign(p, Token.Exponent, Token.ExponentAssign) : orAssign(p, first, Token.StarAssign);
    case Token.Question:
      if (take(p, char)) return orAssign(p, Token.Coalesce, Token.CoalesceAssign);
      // `a?.5:b` is a conditional.
      return !isDigit(charAt(p.source, p.end + 1)) && take(p, Char.Dot) ? Token.QuestionDot : first;
    case Token.Less:
      return take(p, char) ? orAssign(p, Token.ShiftLeft, Token.ShiftLeftAssign) : orAssign(p, first, Token.LessEqual);
    case Token.Greater:
      if (!take(p, char)) return orAssign(p, first, Token.GreaterEqual);
      if (take(p, char)) return orAssign(p, Token.UnsignedShift, Token.UnsignedShiftAssign);
      return orAssign(p, Token.ShiftRight, Token.ShiftRightAssign);
    case Token.Slash:
      return orAssign(p, first, Token.SlashAssign);
    case Token.Percent:
      if (WITH_DIALECTS && p.hasPlaceholders && scanPlaceholder(p)) return Token.Identifier;
      return orAssign(p, first, Token.PercentAssign);
    default:
      return orAssign(p, first, Token.BitXorAssign);
  }
}
