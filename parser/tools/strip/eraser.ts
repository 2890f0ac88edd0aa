/** The state of one stripping: the text, and what is to take the place of its parts. */
import type { Placed } from '../../ast/base.ts';
import type { Node as AnyNode } from '../../ast/generated/language-nodes.ts';
import { type StripCode, stripError } from '../../diagnostics/strip-messages.ts';
import { isLineBreak } from '../../lexer/chars.ts';
import { wordAt } from '../../lexer/nearby-words.ts';
import { findCharacter, skipTrivia } from '../../lexer/trivia.ts';
import type { TextRange } from '../../text/range.ts';
import type { TextEdit } from '../rename.ts';

export type Node = Placed<AnyNode>;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** A space for each code unit but the line breaks. */
function blanksFor(source: string, start: number, end: number): string {
  let text = '';
  let lineStart = start;
  for (let offset = start; offset < end; offset++) {
    if (!isLineBreak(source.charCodeAt(offset))) continue;
    text += ' '.repeat(offset - lineStart) + source[offset];
    lineStart = offset + 1;
  }
  return text + ' '.repeat(end - lineStart);
}

/** The edits must not overlap. */
export function applyEdits(source: string, edits: TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text } of edits.sort((one, other) => one.start - other.start)) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

export class Eraser {
  readonly edits: TextEdit[] = [];

  constructor(readonly source: string) {}

  erase(start: number, end: number): void {
    this.edits.push({ start, end, text: blanksFor(this.source, start, end) });
  }

  /** Writes one character in the place of another. */
  put(start: number, character: string): void {
    this.edits.push({ start, end: start + 1, text: character });
  }

  /** `type A,` in `import { type A, b }` */
  eraseWithComma({ start, end }: TextRange): void {
    this.erase(start, end);
    const next = this.tokenAfter(end);
    if (this.source[next] === ',') this.put(next, ' ');
  }

  /** The start of the first token at or after `offset`. */
  tokenAfter(offset: number): number {
    return skipTrivia(this.source, offset, false);
  }

  /** The offset of a punctuator that is known to follow, with only words and other punctuators before it. */
  find(character: string, start: number): number {
    return findCharacter(this.source, character, start, this.source.length);
  }

  /** Erases the keywords that are among `words`, of those that follow `start` and stand before `limit`. */
  eraseKeywords(words: readonly string[], start: number, limit: number): void {
    for (let first = this.tokenAfter(start); first < limit; ) {
      const word = wordAt(this.source, first);
      if (word === '') return;
      if (words.includes(word)) this.erase(first, first + word.length);
      first = this.tokenAfter(first + word.length);
    }
  }

  refuse(code: StripCode, place: TextRange, reason?: string): never {
    throw stripError(code, place, this.source, reason);
  }
}
