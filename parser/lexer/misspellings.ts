/** Words that are one slip away from a keyword. */

import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import type { Lexer } from './lexer.ts';
import { wordAt } from './nearby-words.ts';
import { isRepaired, RepairKind } from './repairs.ts';
import type { Token } from './token.ts';
import { wordOf } from './words.ts';

const keywords: readonly string[] = (
  'async await break case catch class const continue default delete else export extends finally for function if ' +
  'import instanceof interface let new return switch throw try typeof var while yield'
).split(' ');

/** The same but for case, or for two letters swapped. In a longer keyword, a letter may also be wrong, lost or extra. */
function isNear(word: string, keyword: string): boolean {
  if (Math.abs(word.length - keyword.length) > 1) return false;
  let same = 0;
  while (same < keyword.length && word[same] === keyword[same]) same++;
  const typed = word.slice(same);
  const meant = keyword.slice(same);
  if (typed === meant || typed[1] + typed[0] + typed.slice(2) === meant) return true;
  if (same === 0 || keyword.length < 4) return false;
  return typed === meant.slice(1) || typed.slice(1) === meant || typed.slice(1) === meant.slice(1);
}

export function keywordLike(word: string): string | undefined {
  const lowerCase = word.toLowerCase();
  return word.length < 2 || keywords.includes(word)
    ? undefined
    : keywords.find((keyword) => isNear(lowerCase, keyword));
}

/** The token of the word that was just scanned, under the repairs. */
export function respell(p: Lexer, token: Token): Token {
  const keyword = isRepaired(p, RepairKind.Keyword, p.start) && keywordLike(p.word.spelling);
  if (!keyword) return token;
  p.word = wordOf(p, keyword);
  return p.word.token;
}

/** What a repair of the word at `start` mends. */
export function describeMisspelling(source: string, start: number): Diagnostic {
  const word = wordAt(source, start);
  return createDiagnostic(Code.MisspeltKeyword, start, start + word.length, word, keywordLike(word));
}
