import { readsTypes, WITH_LANGUAGES } from '../build-flags.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt } from './chars.ts';
import { Contextual, contextualWords } from './contextual.ts';
import { flagEdition } from './editions.ts';
import { INVALID_ESCAPE, scanUnicodeEscape } from './escapes.ts';
import { flag, keep, type Lexer, type Word } from './lexer.ts';
import { keywords, Token } from './token.ts';
import { isIdentifierPart, isIdentifierStart } from './unicode.ts';
import { addWord, createWordTable, findWord, UNUSUAL, type WordTable } from './word-table.ts';

const NAME_CHARACTERS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_';
/** The 64 ASCII characters of names, each with a number of six bits; -1 for the others. */
const wordCodes: Int8Array = new Int8Array(128).map((_, char) => NAME_CHARACTERS.indexOf(String.fromCharCode(char)));

/** The same sum as `scanWord` makes. */
function keyOf(text: string): number {
  let key = 0;
  for (let index = 0; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char > Char.LastAscii || wordCodes[char] < 0) return UNUSUAL;
    key = ((key << 6) | (key >>> 26)) ^ wordCodes[char];
  }
  return key;
}

export function createWord(spelling: string, token: Token, key: number): Word {
  return {
    spelling,
    token,
    key,
    stamp: 0,
    kinds: 0,
    first: 0,
    ...(WITH_LANGUAGES && { contextual: Contextual.None }),
  } as Word;
}

function createKeywordTable(): WordTable {
  const table = createTableWith(0x1000, keywords);
  if (WITH_LANGUAGES) {
    for (let contextual = 1; contextual < contextualWords.length; contextual++) {
      const spelling = contextualWords[contextual];
      if (!keywords.has(spelling)) addWord(table, createWord(spelling, Token.Identifier, keyOf(spelling)));
      (findWord(table, keyOf(spelling), spelling, 0, spelling.length) as Word).contextual = contextual;
    }
  }
  return table;
}

const keywordTable: WordTable = createKeywordTable();

/** A table in which these words are not the tokens that `keywords` makes them. */
export function createTableWith(textLength: number, words: ReadonlyMap<string, Token>): WordTable {
  const table = createWordTable(textLength);
  for (const [spelling, token] of words) addWord(table, createWord(spelling, token, keyOf(spelling)));
  return table;
}

/** For a word that is in no slot, and so most likely new. */
function otherWordAt(p: Lexer, key: number, text: string, start: number, end: number): Word {
  const keyword = findWord(keywordTable, key, text, start, end);
  const spelling = keyword?.spelling ?? text.slice(start, end);
  let word = p.words.others?.get(spelling);
  if (word === undefined) {
    word = createWord(keep(p, spelling), keyword?.token ?? Token.Identifier, key);
    if (readsTypes(p) && keyword) {
      word = createWord(spelling, keyword.token === Token.Enum ? Token.TypedEnum : keyword.token, key);
      word.contextual = keyword.contextual;
    }
    addWord(p.words, word);
  }
  return word;
}

export function wordOf(p: Lexer, text: string): Word {
  const key = keyOf(text);
  return findWord(p.words, key, text, 0, text.length) ?? otherWordAt(p, key, text, 0, text.length);
}

/** Whether a name starts at `offset`, or an escape that ought to start one. */
export function startsWord(source: string, offset: number): boolean {
  const char = charAt(source, offset);
  if (char > Char.LastAscii) return isIdentifierStart(source.codePointAt(offset) as number);
  return char > Char.Space && (wordCodes[char] > 9 || char === Char.Backslash);
}

/** Scans a word that starts with an ASCII character. */
export function scanWord(p: Lexer, start: number, first: number): Token {
  const { source } = p;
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
  const word = findWord(p.words, key, source, start, end) ?? otherWordAt(p, key, source, start, end);
  p.word = word;
  return word.token;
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
    } else if (!isIdentifierPart(char)) break;
    else if (char <= 0xffff) end++;
    else {
      flagEdition(p, Edition.ES2015, 'An astral character in a name', end, end + 2);
      end += 2;
    }
  }
  p.end = end;
  p.word = wordOf(p, text + source.slice(plainStart, end));
  return plainStart === start ? p.word.token : Token.Escaped;
}
