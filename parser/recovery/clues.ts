/**
 * A clue is what a recovering parse notes about a bracket, a tag or a token that looks out of place, valid or not. After
 * an error, `suspects.ts` reads the clues to choose the repairs to try.
 */

import { hasCommas } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { isRepaired, RepairKind } from '../lexer/repairs.ts';
import { Token, Trait } from '../lexer/token.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import type { Pass } from './pass.ts';

export const enum ClueKind {
  /** A `}` that is not indented as its `{` is, or is not there. */
  Mismatch,
  /** The same for a wrapper, whose statements are not indented. Its own `}` may fit. */
  Wrapper,
  /** A template piece that runs over a line break, or a token that more likely starts something new than goes on. */
  Doubt,
  /** A repaired list skipped this closer. */
  Stray,
  /** A repaired list ended before this token, with no closer. */
  Unclosed,
  /** Any other bracket ended so. */
  LeftOpen,
  /** A closing bracket or tag that was skipped, as nothing opened it. */
  Orphan,
  /** A statement or member with an error in it, from `opener` to before this token. */
  Broken,
}

export interface Clue {
  readonly kind: ClueKind;
  readonly opener: number;
  /** The closer, or the token in its place. */
  readonly start: number;
  readonly end: number;
  /** The indentation that the closer should have, and what it has: -1 if there is none. */
  readonly expected: number;
  readonly found: number;
}

/** In place of an indentation: the closer does not start its line. */
export const MID_LINE = 1 << 20;

export function isMismatch({ kind }: Clue): boolean {
  return kind === ClueKind.Mismatch || kind === ClueKind.Wrapper;
}

/** A wrapper whose brace fits is only a suspect through a block around it whose brace does not. */
export function isMisfit({ kind, expected, found }: Clue): boolean {
  return kind === ClueKind.Mismatch || (kind === ClueKind.Wrapper && expected !== found);
}

export function isOfRepair({ kind }: Clue): boolean {
  return kind === ClueKind.Stray || kind === ClueKind.Unclosed;
}

/** Notes something about the current token. */
export function noteClue(p: Parser, kind: ClueKind, opener: number, expected: number, found: number): void {
  (p.recovery as Pass).clues.push({ kind, opener, start: p.start, end: p.end, expected, found });
}

export function noteTemplate(p: Parser): void {
  const { source, token, start, end } = p;
  if ((token === Token.TemplateOpen || token === Token.TemplateClose) && hasLineBreak(source, start, end)) {
    noteClue(p, ClueKind.Doubt, start, -1, -1);
  }
}

/** An unfinished `a.` or `a =` takes the `const` or `let` of the next line as a name, unless that is under repair. */
export function startsStatement(p: Parser): boolean {
  const { token, start } = p;
  if (!(token & Trait.Statement || token === Token.Let || token === Token.Function || token === Token.Class))
    return false;
  const { openLists, openCount } = p.recovery as Pass;
  const { rule, lastStart } = openLists[openCount - 1];
  if (lastStart === start && !hasCommas(rule)) return false;
  if (isRepaired(p, RepairKind.Restart, start)) return true;
  noteClue(p, ClueKind.Doubt, start, -1, -1);
  return false;
}

export function noteOrphan(p: Parser): void {
  noteClue(p, ClueKind.Orphan, p.start, -1, -1);
}

/** The current token is valid as it stands, so it takes an error before it, or a repair, to read it otherwise. */
export function overrules(p: Parser): boolean {
  if (p.afterError || isRepaired(p, RepairKind.Restart, p.start)) return true;
  noteClue(p, ClueKind.Doubt, p.start, -1, -1);
  return false;
}

/** An unfinished `a:` takes the name of the next member, or a `let`, as its type, unless that is overruled. */
export function startsItem(p: Parser): boolean {
  return (p.indent <= (p.recovery as Pass).itemIndent || p.token === Token.Let) && overrules(p);
}
