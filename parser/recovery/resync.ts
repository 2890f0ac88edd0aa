/** Finding the way again just after an error. Each look ahead is short, which keeps recovery linear and local. */

import { readsJsx } from '../build-flags.ts';
import { MISSING } from '../grammar/expect.ts';
import { isTooDeep } from '../grammar/nesting.ts';
import type { Parser } from '../grammar/parser.ts';
import { lineEnd } from '../lexer/chars.ts';
import { Context } from '../lexer/context.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { next, peek, peekWhile, scan } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { isCloser, isOpener, openerOf } from './brackets.ts';
import { ClueKind, noteClue } from './clues.ts';
import { isAtLostBrace } from './lost-braces.ts';

const FURTHEST_LOOK = 64;

/** Whether a bracket that is open could take this closer. A `}` always has a block to close. */
export function hasUse(context: Context, closer: Token): boolean {
  if (closer === Token.RightBrace) return true;
  return (context & (closer === Token.RightParen ? Context.InParentheses : Context.InBrackets)) !== 0;
}

/**
 * How many tokens ahead an unmatched `closer` stands, after `others` of them, or 0. The search ends at a `;`, and at a
 * block that opens.
 */
export function distanceToCloser(p: Parser, closer: Token, others: number = 0): number {
  const opener = openerOf(closer);
  let depth = p.token === opener ? others + 1 : others;
  let distance = 0;
  let found = 0;
  let before = p.token;
  peekWhile(p, (token) => {
    if (++distance > FURTHEST_LOOK || token === Token.Semicolon || (p.newline && before === Token.LeftBrace))
      return false;
    if (p.newline && token & Trait.Statement) return false;
    before = token;
    if (token === opener) depth++;
    else if (token === closer && depth-- === 0) found = distance;
    return found === 0;
  });
  return found;
}

/** How many tokens ahead the `{` stands that ends this line, or -1. */
function distanceToBlock(p: Parser): number {
  let distance = 0;
  let last = p.token;
  peekWhile(p, (token) => {
    if (p.newline || token === Token.End) return false;
    last = token;
    return ++distance < FURTHEST_LOOK;
  });
  return last === Token.LeftBrace && distance < FURTHEST_LOOK ? distance : -1;
}

export function seek(p: Parser, context: Context, token: Token): boolean {
  if (isTooDeep(p) || p.token === Token.End || p.token === Token.Semicolon) return false;
  let distance = 0;
  if (isCloser(token)) {
    const endsLine = p.newline && (p.token & Trait.Statement || p.token === Token.RightBrace);
    if (!endsLine) distance = distanceToCloser(p, token);
  } else if (!p.newline) {
    // After a head with no body, the block that is near belongs to the next member.
    if (token === Token.LeftBrace && p.token === Token.Comma && distanceToCloser(p, Token.RightParen) === 0)
      return false;
    const isNeeded = isOpener(p.token) || (isCloser(p.token) && hasUse(context, p.token));
    if (token === Token.LeftBrace) distance = distanceToBlock(p);
    if (distance <= 0 && (token === Token.LeftBrace || token === Token.LeftParen || !isNeeded)) {
      distance = peek(p) === token && !p.peekedNewline ? 1 : 0;
    }
  }
  for (let count = 0; count < distance; count++) next(p);
  return distance > 0;
}

export function seekCloser(p: Parser, context: Context, closer: Token, opener: number): boolean {
  const isFound = seek(p, context, closer);
  if (!isFound && opener !== MISSING) noteClue(p, ClueKind.LeftOpen, opener, -1, -1);
  if (closer !== Token.RightBrace || !isAtLostBrace(p)) return isFound;
  p.afterError = false;
  return true;
}

export function skipStray(p: Parser, context: Context, wanted: number): boolean {
  const { token } = p;
  const isPunctuator = !(token & (Trait.Name | Trait.Statement)) && token !== Token.TemplateOpen && token !== Token.End;
  if (!isPunctuator || isTooDeep(p) || (peek(p) & wanted) === 0 || p.peekedNewline) return false;
  // What may follow a name shows that the name is missing.
  if (isOpener(token) || (wanted === Trait.Identifier && (token === Token.Assign || token === Token.Less)))
    return false;
  if (readsJsx(p) && token === Token.Less && p.newline) return false;
  if (token === Token.Colon || peek(p) === Token.Less) return false;
  if (
    token === Token.RightBrace
      ? p.newline
      : isCloser(token) && hasUse(context, token) && distanceToCloser(p, token) === 0
  ) {
    return false;
  }
  next(p);
  return true;
}

export function skipNested(p: Parser): void {
  for (let depth = 0; p.token !== Token.End; next(p)) {
    if (isOpener(p.token) || p.token === Token.TemplateOpen) depth++;
    else if (isCloser(p.token) && depth-- === 0) return;
  }
}

/** From the `:` or `?` of a TypeScript annotation, to what follows the type. */
export function skipType(p: Parser): void {
  let depth = 0;
  let wantsType = true;
  for (next(p); p.token !== Token.End; next(p)) {
    const { token } = p;
    const follows = token === Token.Assign || token === Token.Comma || token & Trait.Closer || token === Token.Arrow;
    if (depth <= 0 && (follows || p.newline || (token === Token.LeftBrace && !wantsType))) return;
    if (p.newline && token & Trait.Statement) return;
    if (isOpener(token) || token === Token.Less) depth++;
    else if (isCloser(token) || token === Token.Greater) depth--;
    else if (token === Token.ShiftRight) depth -= 2;
    wantsType = token === Token.Colon || token === Token.BitOr || token === Token.BitAnd;
  }
}

/**
 * From the `<` of a JSX element, whose text is no run of tokens, to the last `>` of the lines that are indented
 * further or start with a tag.
 */
export function skipJsx(p: Parser): void {
  const { source, indent } = p;
  let from = p.start;
  let end = lineEnd(source, from);
  let tagEnd = end;
  for (;;) {
    const line = source.slice(from, end);
    if (line.includes('>')) tagEnd = from + line.lastIndexOf('>') + 1;
    if (end === source.length || line.trimEnd().endsWith(';')) break;
    from = end + 1;
    end = lineEnd(source, from);
    const text = source.slice(from, end).trimStart();
    if (text !== '' && end - from - text.length < indent + ('<>/'.includes(text[0]) ? 0 : 1)) break;
  }
  lookAhead(p, end + 1);
  p.lastEnd = tagEnd;
  p.token = scan(p, tagEnd);
}
