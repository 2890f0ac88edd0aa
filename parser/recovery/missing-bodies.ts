/** In TypeScript and JSX: tells by indentation that a function has a body, though its head is cut short of the `{`. */

import type { Parser } from '../grammar/parser.ts';
import { isRepaired, RepairKind } from '../lexer/repairs.ts';
import { Token, Trait } from '../lexer/token.ts';
import { ClueKind, noteClue, startsStatement } from './clues.ts';
import type { Pass } from './pass.ts';

function startsDeeperLine(p: Parser): boolean {
  return p.newline && p.indent > (p.recovery as Pass).itemIndent && !(p.token & Trait.Closer);
}

/** Where an arrow's head ends or breaks off, a statement can only be the first of its body. */
export function startsArrowBody(p: Parser): boolean {
  return startsDeeperLine(p) && ((p.token & Trait.Statement) !== 0 || (p.token === Token.Let && startsStatement(p)));
}

/** A signature with no body is valid, so unless it has an error, only a repair gives it one. */
export function startsFunctionBody(p: Parser): boolean {
  if (!startsDeeperLine(p)) return false;
  if (p.afterError || isRepaired(p, RepairKind.Indentation, p.start)) return true;
  noteClue(p, ClueKind.Mismatch, p.start, (p.recovery as Pass).itemIndent, -1);
  return false;
}
