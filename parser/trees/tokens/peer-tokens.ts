/** The tokens on which acorn and Babel agree. Each has its own object for a type, under the same name. */
import { isPunctuator, spell, Token } from '../../lexer/token.ts';
import type { Scanned } from './scanned.ts';

type Types<Type> = Readonly<Record<string, Type>>;

const namesOfTypes: ReadonlyMap<Token, string> = new Map([
  [Token.String, 'string'],
  [Token.Number, 'num'],
  [Token.JsxText, 'jsxText'],
]);

export function commonTypeAndValue<Type, Value>(
  { token, role, value }: Scanned,
  types: Types<Type>,
): [Type, Value?] | undefined {
  if (role === 'jsxTagStart' || role === 'jsxTagEnd') return [types[role]];
  if (token === Token.End) return [types.eof];
  const name = role === 'jsxName' ? role : namesOfTypes.get(token);
  return name === undefined ? undefined : [types[name], value as Value];
}

export function textOfPunctuator({ token, start }: Scanned, source: string): string {
  return isPunctuator(token) ? spell(token) : source[start];
}

/** A piece of a template is three tokens: its opener, its text, and its closer. */
export function splitTemplatePiece<Type>(
  { token, start, end }: Scanned,
  source: string,
  types: Types<Type>,
): [start: number, end: number, type: Type][] {
  const isOpen = token === Token.TemplateOpen;
  const textEnd = end - (isOpen ? '${' : '`').length;
  return [
    [start, start + 1, source[start] === '`' ? types.backQuote : types.braceR],
    [start + 1, textEnd, types.template],
    [textEnd, end, isOpen ? types.dollarBraceL : types.backQuote],
  ];
}
