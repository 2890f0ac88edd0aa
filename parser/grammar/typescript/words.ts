/** TypeScript's keywords that are names elsewhere, and the sets of modifiers made of them. */

import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt, contextualWords } from '../../lexer/contextual.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import type { Parser } from '../parser.ts';

export function takeContextual(p: Parser, word: Contextual): boolean {
  if (contextualAt(p) !== word) return false;
  next(p);
  return true;
}

/** Whether the token after the current one has one of `traits`, and is on the same line. */
export function isFollowedBy(p: Parser, traits: number): boolean {
  return (peek(p) & traits) !== 0 && !p.peekedNewline;
}

/** The context of declarations that no code comes of. Strict mode's rules for names do not hold for them. */
export function ambient(context: Context): Context {
  return (context & ~(Context.Strict | Context.Await | Context.Yield | Context.StaticBlock)) | Context.Ambient;
}

/** A set of modifiers. The bit of each is numbered by its `Contextual`. */
export const enum Modifiers {
  None = 0,
  Abstract = 1 << 1,
  Accessor = 1 << 2,
  Declare = 1 << 3,
  Override = 1 << 4,
  Private = 1 << 5,
  Protected = 1 << 6,
  Public = 1 << 7,
  Readonly = 1 << 8,
  Static = 1 << 9,
  /** Only in `lenient.ts`. */
  Async = 1 << 10,
  Accessibility = Private | Protected | Public,
}

export function isAtModifier(p: Parser): boolean {
  const word = contextualAt(p);
  return word !== Contextual.None && word <= Contextual.Static;
}

/** Takes the words that are modifiers because a token with one of `traits` follows. Their order is the checker's affair. */
export function parseModifierWords(p: Parser, traits: number): Modifiers {
  let found = Modifiers.None;
  while (isAtModifier(p)) {
    const modifier: Modifiers = 1 << p.word.contextual;
    // As in ECMAScript, a line break may follow `static`, and a second one is a name.
    const isModifier =
      modifier === Modifiers.Static ? !(found & modifier) && peek(p) & traits : isFollowedBy(p, traits);
    if (!isModifier) break;
    const rivals = modifier & Modifiers.Accessibility ? Modifiers.Accessibility : modifier;
    if (found & rivals) reportAtToken(p, Code.DuplicateModifier, p.word.spelling);
    found |= modifier;
    next(p);
  }
  return found;
}

/** The modifiers stand between `start` and `end`. */
export function checkModifiers(p: Parser, found: Modifiers, allowed: number, start: number, end: number): void {
  const misplaced = found & ~(allowed | Modifiers.Async);
  if (misplaced !== 0) report(p, Code.MisplacedModifier, start, end, contextualWords[31 - Math.clz32(misplaced)]);
}

export function accessibilityOf(found: Modifiers): 'public' | 'protected' | 'private' | null {
  if (found & Modifiers.Private) return 'private';
  return found & Modifiers.Protected ? 'protected' : found & Modifiers.Public ? 'public' : null;
}
