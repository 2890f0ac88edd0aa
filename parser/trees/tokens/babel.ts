/** The tokens of Babel's option `tokens`. */

import { Token, Trait } from '../../lexer/token.ts';
import { type TokenType, tokTypes } from './babel-types.ts';
import { commonTypeAndValue, splitTemplatePiece, textOfPunctuator } from './peer-tokens.ts';
import { typesByText } from './peer-types.ts';
import { isOperator, isPlaceholder, isTemplatePiece, partsOfRegExp, type Scanned } from './scanned.ts';

export type AddToken = (start: number, end: number, type: TokenType, value?: unknown) => void;

// biome-ignore format: a table
const punctuatorTypes = typesByText(tokTypes, {
  slashAssign: '/=', xorAssign: '^=', moduloAssign: '%=', bang: '!', tilde: '~', nullishCoalescing: '??', lt: '<', gt: '>',
  bitShiftL: '<<', bitShiftR: '>> >>>', modulo: '%', star: '*', exponent: '**',
}) as Map<string, TokenType>;

function typeOfWord({ value, role }: Scanned): TokenType {
  const type = tokTypes[`_${value}`] ?? tokTypes.name;
  return role === 'name' && type.keyword ? tokTypes.name : type;
}

function typeAndValue(scanned: Scanned, source: string): [TokenType, unknown?] {
  const { token, start, end, value } = scanned;
  if (token & Trait.Name) return [typeOfWord(scanned), value];
  switch (token) {
    case Token.BigInt:
      return [tokTypes.bigint, source.slice(start, end).replace(/[_n]/g, '')];
    case Token.RegExp:
      return [tokTypes.regexp, partsOfRegExp(source.slice(start, end))];
    default: {
      const text = textOfPunctuator(scanned, source);
      return [punctuatorTypes.get(text) as TokenType, isOperator(token) || token === Token.At ? text : undefined];
    }
  }
}

/** Adds the one token that Babel has for this one, or the several. */
export function addBabelTokens(scanned: Scanned, source: string, add: AddToken): void {
  const { token, start, end, value } = scanned;
  if (isPlaceholder(source, scanned)) {
    add(start, start + 2, tokTypes.placeholder, '%%');
    add(start + 2, end - 2, tokTypes.name, source.slice(start + 2, end - 2));
    add(end - 2, end, tokTypes.placeholder, '%%');
  } else if (token === Token.PrivateName) {
    add(start, start + 1, tokTypes.hash, '#');
    add(start + 1, end, tokTypes.name, value);
  } else if (isTemplatePiece(token)) {
    for (const [from, to, type] of splitTemplatePiece(scanned, source, tokTypes))
      add(from, to, type, type === tokTypes.template ? value : source.slice(from, to));
  } else add(start, end, ...(commonTypeAndValue(scanned, tokTypes) ?? typeAndValue(scanned, source)));
}
