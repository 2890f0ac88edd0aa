import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, digitValue, isDigit } from './chars.ts';
import { flagEdition } from './editions.ts';
import { flag, keep, type Lexer } from './lexer.ts';
import { Token } from './token.ts';
import { scanUnusualWord, startsWord } from './words.ts';

/** Up to this many digits, a number stays a small integer while it is summed. */
const SMALL_INTEGER_DIGITS = 9;

export function scanNumber(p: Lexer, start: number): Token {
  const { source } = p;
  let end = start;
  let value = 0;
  let char = source.charCodeAt(start);
  const hasLeadingZero = char === Char.Zero;
  while (isDigit(char) && end - start < SMALL_INTEGER_DIGITS) {
    value = value * 10 + char - Char.Zero;
    char = charAt(source, ++end);
  }
  if (char === Char.Dot || isDigit(char) || startsWord(source, end) || (hasLeadingZero && end > start + 1)) {
    return scanAnyNumber(p, start);
  }
  p.end = end;
  p.value = value;
  return Token.Number;
}

function skipDigits(p: Lexer, start: number, radix: number): number {
  const { source } = p;
  for (let end = start; ; end++) {
    const char = charAt(source, end);
    if (char === Char.Underscore) {
      flagEdition(p, Edition.ES2021, "A '_' in a number", end, end + 1);
      if (end === start || digitValue(charAt(source, end + 1)) >= radix) {
        flag(p, Code.InvalidNumericSeparator, end, end + 1);
      }
    } else if (digitValue(char) >= radix) return end;
  }
}

function skipRequiredDigits(p: Lexer, start: number, radix: number): number {
  const end = skipDigits(p, start, radix);
  if (end === start || isDigit(charAt(p.source, end))) {
    const name = radix === 16 ? 'a hexadecimal' : radix === 10 ? 'a decimal' : radix === 8 ? 'an octal' : 'a binary';
    flag(p, Code.InvalidNumber, p.start, isDigit(charAt(p.source, end)) ? end + 1 : end, name);
  }
  return end;
}

function skipFractionAndExponent(p: Lexer, start: number): number {
  const { source } = p;
  let end = start;
  if (charAt(source, end) === Char.Dot) end = skipDigits(p, end + 1, 10);
  if ((charAt(source, end) | Char.LowerCaseBit) !== Char.LowerE) return end;
  const sign = charAt(source, ++end);
  return skipRequiredDigits(p, sign === Char.Plus || sign === Char.Minus ? end + 1 : end, 10);
}

function scanAnyNumber(p: Lexer, start: number): Token {
  const { source } = p;
  const hasLeadingZero = source.charCodeAt(start) === Char.Zero;
  const marker = hasLeadingZero ? charAt(source, start + 1) | Char.LowerCaseBit : 0;
  const radix = marker === Char.LowerX ? 16 : marker === Char.LowerO ? 8 : marker === Char.LowerB ? 2 : 10;
  if (radix < 10) flagEdition(p, Edition.ES2015, "A number with '0b' or '0o'", start, start + 2);
  const integerEnd = radix === 10 ? skipDigits(p, start, 10) : skipRequiredDigits(p, start + 2, radix);

  // `017` is a LegacyOctalIntegerLiteral and `019` a NonOctalDecimalIntegerLiteral.
  const isLegacy = hasLeadingZero && radix === 10 && integerEnd > start + 1;
  let isOctal = isLegacy;
  if (isLegacy) {
    p.octalAt = start;
    for (let offset = start; offset < integerEnd; offset++) {
      const char = source.charCodeAt(offset);
      if (char === Char.Underscore) flag(p, Code.InvalidNumericSeparator, offset, offset + 1);
      if (char > Char.Seven) isOctal = false;
    }
  }

  const digitsEnd = radix === 10 && !isOctal ? skipFractionAndExponent(p, integerEnd) : integerEnd;
  const isBigInt = charAt(source, digitsEnd) === Char.LowerN;
  const end = isBigInt ? digitsEnd + 1 : digitsEnd;
  if (isBigInt && (isLegacy || digitsEnd > integerEnd)) flag(p, Code.InvalidBigint, start, end);
  p.end = end;
  if (startsWord(source, end) || isDigit(charAt(source, end))) {
    const { tokenError } = p;
    scanUnusualWord(p, end);
    p.tokenError = tokenError;
    flag(p, Code.IdentifierAfterNumber, end, p.end);
  }

  let digits = source.slice(start, digitsEnd);
  if (digits.includes('_')) digits = digits.replaceAll('_', '');
  const value = Number(isOctal ? `0o${digits}` : digits) || 0;
  if (!isBigInt) {
    p.value = value;
    return Token.Number;
  }
  flagEdition(p, Edition.ES2020, 'A BigInt', start, end);
  p.value = value === 0 || isLegacy || digitsEnd > integerEnd ? '0' : decimalDigits(p, digits, radix);
  return Token.BigInt;
}

function decimalDigits(p: Lexer, digits: string, radix: number): string {
  if (radix === 10) return keep(p, digits);
  return BigInt(digits).toString();
}
