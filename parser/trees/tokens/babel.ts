/** The tokens of Babel's option `tokens`. */

import { Token, Trait } from '../../lexer/token.ts';
import type { TokenType, TokenTypes } from './babel-types.ts';
import { commonTypeAndValue, splitTemplatePiece, textOfPunctuator } from './peer-tokens.ts';
import { typesByText } from './peer-types.ts';
import { isOperator, isPlaceholder, isTemplatePiece, partsOfRegExp, type Scanned } from './scanned.ts';

export type AddToken = (start: number, end: number, type: TokenType, value?: unknown) => void;

/** What differs between the versions of Babel. */
export interface TokenStyle {
  readonly types: TokenTypes;
  /** Whether a private name, and a piece of a template, is several tokens. */
  readonly splits: boolean;
  /** By their text. The first use fills it. */
  punctuators?: Map<string, TokenType>;
}

// biome-ignore format: a table
const ownPunctuators: Record<string, string> = {
  slashAssign: '/=', xorAssign: '^=', moduloAssign: '%=', bang: '!', tilde: '~', nullishCoalescing: '??', lt: '<', gt: '>',
  bitShiftL: '<<', bitShiftR: '>> >>>', modulo: '%', star: '*', exponent: '**',
};

function typeOfWord({ value, role }: Scanned, types: TokenTypes): TokenType {
  const type = types[`_${value}`] ?? types.name;
  return role === 'name' && type.keyword ? types.name : type;
}

function typeAndValue(scanned: Scanned, source: string, style: TokenStyle): [TokenType, unknown?] {
  const { token, start, end, value } = scanned;
  const { types } = style;
  if (token & Trait.Name) return [typeOfWord(scanned, types), value];
  switch (token) {
    case Token.BigInt:
      return [types.bigint, source.slice(start, end).replace(/[_n]/g, '')];
    case Token.RegExp:
      return [types.regexp, partsOfRegExp(source.slice(start, end))];
    case Token.PrivateName:
      return [types.privateName, value];
    case Token.TemplateOpen:
      return [types.templateNonTail, value === null ? null : `${source[start]}${value}\${`];
    case Token.TemplateClose:
      return [types.templateTail, value === null ? null : `${source[start]}${value}\``];
    default: {
      const text = textOfPunctuator(scanned, source);
      style.punctuators ??= typesByText(types, ownPunctuators) as Map<string, TokenType>;
      return [style.punctuators.get(text) as TokenType, isOperator(token) || token === Token.At ? text : undefined];
    }
  }
}

/** Adds the one token that Babel has for this one, or the several. */
export function addBabelTokens(scanned: Scanned, source: string, style: TokenStyle, add: AddToken): void {
  const { token, start, end, value } = scanned;
  const { types, splits } = style;
  if (isPlaceholder(source, scanned)) {
    add(start, start + 2, types.placeholder, '%%');
    add(start + 2, end - 2, types.name, source.slice(start + 2, end - 2));
    add(end - 2, end, types.placeholder, '%%');
  } else if (splits && token === Token.PrivateName) {
    add(start, start + 1, types.hash, '#');
    add(start + 1, end, types.name, value);
  } else if (splits && isTemplatePiece(token)) {
    for (const [from, to, type] of splitTemplatePiece(scanned, source, types))
      add(from, to, type, type === types.template ? value : source.slice(from, to));
  } else add(start, end, ...(commonTypeAndValue(scanned, types) ?? typeAndValue(scanned, source, style)));
}
