/** The tokens that only JSX has: text, names with hyphens, and the strings of attributes. */

import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, isLineBreak, lineEnd } from './chars.ts';
import { skipConflict, startsConflict } from './conflicts.ts';
import { decodeEntities } from './entities.ts';
import { flag, keep, type Lexer, lookAhead } from './lexer.ts';
import { isCut, isRepaired, RepairKind } from './repairs.ts';
import { next, observe, TOKEN_MARGIN } from './scan.ts';
import { Token } from './token.ts';
import { commentAt, skipTrivia } from './trivia.ts';
import { isIdentifierPart } from './unicode.ts';

/** In place of a floor: no indentation ends the text. */
export const NO_FLOOR = -1;

/** How many errors back the start of a conflict is looked for. */
const RECENT_ERRORS = 8;

/** `=======` and `|||||||` are valid text, so they are markers only after another one. */
function startsConflictInText(p: Lexer, offset: number): boolean {
  const char = charAt(p.source, offset);
  if (char < Char.Less || !startsConflict(p, offset)) return false;
  if (char === Char.Less || char === Char.Greater) return true;
  p.tagsReadAt = offset;
  return [p.tokenError, ...(p.raised?.slice(-RECENT_ERRORS) ?? [])].some((error) => error?.code === 'merge-conflict');
}

/** Scans the token at `start` between tags. Text ends early at a line that is indented by `floor` or less. */
export function scanChild(p: Lexer, start: number, floor: number): Token {
  const { source } = p;
  while (startsConflictInText(p, start)) start = skipConflict(p, start);
  const char = charAt(source, start);
  p.start = start;
  p.end = start;
  if (char === Char.End || (isLineBreak(char) && isCut(p, start))) return Token.End;
  p.end++;
  let token = char === Char.LeftBrace ? Token.JsxBrace : Token.JsxText;
  if (char === Char.Less) {
    const after = skipTrivia(source, start + 1, false);
    lookAhead(p, after + TOKEN_MARGIN);
    if (charAt(source, after) === Char.Slash) return Token.JsxEndTag;
    token = Token.JsxTag;
  }
  if (p.newline && p.indent <= floor) return Token.JsxDedent;
  if (token === Token.JsxText) p.end = findTextEnd(p, start, floor);
  return token;
}

/** Goes past the current cut, whose line break starts a text. */
export function scanTextAtCut(p: Lexer, floor: number): void {
  p.lastEnd = p.start;
  p.end = findTextEnd(p, p.start, floor);
  p.token = Token.JsxText;
}

function findTextEnd(p: Lexer, start: number, floor: number): number {
  const { source } = p;
  // Where the line starts, while it has had only blanks.
  let lineStart = -1;
  let end = start;
  for (; end < source.length; end++) {
    const char = source.charCodeAt(end);
    if (char === Char.Less || char === Char.LeftBrace) break;
    if (char === Char.LineFeed || char === Char.CarriageReturn) {
      if (end > start && isCut(p, end)) break;
      lineStart = end + 1;
    } else if (char !== Char.Space && char !== Char.Tab) {
      if (lineStart >= 0 && (end - lineStart <= floor || (end === lineStart && startsConflictInText(p, end)))) break;
      lineStart = -1;
    }
  }
  return end;
}

/** The line breaks in a text are the token's after it, as those in white space would be. */
function passLines(p: Lexer): void {
  const { source, start, end } = p;
  let lineStart = end;
  while (lineStart > start && !isLineBreak(source.charCodeAt(lineStart - 1))) lineStart--;
  if (lineStart === start) return;
  let blanksEnd = lineStart;
  while (charAt(source, blanksEnd) === Char.Space || charAt(source, blanksEnd) === Char.Tab) blanksEnd++;
  p.newline = blanksEnd === end;
  p.indent = blanksEnd - lineStart;
}

/** Consumes the current token, and scans the child after it. */
export function nextChild(p: Lexer, floor: number): void {
  if (p.watching) observe(p);
  p.newline = false;
  if (p.token === Token.JsxText) passLines(p);
  p.lastEnd = p.end;
  p.token = scanChild(p, p.end, floor);
}

/** In code: whether the current token is the `<` of a `</` whose slash starts no comment. */
export function isAtClosingTag({ token, source, end }: Lexer): boolean {
  return token === Token.Less && charAt(source, end) === Char.Slash && commentAt(source, end, false, false) === null;
}

export function hasSlashInLine(p: Lexer, offset: number): boolean {
  const { source } = p;
  while (offset < source.length && source[offset] !== '/' && !isLineBreak(source.charCodeAt(offset))) offset++;
  lookAhead(p, offset + 1);
  return source[offset] === '/';
}

/** The end of the JSXIdentifier that goes on at `offset`. */
export function jsxNameEnd(source: string, offset: number): number {
  while (offset < source.length) {
    const char = source.codePointAt(offset) as number;
    if (char !== Char.Minus && !isIdentifierPart(char)) break;
    offset += char > 0xffff ? 2 : 1;
  }
  return offset;
}

/** The name of the element that starts after `offset`, without the space that may stand around its dots. */
export function tagNameAfter(p: Lexer, offset: number): string {
  const { source } = p;
  let name = '';
  for (;;) {
    const start = skipTrivia(source, offset, false);
    const end = jsxNameEnd(source, start);
    name += source.slice(start, end);
    offset = skipTrivia(source, end, false);
    if (source[offset] !== '.' && source[offset] !== ':') break;
    name += source[offset++];
  }
  lookAhead(p, offset + TOKEN_MARGIN);
  return name;
}

/** Consumes the `=` of an attribute. A string after it has no escapes, and may run over lines. */
export function nextAttributeValue(p: Lexer): void {
  const { source, end } = p;
  const start = skipTrivia(source, end, false);
  const quote = source[start];
  if (quote !== '"' && quote !== "'") {
    next(p);
    return;
  }
  if (p.watching) observe(p);
  if (p.hooks?.onComment && start > end) skipTrivia(source, end, false, p.hooks.onComment);
  p.lastEnd = end;
  p.newline = false;
  p.token = Token.String;
  p.start = start;
  const isStray = isRepaired(p, RepairKind.Restart, start);
  const closer = isStray ? -1 : source.indexOf(quote, start + 1);
  if (closer >= 0) p.end = closer + 1;
  else {
    lookAhead(p, (isStray ? lineEnd(source, start) : source.length) + 1);
    p.end = likelyStringEnd(source, start);
    flag(p, Code.UnterminatedString, start, p.end, quote);
  }
  p.value = keep(p, decodeEntities(source.slice(start + 1, closer >= 0 ? closer : p.end)));
}

/** A string with no closing quote is taken to end with its tag, or else with its line. */
function likelyStringEnd(source: string, start: number): number {
  let end = start + 1;
  while (end < source.length && source[end] !== '>' && !isLineBreak(source.charCodeAt(end))) end++;
  return source[end] === '>' && source[end - 1] === '/' ? end - 1 : end;
}
