/** Type parameters and type arguments. Their closer is a piece of a token, so they do not go through `parseList`. */

import { finishList } from '../../ast/finished-list.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../../ast/offsets.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { cutToAngle, isAtGreater, isAtLess } from '../../lexer/angles.ts';
import type { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt } from '../../lexer/contextual.ts';
import { lookAhead, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { wordOf } from '../../lexer/words.ts';
import { take, unclosed, unexpected } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { createIdentifierReference } from '../generated/builders.ts';
import {
  bareNameOf,
  createTSTypeParameter,
  createTSTypeParameterDeclaration,
  createTSTypeParameterInstantiation,
  createTSTypeReference,
} from '../generated/type-builders.ts';
import { endingAt, type Parser } from '../parser.ts';
import { startsAssertion } from './expressions.ts';
import { keywordType } from './primary-types.ts';
import { isYes, lookPast, remember, Verdict } from './speculation.ts';
import { refuseReservedItem } from './type-starts.ts';
import { parseType } from './types.ts';
import { ambient } from './words.ts';

/** Takes the `<`, and gives its offset. */
export function openAngle(p: Parser): number {
  const { start } = p;
  cutToAngle(p, Token.Less);
  next(p);
  return start;
}

export function closeAngle(p: Parser, context: Context, opener: number): void {
  if (!isAtGreater(p) && !unclosed(p, "'>'", opener).seek(p, context, Token.Greater)) return;
  cutToAngle(p, Token.Greater);
  next(p);
}

/** Takes a comma, and tells whether an item follows. Recovery also goes on at a name that lacks its comma. */
function goesOn(p: Parser): boolean {
  if (take(p, Token.Comma)) return !isAtGreater(p);
  if (!(p.token & Trait.Identifier) || p.isLooking || (p.newline && p.recovery?.startsItem?.(p))) return false;
  const after = peek(p);
  if (after !== Token.Comma && after !== Token.Greater && after !== Token.Less && after !== Token.Extends) return false;
  unexpected(p, "',' or '>'");
  return true;
}

function parseTypeList(p: Parser, context: Context): ast.TSType[] {
  refuseReservedItem(p);
  const first = parseType(p, context);
  if (!goesOn(p)) return [first];
  const types = [first];
  do {
    refuseReservedItem(p);
    types.push(parseType(p, context));
  } while (goesOn(p));
  return finishList(types);
}

export function parseTypeArguments(p: Parser, context: Context): ast.TSTypeParameterInstantiation {
  const start = openAngle(p);
  // `a < b < c` has an attempt at each `<`, and the first answers for all that it passes.
  if (p.isLooking) remember(p, start, Verdict.No);
  const types = parseTypeList(p, context);
  const isWhole = p.token === Token.Greater;
  closeAngle(p, context, start);
  if (p.isLooking && isWhole) remember(p, start, verdictAfterArguments(p));
  return createTSTypeParameterInstantiation(p, types, start);
}

/** Those after the name of a type, which no line break may stand before. */
export function parseAttachedTypeArguments(p: Parser, context: Context): ast.TSTypeParameterInstantiation | null {
  return isAtLess(p) && !p.newline ? parseTypeArguments(p, context) : null;
}

/**
 * What follows the `>` decides. These have type arguments: `a<b>(c)`, `a<b>;`, `a<b> as C`, and `a<b>` before a line
 * break. These compare: `a<b>c`, `a<b>[c]`, `a<b> + c`, `a<b>>c`.
 */
function verdictAfterArguments(p: Parser): Verdict {
  const { token } = p;
  if (token === Token.LeftParen || token === Token.TemplateOpen || token === Token.TemplateClose) return Verdict.Call;
  if (token === Token.Plus || token === Token.Minus || token === Token.Less || isAtGreater(p)) return Verdict.No;
  const isOperator = token & Trait.Precedence || startsAssertion(p, 0);
  return p.newline || isOperator || !(token & Trait.Expression) ? Verdict.Yes : Verdict.No;
}

/** Most comparisons get as far as the missing `>`, and are spared the throw. */
function tryTypeArguments(p: Parser, context: Context): Verdict {
  openAngle(p);
  parseTypeList(p, context);
  return take(p, Token.Greater) ? verdictAfterArguments(p) : Verdict.No;
}

/** Whether the current `<`, after an expression, starts type arguments. */
export function verdictOnArguments(p: Parser, context: Context): Verdict {
  if (p.leniency?.isJavaScript) return Verdict.No;
  const verdict = lookPast(p, context, tryTypeArguments);
  if (verdict !== Verdict.TooDeep) return verdict;
  // With no `>` to come, it is a long chain of comparisons, which is no nesting.
  lookAhead(p, p.source.length + 1);
  if (p.source.includes('>', p.start)) isYes(p, verdict);
  return Verdict.No;
}

/** Takes the current `const`, `in` or `out` if it is a modifier, which it is not in `<out>` and `<out extends A>`. */
function takeTypeModifier(p: Parser, isFound: boolean, isAllowed: boolean): boolean {
  const after = peek(p);
  if (p.peekedNewline || (!(after & Trait.Identifier) && after !== Token.In && after !== Token.Const)) return false;
  if (isFound || !isAllowed)
    reportAtToken(p, isFound ? Code.DuplicateModifier : Code.MisplacedModifier, p.word.spelling);
  next(p);
  return true;
}

function parseTypeParameter(p: Parser, context: Context, hasVariance: boolean): ast.TSTypeParameter {
  const { start } = p;
  let isConst = false;
  let isIn = false;
  let isOut = false;
  for (;;) {
    if (p.token === Token.Const && !(p.newline && p.recovery?.startsItem?.(p)) && takeTypeModifier(p, isConst, true))
      isConst = true;
    else if (p.token === Token.In && takeTypeModifier(p, isIn, hasVariance)) isIn = true;
    else if (contextualAt(p) === Contextual.Out && takeTypeModifier(p, isOut, hasVariance)) isOut = true;
    else break;
  }
  if (p.isLooking && !(p.token & Trait.Identifier)) unexpected(p, 'a name');
  const name = parseBindingIdentifier(p, ambient(context), Kind.None);
  const constraint = take(p, Token.Extends) ? parseType(p, context) : null;
  const defaultType = take(p, Token.Assign) ? parseType(p, context) : null;
  return createTSTypeParameter(p, isConst, isIn, isOut, name, constraint, defaultType, start);
}

/** Gives null if there are none. Only those of a class, an interface or an alias have variance. */
export function parseTypeParameters(
  p: Parser,
  context: Context,
  hasVariance: boolean,
): ast.TSTypeParameterDeclaration | null {
  if (p.token !== Token.Less) return null;
  const start = openAngle(p);
  const params: ast.TSTypeParameter[] = [];
  do params.push(parseTypeParameter(p, context, hasVariance));
  while (goesOn(p));
  closeAngle(p, context, start);
  return createTSTypeParameterDeclaration(p, finishList(params), start);
}

/** The type arguments that were read as parameters, as in `<A>(b)` with no arrow; or null if they are more than names. */
export function toTypeArguments(p: Parser, { params }: ast.TSTypeParameterDeclaration): ast.TSType[] | null {
  if (params.some((parameter) => bareNameOf(p, parameter) === null)) return null;
  return params.map((parameter) => {
    const start = startOf(parameter) ?? -1;
    const name = bareNameOf(p, parameter) as string;
    const at = endingAt(p, endOf(parameter) ?? -1);
    const keyword = keywordType(at, wordOf(p, name).contextual, start);
    return keyword ?? createTSTypeReference(at, createIdentifierReference(at, name, start), null, start);
  });
}
