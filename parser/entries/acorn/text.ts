/** Acorn's helpers for characters and lines. */
import { isLineBreak } from '../../lexer/chars.ts';
import * as unicode from '../../lexer/unicode.ts';
import { collectLineStarts } from '../../text/lines.ts';
import type { Position } from '../../trees/estree/nodes.ts';
import { textOf } from '../shared/source-text.ts';

export function getLineInfo(input: string, offset: number): Position {
  const text = textOf(input).slice(0, Math.max(offset, 0));
  const starts = collectLineStarts(text, 0, text.length, [0]);
  return { line: starts.length, column: offset - starts[starts.length - 1] };
}

/** With `astral` false, no code point above U+FFFF counts, as before ES2015. */
export function isIdentifierStart(code: number, astral?: boolean): boolean {
  return (code <= 0xffff || astral !== false) && unicode.isIdentifierStart(code);
}

export function isIdentifierChar(code: number, astral?: boolean): boolean {
  return (code <= 0xffff || astral !== false) && unicode.isIdentifierPart(code);
}

export function isNewLine(code: number): boolean {
  return isLineBreak(code);
}

export const lineBreak: RegExp = /\r\n?|\n|\u2028|\u2029/;
export const lineBreakG: RegExp = /\r\n?|\n|\u2028|\u2029/g;
export const nonASCIIwhitespace: RegExp = /[\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/;
