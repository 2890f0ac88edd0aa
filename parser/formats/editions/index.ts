/**
 * Older editions, and `allowReserved`. The grammar knows nothing of them, so they cost nothing unless they are asked for:
 * it gets other keywords and is excused a few errors, and the finished tree is searched for what is too new.
 */
import { ParseError } from '../../diagnostics/parse-error.ts';
import type { Dialect } from '../../lexer/lexer.ts';
import type * as es from '../estree/nodes.ts';
import { olderWords, wasAllowed } from './dialect.ts';
import { LATEST_EDITION, type Rules } from './edition.ts';
import { findFault } from './faults.ts';
import { dropNewerFields } from './older-trees.ts';

/** A parse that `isSilent` only explains an error, so none of the user's callbacks may run in it. */
export type ParseIn<Tree> = (dialect: Dialect, isSilent: boolean) => Tree;

function parseAndCheck<Tree extends object>(
  source: string,
  rules: Rules,
  parseIn: ParseIn<Tree>,
  isSilent: boolean,
): Tree {
  const tree = parseIn({ words: olderWords(rules), excuses: (error) => wasAllowed(error, rules) }, isSilent);
  const fault = findFault(tree as es.Node, source, rules);
  if (fault !== null) throw new ParseError(fault, source);
  return tree;
}

/** To ES5, `let a` is two names in a row. With today's keywords it is a declaration, which the error can name. */
function explain(error: ParseError, source: string, rules: Rules, parseIn: ParseIn<object>): ParseError {
  try {
    parseAndCheck(source, { ...rules, keywordEdition: LATEST_EDITION }, parseIn, true);
  } catch (other) {
    if (other instanceof ParseError && (other.code !== 'reserved-word' || other.start > error.start)) return other;
  }
  return error;
}

export function parseByRules<Tree extends object>(source: string, rules: Rules, parseIn: ParseIn<Tree>): Tree {
  try {
    const tree = parseAndCheck(source, rules, parseIn, false);
    dropNewerFields(tree, rules.edition);
    return tree;
  } catch (error) {
    // A callback may have thrown the error of a parse of its own.
    const isOwn = error instanceof ParseError && !('pos' in error);
    throw isOwn && rules.keywordEdition < 8 ? explain(error, source, rules, parseIn) : error;
  }
}
