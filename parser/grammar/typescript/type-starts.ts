/** Which tokens start a type. */

import { Code } from '../../diagnostics/generated/codes.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { Token, Trait } from '../../lexer/token.ts';
import type { Parser } from '../parser.ts';

/** The traits that all the tokens which start a type have among them. Some other tokens have them too. */
export const typeStarts: number = Trait.Name | Trait.Expression | Trait.Precedence;

/** Reports the current token if it is a word that is a name in no context. */
export function refuseReservedWord(p: Parser): void {
  if ((p.token & (Trait.Name | Trait.Identifier)) !== Trait.Name) return;
  reportAtToken(p, Code.ReservedWord, p.word.spelling);
  p.afterError = true;
}

/**
 * Where a type must come, TypeScript takes any word for its name. Between brackets or angles, and after `?`, it
 * first asks whether a type starts, which only these reserved words do. That holds for the label in a tuple too.
 */
export function refuseReservedItem(p: Parser): void {
  switch (p.token) {
    case Token.False:
    case Token.Function:
    case Token.Import:
    case Token.New:
    case Token.Null:
    case Token.This:
    case Token.True:
    case Token.Typeof:
    case Token.Void:
      return;
    default:
      refuseReservedWord(p);
  }
}
