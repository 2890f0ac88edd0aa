/** The tokens that acorn gives to `onToken`, and from its `tokenizer`. */
import { isPunctuator, spell, Token, Trait } from '../../lexer/token.ts';
import { isKeyword, isOperator, isTemplatePiece, type Scanned, textEndOf } from '../tokens/scanned.ts';
import { commonRows, createTypes, extensionRows, Is, type TokenType, typesByText } from '../tokens/types.ts';
import type { Layout } from './layout.ts';
import { regExpOrNull } from './literals.ts';
import type { SourceLocation } from './nodes.ts';
import { partsOfRegExp } from './tokens.ts';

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

const extensionTypes = createTypes(extensionRows);

const punctuatorTypes: Map<string, TokenType> = typesByText(
  { ...tokTypes, ...extensionTypes },
  { prefix: '! ~', modulo: '%', star: '*', starstar: '**', coalesce: '??' },
);

export class AcornToken {
  type: TokenType;
  value: string | number | bigint | { pattern: string; flags: string; value: RegExp | null } | undefined;
  start: number;
  end: number;
  /** With `locations`. */
  declare loc?: SourceLocation;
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
  const { token, role, start, end } = scanned;
  const value = scanned.value as string;
  if (role === 'jsxName') return [extensionTypes.jsxName, value];
  if (token & Trait.Name) return [isKeyword(scanned) ? keywordTypes[value] : tokTypes.name, value];
  if (role !== null) return [extensionTypes[role as 'jsxTagStart' | 'jsxTagEnd']];
  switch (token) {
    case Token.End:
      return [tokTypes.eof];
    case Token.String:
      return [tokTypes.string, value];
    case Token.Number:
      return [tokTypes.num, value];
    case Token.BigInt:
      return [tokTypes.num, BigInt(value)];
    case Token.PrivateName:
      return [tokTypes.privateId, value];
    case Token.JsxText:
      return [extensionTypes.jsxText, value];
    case Token.RegExp: {
      const { pattern, flags } = partsOfRegExp(source.slice(start, end));
      return [tokTypes.regexp, { pattern, flags, value: regExpOrNull(pattern, flags) }];
    }
    default: {
      const text = isPunctuator(token) ? spell(token) : source[start];
      const hasText = isOperator(token) || token === Token.Question || token === Token.QuestionDot;
      return [punctuatorTypes.get(text) as TokenType, hasText ? text : undefined];
    }
  }
}

/** Gives `emit` the one token that acorn has for this one, or the three for a piece of a template. */
export function emitAcornTokens(scanned: Scanned, layout: Layout, emit: (token: AcornToken) => void): void {
  const { token, start, end, value } = scanned;
  const { source } = layout;
  const add = (from: number, to: number, type: TokenType, own?: AcornToken['value']): void =>
    emit(layout.apart(layout.locate(new AcornToken(from, to, type, own), from, to)));
  if (!isTemplatePiece(token)) {
    add(start, end, ...typeAndValue(scanned, source));
    return;
  }
  const textEnd = textEndOf(scanned);
  add(start, start + 1, source[start] === '`' ? tokTypes.backQuote : tokTypes.braceR);
  if (value === null) add(start + 1, textEnd, tokTypes.invalidTemplate, source.slice(start + 1, textEnd));
  else add(start + 1, textEnd, tokTypes.template, value);
  add(textEnd, end, token === Token.TemplateOpen ? tokTypes.dollarBraceL : tokTypes.backQuote);
}
