import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, isLineBreak } from './chars.ts';
import { flag, type Lexer } from './lexer.ts';
import { Token } from './token.ts';
import { isIdentifierPart } from './unicode.ts';
import { likelyEnd } from './unterminated.ts';

/** Reads the current `/` or `/=` again as a regular expression literal. Gives false if it has no end. */
export function rescanAsRegExp(p: Lexer): boolean {
  const { source, start } = p;
  let end = start + 1;
  let inClass = false;
  let escaped = false;
  p.token = Token.RegExp;
  for (; ; end++) {
    const char = charAt(source, end);
    if (char === Char.End || isLineBreak(char)) {
      flag(p, Code.UnterminatedRegexp, start, end);
      p.textEnd = p.end = likelyEnd(p, start, end);
      return false;
    }
    if (escaped) escaped = false;
    else if (char === Char.Backslash) escaped = true;
    else if (char === Char.LeftBracket) inClass = true;
    else if (char === Char.RightBracket) inClass = false;
    else if (char === Char.Slash && !inClass) break;
  }
  p.textEnd = end++;
  while (end < source.length) {
    const char = source.codePointAt(end) as number;
    if (!isIdentifierPart(char)) break;
    end += char > 0xffff ? 2 : 1;
  }
  p.end = end;
  return true;
}
