/** The `%%a%%` of Babel's templates. */
import type { Lexer } from './lexer.ts';
import { Token } from './token.ts';
import { scanUnusualWord, startsWord, wordOf } from './words.ts';

/** At a `%`: scans a placeholder as a name that has its marks in it. Gives false, and scans nothing, if there is none. */
export function scanPlaceholder(p: Lexer): boolean {
  const { source, start, end } = p;
  if (source[end] !== '%' || !startsWord(source, end + 1)) return false;
  scanUnusualWord(p, end + 1);
  const isClosed = source.startsWith('%%', p.end);
  p.end = isClosed ? p.end + 2 : end;
  if (isClosed) p.word = wordOf(p, source.slice(start, p.end));
  return isClosed;
}

/** Makes a current placeholder the `token` that the grammar needs, and tells whether there was one. */
export function placeholderAs(p: Lexer, token: Token): boolean {
  if (p.token !== Token.Identifier || p.source[p.start] !== '%') return false;
  p.token = token;
  return true;
}
