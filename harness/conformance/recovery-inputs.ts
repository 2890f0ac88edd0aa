/** Seeded broken texts for recovery. */
import { applyEdit } from '../fuzz/chain.ts';
import { gestures } from '../fuzz/gestures.ts';
import type { Random } from '../fuzz/random.ts';
import * as words from '../fuzz/vocabulary.ts';

const soupPieces: readonly (readonly string[])[] = [
  words.keywords,
  words.keywords,
  words.operators,
  words.brackets,
  words.brackets,
  ['a', 'b', '#a', '"a"', '1', 'constructor', '__proto__', '"use strict"', ';', ','],
  [...words.quotes, ...words.backticks, ...words.commentMarks, ...words.slashes, ...words.lineBreaks],
];

function repeated(random: Random, most: number, make: () => string): string {
  return Array.from({ length: random.between(1, most) }, make).join('');
}

/** Random code units, from ASCII, from bytes read as Latin-1, or from all of UTF-16. */
export function noise(random: Random): string {
  const limit = random.pick([0x80, 0x100, 0x10000]);
  return repeated(random, 200, () => String.fromCharCode(random.below(limit)));
}

/** Real tokens in no order, which reach further into the grammar than noise does. */
export function tokenSoup(random: Random): string {
  return repeated(
    random,
    25,
    () => random.pick(random.pick(soupPieces)) + random.pick([' ', ' ', ' ', '', '\n', '\n  ']),
  );
}

export function truncated(text: string, random: Random): string {
  return text.slice(0, random.below(text.length));
}

export function withLoneSurrogate(text: string, random: Random): string {
  const insert = String.fromCharCode(random.between(0xd800, 0xdfff));
  return applyEdit(text, { start: random.below(text.length + 1), length: 0, insert });
}

/** The text after one of the fuzzer's gestures. */
export function edited(text: string, random: Random): string {
  return random.pickWeighted(gestures).make(text, random).reduce(applyEdit, text);
}

/** Repeated, each of these opens without end, closes what was never opened, or errs at every step. */
export const hostilePieces: readonly string[] = [
  ...['(', '[', '{', '`${', '({', '([{', '({a:', 'a(', 'a[', 'a?.(', '{\n', ' {\n}}\n', 'x={\n', '[...', 'async('],
  ...[')', ']', '}', '(]', '{)', '(}\n', '(;', '[a;\n'],
  ...['function(){', 'function f(a=', 'class{', 'class A extends ', 'class A{m(){', 'a=>', 'a=>{', 'let[', 'let{a:'],
  ...['if(', 'if(a)', 'for(', 'do ', 'try{', 'switch(a){case ', 'else ', 'case ', 'a:', 'new ', '!', 'a?', 'a=', '@'],
  ...['export ', 'import{', 'let a;', 'this.#a;', 'break a;', 'a b ', 'a.', '1=', '({a=1});', '<a>'],
  ...['"', '"\n', "'\\", '`', '/', '/[', '/(\n', '/*', '\\', '\\u{', '#', '0_', '\0', '\ud800'],
];

/** `piece`, repeated to about `length` characters. */
export function hostileText(piece: string, length: number): string {
  return new Array(Math.ceil(length / piece.length)).fill(piece).join('');
}
