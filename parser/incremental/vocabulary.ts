/** The names that the versions of one text share, so that a reused declaration meets a new one as the same word. */
import { createWordCache } from '../grammar/parser.ts';
import type { Word } from '../lexer/lexer.ts';
import type { Item, List } from './records.ts';

export interface Vocabulary {
  readonly words: Map<string, Word>;
  readonly wordCache: (Word | undefined)[];
  /** Words carry the number of the last scope check that met them, so all who share words count together. */
  readonly counter: { passes: number };
  /** The size at which it is worth pruning; 0 until the first parse is done. */
  limit: number;
}

export function createVocabulary(textLength: number, counter: Vocabulary['counter'] = { passes: 0 }): Vocabulary {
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
