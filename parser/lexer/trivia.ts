import { Char, charAt, isLineBreak, isWhiteSpace, lineEnd } from './chars.ts';
import type { CommentType } from './lexer.ts';

/** The comment that starts at `offset`, if one does. `-->` is a comment only before the first token of its line. */
export function commentAt(source: string, offset: number, html: boolean, startsLine: boolean): CommentType | null {
  const char = charAt(source, offset);
  if (char === Char.Slash) {
    const second = charAt(source, offset + 1);
    return second === Char.Slash ? 'SingleLine' : second === Char.Star ? 'MultiLine' : null;
  }
  if (!html) return null;
  if (char === Char.Less && source.startsWith('<!--', offset)) return 'HTMLOpen';
  return char === Char.Minus && startsLine && source.startsWith('-->', offset) ? 'HTMLClose' : null;
}

/** A comment that is never closed ends with the source. */
export function commentEnd(source: string, start: number, type: CommentType): number {
  if (type !== 'MultiLine') return lineEnd(source, start);
  // Comments are full of stars, so the slash is found sooner.
  let slash = source.indexOf('/', start + 3);
  while (slash >= 0 && source.charCodeAt(slash - 1) !== Char.Star) slash = source.indexOf('/', slash + 1);
  return slash < 0 ? source.length : slash + 1;
}

export function hasLineBreak(source: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) {
    if (isLineBreak(source.charCodeAt(offset))) return true;
  }
  return false;
}

export function hashbangEnd(source: string): number {
  return source.startsWith('#!') ? lineEnd(source, 0) : 0;
}

/** The start of the first token at or after `offset`. */
export function skipTrivia(
  source: string,
  offset: number,
  htmlComments: boolean,
  onComment?: (type: CommentType, start: number, end: number) => void,
): number {
  let startsLine = offset === 0 || isLineBreak(charAt(source, offset - 1));
  if (offset === 0) offset = hashbangEnd(source);
  for (;;) {
    const char = charAt(source, offset);
    if (isLineBreak(char)) startsLine = true;
    else if (!isWhiteSpace(char)) {
      const type = commentAt(source, offset, htmlComments, startsLine);
      if (type === null) return offset;
      const end = commentEnd(source, offset, type);
      onComment?.(type, offset, end);
      startsLine ||= hasLineBreak(source, offset, end);
      offset = end - 1;
    }
    offset++;
  }
}

/**
 * The first `character` outside comments, from `start` up to `limit`. Only keywords and punctuators may stand between.
 * It gives `start` when there is none: in a recovered tree, or without the source.
 */
export function findCharacter(source: string, character: string, start: number, limit: number): number {
  const end = Math.min(limit, source.length);
  for (let offset = start; offset < end; offset++) {
    if (source[offset] !== character) offset = skipTrivia(source, offset, true);
    if (offset < end && source[offset] === character) return offset;
  }
  return start;
}
