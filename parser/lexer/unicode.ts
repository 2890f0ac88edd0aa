import { codePointSet } from '../text/code-point-set.ts';
import { ID_CONTINUE_ONLY, ID_START } from './generated/unicode-tables.ts';

const isIdStart: (codePoint: number) => boolean = codePointSet(ID_START);
const isIdContinueOnly: (codePoint: number) => boolean = codePointSet(ID_CONTINUE_ONLY);

/** IdentifierStartChar: ID_Start, `$` or `_`. */
export function isIdentifierStart(codePoint: number): boolean {
  if (codePoint > 0x7f) return isIdStart(codePoint);
  const lowerCase = codePoint | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || codePoint === 0x24 || codePoint === 0x5f;
}

/** IdentifierPartChar: `$` or ID_Continue, which holds ZWNJ and ZWJ. */
export function isIdentifierPart(codePoint: number): boolean {
  if (isIdentifierStart(codePoint)) return true;
  return codePoint > 0x7f ? isIdContinueOnly(codePoint) : codePoint >= 0x30 && codePoint <= 0x39;
}
