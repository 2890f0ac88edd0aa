/** Types and tags need one `<` or `>` where the scanner has taken as many characters as make an operator. */

import { Char, charAt } from './chars.ts';
import type { Lexer } from './lexer.ts';
import { Token } from './token.ts';

export function isAtLess({ token }: Lexer): boolean {
  return token === Token.Less || token === Token.ShiftLeft;
}

export function isAtGreater({ token, source, start }: Lexer): boolean {
  return token === Token.Greater || charAt(source, start) === Char.Greater;
}

/** Makes the current token just its first character, which is the angle bracket `token`. */
export function cutToAngle(p: Lexer, token: Token): void {
  p.token = token;
  p.end = p.start + 1;
}
