/** The names that all the versions of one text share. */

import type { Word } from '../lexer/word-table.ts';
import { addWord, createWordTable } from '../lexer/word-table.ts';
import type { SharedWords } from '../recovery/pass.ts';
import type { Item, List } from './records.ts';

export interface Vocabulary extends SharedWords {
  /** The size at which it is worth pruning; 0 until the first parse is done. */
  limit: number;
}

export function createVocabulary(textLength: number, counter: Vocabulary['counter'] = { scopeCheck: 0 }): Vocabulary {
  return { words: createWordTable(textLength), counter, limit: 0 };
}

/** Typing leaves a word for each keystroke. Now and then, this keeps only those that the records under `roots` hold. */
export function prune(vocabulary: Vocabulary, roots: List[], textLength: number): Vocabulary {
  vocabulary.limit ||= vocabulary.words.size + 1000 + (textLength >> 8);
  if (vocabulary.words.size <= vocabulary.limit) return vocabulary;
  const pruned = createVocabulary(textLength, vocabulary.counter);
  const seen = new Set<Item>();
  const kept = new Set<Word>();
  const pending = roots.slice();
  for (let list = pending.pop(); list !== undefined; list = pending.pop()) {
    for (const { item } of list.slots) {
      for (const { word } of item.escaping ?? []) kept.add(word);
      if (item.lists === null || seen.has(item)) continue;
      seen.add(item);
      for (const inner of item.lists) pending.push(inner);
    }
  }
  for (const word of kept) addWord(pruned.words, word);
  return pruned;
}
