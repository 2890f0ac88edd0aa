import { Token } from '../lexer/token.ts';

export function isOpener(token: Token): boolean {
  return token === Token.LeftParen || token === Token.LeftBracket || token === Token.LeftBrace;
}

export function isCloser(token: Token): boolean {
  return token === Token.RightParen || token === Token.RightBracket || token === Token.RightBrace;
}

export function openerOf(closer: Token): Token {
  if (closer === Token.RightParen) return Token.LeftParen;
  return closer === Token.RightBracket ? Token.LeftBracket : Token.LeftBrace;
}
