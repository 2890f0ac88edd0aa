/** A chain of edits as plain data, so that it can be shrunk, saved and replayed. */
import type { RecoveryOptions } from '../../parser/entries/typescript/index.ts';

export interface Edit {
  start: number;
  /** How much is removed. */
  length: number;
  insert: string;
}

export interface Step extends Edit {
  /** The version that is edited: 0 is the chain's text, and `n` is what step `n`, counting from 1, made. */
  from: number;
  /** `update` gets the inserted text alone, instead of the whole new text. */
  insertedOnly?: boolean;
  /** `update` gets the edit as an array of smaller changes, or must find it. */
  changes?: 'many' | 'none';
  /** How much of the new tree is read before the next edit; all of it by default. The rest waits for the chain's end. */
  read?: 'cursor' | 'nothing';
  /** The old root goes through JSON first. */
  revive?: boolean;
}

export interface Chain {
  text: string;
  /** With a `lang`, the chain is for `escarp/typescript`. */
  options: RecoveryOptions;
  steps: Step[];
  /** At the end, the trees are read from the newest to the oldest. */
  newestFirst?: boolean;
}

export function applyEdit(text: string, { start, length, insert }: Edit): string {
  // `join` gives a flat string, as an editor would; `+` would leave the flattening to whoever reads it first.
  return [text.slice(0, start), insert, text.slice(start + length)].join('');
}

/** The edit that takes back `edit`, which was made to `text`. */
export function inverseOf(text: string, { start, length, insert }: Edit): Edit {
  return { start, length: insert.length, insert: text.slice(start, start + length) };
}

/** The text of each version. */
export function versionsOf(chain: Chain): string[] {
  const texts = [chain.text];
  for (const step of chain.steps) texts.push(applyEdit(texts[step.from], step));
  return texts;
}
