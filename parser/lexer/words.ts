import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt } from './chars.ts';
import { INVALID_ESCAPE, scanUnicodeEscape } from './escapes.ts';
import { flag, keep, type Lexer, type Word } from './lexer.ts';
import { keywords, Token } from './token.ts';
import { isIdentifierPart, isIdentifierStart } from './unicode.ts';

/** The 64 ASCII characters of names, each with a number of six bits; -1 for the others. */
const wordCodes: Int8Array = new Int8Array(128).fill(-1);
for (let code = 0; code < 64; code++) {
  wordCodes['0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_'.charCodeAt(code)] = code;
}

export function createWord(text: string): Word {
  return { spelling: text, token: keywords.get(text) ?? Token.Identifier, key: 0, stamp: 0, kinds: 0, first: 0 };
}

export function wordOf(p: Lexer, text: string): Word {
  let word = p.words.get(text);
  if (word === undefined) {
    word = createWord(keep(p, text));
    p.words.set(word.spelling, word);
  }
  return word;
}

/** Whether a name starts at `offset`, or an escape that ought to start one. */
export function startsWord(source: string, offset: number): boolean {
  const char = charAt(source, offset);
  if (char > Char.LastAscii) return isIdentifierStart(source.codePointAt(offset) as number);
  return char > Char.Space && (wordCodes[char] > 9 || char === Char.Backslash);
}

/** Scans a word that starts with an ASCII character. One seen lately is recognised without making a string. */
export function scanWord(p: Lexer, start: number, first: number): Token {
  const { source, wordCache } = p;
  const { length } = source;
  let key = wordCodes[first];
  let end = start + 1;
  for (; end < length; end++) {
    const char = source.charCodeAt(end);
    if (char > Char.LastAscii) return scanUnusualWord(p, start);
    const code = wordCodes[char];
    if (code < 0) {
      if (char === Char.Backslash) return scanUnusualWord(p, start);
      break;
    }
    key = ((key << 6) | (key >>> 26)) ^ code;
  }
  p.end = end;

  const slot = (Math.imul(key, 0x9e3779b1) >>> 16) & (wordCache.length - 1);
  let word = wordCache[slot];
  if (word === undefined || word.key !== key || !matches(word.spelling, source, start, end)) {
    word = wordOf(p, source.slice(start, end));
    word.key = key;
    wordCache[slot] = word;
  }
  p.word = word;
  return word.token;
}

/** The last five characters fill 30 bits of the key on their own, so equal keys leave only the others to compare. */
function matches(text: string, source: string, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let index = end - start - 6; index >= 0; index--) {
    if (text.charCodeAt(index) !== source.charCodeAt(start + index)) return false;
  }
  return true;
}

/** Scans any word, with escapes or characters outside ASCII. */
export function scanUnusualWord(p: Lexer, start: number): Token {
  const { source } = p;
  let text = '';
  let plainStart = start;
  let end = start;
  while (end < source.length) {
    const char = source.codePointAt(end) as number;
    if (char === Char.Backslash) {
      p.end = end + 1;
      const value = charAt(source, end + 1) === Char.LowerU ? scanUnicodeEscape(p, end + 2) : INVALID_ESCAPE;
      const fits = value !== INVALID_ESCAPE && (end === start ? isIdentifierStart(value) : isIdentifierPart(value));
      if (!fits) flag(p, Code.InvalidIdentifierEscape, end, p.end);
      text += source.slice(plainStart, end) + (fits ? String.fromCodePoint(value) : source.slice(end, p.end));
      end = p.end;
      plainStart = end;
    } else if (isIdentifierPart(char)) end += char > 0xffff ? 2 : 1;
    else break;
  }
  p.end = end;
  p.word = wordOf(p, text + source.slice(plainStart, end));
  return plainStart === start ? p.word.token : Token.Escaped;
}
