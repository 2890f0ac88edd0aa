/** Property keys, and the modifiers before the key of a method. */

import type { AssignmentOperand, PropertyKey } from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report, reportAtToken, type Word } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { refuseReservedProperty } from '../editions.ts';
import { close, missingAt, take, unexpected } from '../expect.ts';
import { createComputedPropertyName, createIdentifierName } from '../generated/builders.ts';
import type { Parser } from '../parser.ts';
import { checkName, parsePrivateIdentifier, type Use } from './identifiers.ts';
import { parseBigIntLiteral, parseNumericLiteral, parseStringLiteral } from './literals.ts';
import { parseAssignment, parseExpression } from './operators.ts';

export const enum Modifier {
  None = 0,
  Async = 1,
  Generator = 2,
  Getter = 4,
  Setter = 8,
  Accessor = Getter | Setter,
  /** The constructor of a class with `extends`. */
  CallsSuper = 16,
}

/** Whether the current word is followed by a key, or by a token with one of `traits`, and so is no key itself. */
export function isModifier(p: Parser, traits: number, allowsLineBreak: boolean): boolean {
  return (peek(p) & (Trait.Name | Trait.Key | traits)) !== 0 && (allowsLineBreak || !p.peekedNewline);
}

export function parseModifiers(p: Parser): Modifier {
  const { token } = p;
  if (token === Token.Get || token === Token.Set) {
    if (!isModifier(p, 0, true)) return Modifier.None;
    next(p);
    return token === Token.Get ? Modifier.Getter : Modifier.Setter;
  }
  const isAsync = token === Token.Async && isModifier(p, Trait.Generator, false) && take(p, token);
  return (isAsync ? Modifier.Async : Modifier.None) | (take(p, Token.Star) ? Modifier.Generator : Modifier.None);
}

export function parsePropertyKey(p: Parser, context: Context): PropertyKey {
  const { token, word, start } = p;
  if (readsTypes(p) && p.leniency && token === Token.PrivateName) return parsePrivateIdentifier(p, Kind.None) as never;
  if (token & Trait.Name || token === Token.PrivateName) {
    if (token === Token.PrivateName) reportAtToken(p, Code.MisplacedPrivateName);
    else if (WITH_DIALECTS && p.reservesProperties) refuseReservedProperty(p, context);
    next(p);
    return createIdentifierName(p, word.spelling, start);
  }
  if (token === Token.String) return parseStringLiteral(p, context);
  if (token === Token.Number) return parseNumericLiteral(p, context);
  if (token === Token.BigInt) return parseBigIntLiteral(p);
  if (token !== Token.LeftBracket) {
    unexpected(p, 'a property name');
    return createIdentifierName(p, '', missingAt(p));
  }
  needEdition(p, Edition.ES2015, 'A computed key', start);
  next(p);
  const expression = (readsTypes(p) && p.leniency ? parseExpression : parseAssignment)(
    p,
    (context & ~Context.Restrictions) | Context.InBrackets,
  );
  close(p, context, Token.RightBracket, start);
  return createComputedPropertyName(p, expression as AssignmentOperand, start);
}

/** Checks a key that has turned out to be a variable too, as in `{ a }`. */
export function checkShorthand(
  p: Parser,
  context: Context,
  token: Token,
  word: Word,
  use: Use,
  start: number,
  end: number,
): void {
  if (!(token & Trait.Identifier)) report(p, Code.ReservedWord, start, end, word.spelling);
  else if (token & Trait.Guarded) checkName(p, context, word, use, start, end);
}
