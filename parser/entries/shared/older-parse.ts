/** A parse under an older edition, or with `allowReserved`. */

import { Edition, tooNew } from '../../diagnostics/editions.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import type { Dialect } from '../../lexer/lexer.ts';
import { hashbangEnd } from '../../lexer/trivia.ts';
import type { Rules } from './edition.ts';
import { dialectOf } from './older-dialect.ts';

/** A parse that `isSilent` only explains an error, so none of the user's callbacks may run in it. */
export type ParseIn<Tree> = (dialect: Dialect, isSilent: boolean) => Tree;

/** To ES5, `let a` is two names in a row. With today's keywords it is a declaration, which the error can name. */
function explain(error: ParseError, dialect: Dialect, parseIn: ParseIn<object>): ParseError {
  try {
    parseIn({ ...dialect, words: undefined }, true);
  } catch (other) {
    const { start, length, code } = other as ParseError;
    if (start <= error.start && error.start < start + length && code !== 'reserved-word') return other as ParseError;
  }
  return error;
}

export function parseByRules<Tree extends object>(rules: Rules, parseIn: ParseIn<Tree>): Tree {
  const dialect = dialectOf(rules);
  try {
    return parseIn(dialect, false);
  } catch (error) {
    // A callback may have thrown the error of a parse of its own.
    const isOwn = error instanceof ParseError && !('pos' in error);
    throw isOwn && rules.edition < Edition.ES2017 ? explain(error, dialect, parseIn) : error;
  }
}

/** A `#!` line is a comment from ES2023 on. */
export function checkHashbang(source: string, edition: Edition): void {
  if (edition < Edition.ES2023 && source.startsWith('#!'))
    throw new ParseError(tooNew("A '#!' line", Edition.ES2023, edition, 0, hashbangEnd(source)), source);
}
