/** The option `tokens`. */
import { isPunctuator, spell, Token, Trait } from '../../lexer/token.ts';
import { hashbangEnd } from '../../lexer/trivia.ts';
import { partsOfRegExp } from '../estree/tokens.ts';
import { endToken, isOperator, isTemplatePiece, type Scanned, textEndOf } from '../tokens/scanned.ts';
import { typesByText } from '../tokens/types.ts';
import type { Layout } from './layout.ts';
import type { AnyNode, Location } from './nodes.ts';
import { isPlaceholder } from './placeholders.ts';
import { type TokenType, tokTypes } from './token-types.ts';

export interface BabelToken {
  type: TokenType;
  value: unknown;
  start: number;
  end: number;
  loc: Location;
}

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
  const { token, role, start, end, value } = scanned;
  if (role === 'jsxName') return [tokTypes.jsxName, value];
  if (token & Trait.Name) return [typeOfWord(scanned), value];
  if (role !== null) return [tokTypes[role]];
  switch (token) {
    case Token.End:
      return [tokTypes.eof];
    case Token.String:
      return [tokTypes.string, value];
    case Token.Number:
      return [tokTypes.num, value];
    case Token.BigInt:
      return [tokTypes.bigint, source.slice(start, end).replace(/[_n]/g, '')];
    case Token.JsxText:
      return [tokTypes.jsxText, value];
    case Token.RegExp:
      return [tokTypes.regexp, partsOfRegExp(source.slice(start, end))];
    default: {
      const text = isPunctuator(token) ? spell(token) : source[start];
      return [punctuatorTypes.get(text) as TokenType, isOperator(token) || token === Token.At ? text : undefined];
    }
  }
}

/** The comments stand among the tokens. */
export function listTokens(layout: Layout, scanned: Scanned[], listsEnd: boolean): (BabelToken | AnyNode)[] {
  const { source } = layout;
  const comments = layout.comments as AnyNode[];
  const list: (BabelToken | AnyNode)[] = [];
  const add = (start: number, end: number, type: TokenType, value?: unknown): void => {
    list.push(layout.apart({ type, value, start, end, loc: layout.locate(start, end, undefined) as Location }));
  };
  const interpreterEnd = hashbangEnd(source);
  if (interpreterEnd > 0)
    add(0, interpreterEnd, tokTypes.interpreterDirective, source.slice('#!'.length, interpreterEnd));
  let nextComment = 0;
  for (const item of [...scanned, endToken(source)]) {
    const { token, start, end, value } = item;
    while (nextComment < comments.length && comments[nextComment].start < start) list.push(comments[nextComment++]);
    if (isPlaceholder(source, item)) {
      add(start, start + 2, tokTypes.placeholder, '%%');
      add(start + 2, end - 2, tokTypes.name, source.slice(start + 2, end - 2));
      add(end - 2, end, tokTypes.placeholder, '%%');
    } else if (token === Token.PrivateName) {
      add(start, start + 1, tokTypes.hash, '#');
      add(start + 1, end, tokTypes.name, value);
    } else if (isTemplatePiece(token)) {
      const textEnd = textEndOf(item);
      add(start, start + 1, source[start] === '`' ? tokTypes.backQuote : tokTypes.braceR, source[start]);
      add(start + 1, textEnd, tokTypes.template, value);
      add(
        textEnd,
        end,
        token === Token.TemplateOpen ? tokTypes.dollarBraceL : tokTypes.backQuote,
        source.slice(textEnd, end),
      );
    } else if (token !== Token.End || listsEnd) add(start, end, ...typeAndValue(item, source));
  }
  return list;
}
