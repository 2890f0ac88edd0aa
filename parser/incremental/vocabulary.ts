/** The names that all the versions of one text share. */
import { createWordCache } from '../grammar/parser.ts';
import type { SharedWords } from '../recovery/pass.ts';
import type { Item, List } from './records.ts';

export interface Vocabulary extends SharedWords {
  /** The size at which it is worth pruning; 0 until the first parse is done. */
  limit: number;
}

export function createVocabulary(textLength: number, counter: Vocabulary['counter'] = { scopeCheck: 0 }): Vocabulary {
  return { words: new Map(), wordCache: createWordCache(textLength), counter, limit: 0 };
}

/** Typing leaves a word for each keystroke. Now and then, this keeps only those that the records under `roots` hold. */
export function prune(vocabulary: Vocabulary, roots: List[], textLength: number): Vocabulary {
  vocabulary.limit ||= vocabulary.words.size + 1000 + (textLength >> 8);
  if (vocabulary.words.size <= vocabulary.limit) return vocabulary;
  const pruned = createVocabulary(textLength, vocabulary.counter);
  const seen = new Set<Item>();
  const pending = roots.slice();
  for (let list = pending.pop(); list !== undefined; list = pending.pop()) {
    for (const { item } of list.slots) {
      for (const { word } of item.escaping ?? []) pruned.words.set(word.spelling, word);
      if (item.lists === null || seen.has(item)) continue;
      seen.add(item);
      for (const inner of item.lists) pending.push(inner);
    }
  }
  return pruned;
}
