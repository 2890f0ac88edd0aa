/** The tokens that acorn gives to `onToken`, and from its `tokenizer`. */

import { Token, Trait } from '../../lexer/token.ts';
import type { Position } from '../../text/lines.ts';
import { regExpOrNull } from '../shared/regexp-value.ts';
import { commonTypeAndValue, splitTemplatePiece, textOfPunctuator } from './peer-tokens.ts';
import { commonRows, createTypes, extensionRows, Is, type TokenType, typesByText } from './peer-types.ts';
import { isKeyword, isOperator, isTemplatePiece, partsOfRegExp, type Scanned } from './scanned.ts';

const ownRows = {
  privateId: ['privateId', Is.StartsExpr],
  invalidTemplate: ['invalidTemplate'],
  prefix: ['!/~', Is.Unary],
  modulo: ['%', Is.BeforeExpr, 10],
  star: ['*', Is.BeforeExpr, 10],
  starstar: ['**', Is.BeforeExpr],
  coalesce: ['??', Is.BeforeExpr, 1],
  _throw: ['throw', Is.Keyword | Is.BeforeExpr],
} as const;

export const tokTypes: Record<keyof typeof commonRows | keyof typeof ownRows, TokenType> = createTypes({
  ...commonRows,
  ...ownRows,
});

export const keywordTypes: Record<string, TokenType> = Object.fromEntries(
  Object.values(tokTypes).flatMap((type) => (type.keyword ? [[type.keyword, type]] : [])),
);

const allTypes: Record<string, TokenType> = { ...tokTypes, ...createTypes(extensionRows) };

const punctuatorTypes: Map<string, TokenType> = typesByText(allTypes, {
  prefix: '! ~',
  modulo: '%',
  star: '*',
  starstar: '**',
  coalesce: '??',
});

export class AcornToken {
  type: TokenType;
  value: string | number | bigint | { pattern: string; flags: string; value: RegExp | null } | undefined;
  start: number;
  end: number;
  /** With `locations`. */
  declare loc?: { start: Position; end: Position; source?: string };
  /** With `ranges`. */
  declare range?: [number, number];

  constructor(start: number, end: number, type: TokenType, value?: AcornToken['value']) {
    this.type = type;
    this.value = value;
    this.start = start;
    this.end = end;
  }
}

function typeAndValue(scanned: Scanned, source: string): [TokenType, AcornToken['value']?] {
  const { token, start, end } = scanned;
  const value = scanned.value as string;
  if (token & Trait.Name) return [isKeyword(scanned) ? keywordTypes[value] : tokTypes.name, value];
  switch (token) {
    case Token.BigInt:
      return [tokTypes.num, BigInt(value)];
    case Token.PrivateName:
      return [tokTypes.privateId, value];
    case Token.RegExp: {
      const { pattern, flags } = partsOfRegExp(source.slice(start, end));
      return [tokTypes.regexp, { pattern, flags, value: regExpOrNull(pattern, flags) }];
    }
    default: {
      const text = textOfPunctuator(scanned, source);
      const hasText = isOperator(token) || token === Token.Question || token === Token.QuestionDot;
      return [punctuatorTypes.get(text) as TokenType, hasText ? text : undefined];
    }
  }
}

/** Gives `emit` the one token that acorn has for this one, or the three for a piece of a template. */
export function emitAcornTokens(scanned: Scanned, source: string, emit: (token: AcornToken) => void): void {
  const { token, start, end, value } = scanned;
  if (!isTemplatePiece(token)) {
    const common = commonTypeAndValue<TokenType, AcornToken['value']>(scanned, allTypes);
    emit(new AcornToken(start, end, ...(common ?? typeAndValue(scanned, source))));
    return;
  }
  for (const [from, to, type] of splitTemplatePiece(scanned, source, allTypes)) {
    if (type !== tokTypes.template) emit(new AcornToken(from, to, type));
    else
      emit(new AcornToken(from, to, value === null ? tokTypes.invalidTemplate : type, value ?? source.slice(from, to)));
  }
}
