/** The names of a text, each stored once. One that is there already is found without making a string. */
import type { Contextual } from './contextual.ts';
import type { Token } from './token.ts';

export interface Word {
  readonly spelling: string;
  readonly token: Token;
  /** The scanner's hash of the text. */
  readonly key: number;
  /** Only in a parser that reads TypeScript. */
  contextual: Contextual;
  // Scratch space for the scope checks, which therefore need no table of their own.
  stamp: number;
  kinds: number;
  first: number;
}

/** Keys can be made to collide, so the search of the slots is short, and what does not fit goes to the engine's map. */
const MOST_PROBES = 6;

/** The key of a word that has a character outside ASCII, or of a string that names an export. */
export const UNUSUAL = -1;

export interface WordTable {
  /** Open addressing. Their number is a power of two, and at most half are taken. */
  slots: (Word | undefined)[];
  size: number;
  /** The words with no slot. */
  others: Map<string, Word> | null;
}

/** The largest first size is under what V8 gives pages of their own, which would cost a parse of 200 KB a tenth. */
export function createWordTable(textLength: number): WordTable {
  const count = textLength < 0x800 ? 0x80 : textLength < 0x4000 ? 0x200 : textLength < 0x20000 ? 0x1000 : 0x2000;
  return { slots: new Array(count), size: 0, others: null };
}

function firstSlot(key: number): number {
  return Math.imul(key, 0x9e3779b1) >>> 12;
}

/** The last five characters fill 30 bits of the key on their own, so equal keys leave only the others to compare. */
function matches(text: string, source: string, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let index = end - start - 6; index >= 0; index--) {
    if (text.charCodeAt(index) !== source.charCodeAt(start + index)) return false;
  }
  return true;
}

/** Looks only in the slots. */
export function findWord(
  { slots }: WordTable,
  key: number,
  source: string,
  start: number,
  end: number,
): Word | undefined {
  const first = firstSlot(key);
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const word = slots[(first + probe) & (slots.length - 1)];
    if (word === undefined || (word.key === key && matches(word.spelling, source, start, end))) return word;
  }
  return undefined;
}

/** The word must not be there yet. */
export function addWord(table: WordTable, word: Word): void {
  if (table.size * 2 >= table.slots.length) grow(table);
  table.size++;
  const { slots } = table;
  for (let probe = 0; probe < MOST_PROBES && word.key !== UNUSUAL; probe++) {
    const slot = (firstSlot(word.key) + probe) & (slots.length - 1);
    if (slots[slot] !== undefined) continue;
    slots[slot] = word;
    return;
  }
  table.others ??= new Map();
  table.others.set(word.spelling, word);
}

function grow(table: WordTable): void {
  const { slots, others } = table;
  table.slots = new Array(slots.length * 4);
  table.size = 0;
  table.others = null;
  for (const word of slots) if (word !== undefined) addWord(table, word);
  for (const word of others?.values() ?? []) addWord(table, word);
}
