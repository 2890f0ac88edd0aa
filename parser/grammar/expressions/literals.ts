import type {
  BigIntLiteral,
  NumericLiteral,
  RegularExpressionLiteral,
  StringLiteral,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import type { Lexer } from '../../lexer/lexer.ts';
import { keep, raise, report, reportAtToken } from '../../lexer/lexer.ts';
import { placeholderAs } from '../../lexer/placeholders.ts';
import { rescanAsRegExp } from '../../lexer/regexp.ts';
import { next } from '../../lexer/scan.ts';
import { Token } from '../../lexer/token.ts';
import { validateRegExp } from '../../regexp/validate.ts';
import { missingAt, unexpected } from '../expect.ts';
import {
  createBigIntLiteral,
  createNumericLiteral,
  createRegularExpressionLiteral,
  createStringLiteral,
} from '../generated/builders.ts';
import type { Parser } from '../parser.ts';

export function refusesOctals(p: Parser, isStrict: boolean): boolean {
  return isStrict || (readsTypes(p) && !(WITH_DIALECTS && p.followsBabel));
}

export function reportOctalEscape(p: Parser, backslash: number): void {
  report(p, Code.StrictOctalEscape, backslash, backslash + 2);
}

export function parseStringLiteral(p: Parser, context: Context): StringLiteral {
  const { start, value } = p;
  if (p.octalAt >= start && refusesOctals(p, (context & Context.Strict) !== 0)) reportOctalEscape(p, p.octalAt);
  next(p);
  return createStringLiteral(p, value as string, start);
}

export function expectStringLiteral(p: Parser, context: Context): StringLiteral {
  if (p.token === Token.String || (WITH_DIALECTS && placeholderAs(p, Token.String)))
    return parseStringLiteral(p, context);
  unexpected(p, 'a string');
  return createStringLiteral(p, '', missingAt(p));
}

export function parseNumericLiteral(p: Parser, context: Context): NumericLiteral {
  const { start, value } = p;
  if (p.octalAt >= start && refusesOctals(p, (context & Context.Strict) !== 0) && p.tokenError === null)
    reportAtToken(p, Code.StrictOctalLiteral);
  next(p);
  return createNumericLiteral(p, value as number, start);
}

export function parseBigIntLiteral(p: Parser): BigIntLiteral {
  const { start, value } = p;
  next(p);
  return createBigIntLiteral(p, value as string, start);
}

/** Reports what is wrong with the current regular expression, which has its end. */
export function checkRegExp(p: Lexer, context: Context): void {
  const isWebCompat = !(context & Context.NoWebCompat);
  const mistake = validateRegExp(
    p.source,
    p.start,
    p.textEnd,
    p.end,
    isWebCompat,
    p.edition,
    !!(context & Context.Next),
  );
  if (mistake !== null && !p.afterError) raise(p, mistake);
}

export function parseRegularExpression(p: Parser, context: Context): RegularExpressionLiteral {
  const { source, start } = p;
  if (rescanAsRegExp(p) && !(readsTypes(p) && p.leniency)) checkRegExp(p, context);
  const pattern = keep(p, source.slice(start + 1, p.textEnd));
  const flag = keep(p, source.slice(p.textEnd + 1, p.end));
  next(p);
  return createRegularExpressionLiteral(p, pattern, flag, start);
}
