import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, lineEnd } from './chars.ts';
import { isLegacyEscape, scanEscape } from './escapes.ts';
import { flag, keep, type Lexer, lookAhead } from './lexer.ts';
import { isRepaired, RepairKind } from './repairs.ts';
import { Token } from './token.ts';
import { isStrayQuote, likelyEnd } from './unterminated.ts';

/** The offset of the backtick or `${` that ends the piece, or -1. */
function findTextEnd(p: Lexer, start: number): number {
  const { source } = p;
  const { length } = source;
  if (isRepaired(p, RepairKind.Restart, start)) return -1;
  // Without this memory, each escaped backtick after an endless piece would search to the end again.
  if (start <= p.endlessTemplateAt) {
    for (let offset = start + 1; offset < length; offset++) {
      const char = source.charCodeAt(offset);
      if (char === Char.Backslash) offset++;
      else if (char === Char.Backtick || (char === Char.Dollar && charAt(source, offset + 1) === Char.LeftBrace)) {
        return offset;
      }
    }
    p.endlessTemplateAt = start;
  }
  lookAhead(p, length + 1);
  return -1;
}

/**
 * Scans a template piece from the backtick or `}` at `start`, and leaves its raw text in `p.value`. Gives
 * `Token.End`, and scans nothing, for a stray backtick.
 */
export function scanTemplatePiece(p: Lexer, start: number): Token {
  const { source } = p;
  let textEnd = findTextEnd(p, start);
  let token = Token.TemplateClose;
  if (textEnd < 0) {
    // The piece is taken to end with its line, so that the code after it is still code.
    textEnd = lineEnd(source, start);
    flag(p, Code.UnterminatedTemplate, start, textEnd);
    if (source[start] === '`' && isStrayQuote(p, start, textEnd)) return Token.End;
    textEnd = p.end = likelyEnd(p, start, textEnd);
  } else if (source.charCodeAt(textEnd) === Char.Dollar) {
    token = Token.TemplateOpen;
    p.end = textEnd + 2;
  } else p.end = textEnd + 1;
  p.textEnd = textEnd;
  p.value = keep(p, normalizeLineBreaks(source.slice(start + 1, textEnd)));
  return token;
}

/** In both the raw and the cooked text, CR LF and CR are LF. */
function normalizeLineBreaks(text: string): string {
  return text.includes('\r') ? text.replaceAll('\r\n', '\n').replaceAll('\r', '\n') : text;
}

/** The cooked text of the current piece, or the first escape that leaves it without one. */
export function cookTemplatePiece(p: Lexer): string | Diagnostic {
  const raw = p.value as string;
  if (!raw.includes('\\')) return raw;
  const { source, end, textEnd } = p;
  const pieces: string[] = [];
  let plainStart = p.start + 1;
  for (let offset = plainStart; offset < textEnd; offset++) {
    if (source.charCodeAt(offset) !== Char.Backslash) continue;
    if (isLegacyEscape(source, offset)) return createDiagnostic(Code.TemplateOctalEscape, offset, offset + 2);
    const escaped = scanEscape(p, offset);
    const escapeEnd = p.end;
    p.end = end;
    if (typeof escaped !== 'string') return escaped;
    pieces.push(normalizeLineBreaks(source.slice(plainStart, offset)), escaped);
    plainStart = escapeEnd;
    offset = escapeEnd - 1;
  }
  pieces.push(normalizeLineBreaks(source.slice(plainStart, textEnd)));
  return keep(p, pieces.join(''));
}
