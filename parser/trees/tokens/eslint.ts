/**
 * The tokens that ESLint reads, in the format that Esprima began. The scanner tells most of a token's type. For the rest,
 * the builders mark what the token turned out to be.
 */
import { release } from '../../ast/finished-list.ts';
import { startOf } from '../../ast/offsets.ts';
import { isPunctuator, keywords, spell, Token, Trait } from '../../lexer/token.ts';
import type { Span } from '../shared/site.ts';
import { partsOfRegExp } from './scanned.ts';

export type ListedType =
  | 'Boolean'
  | 'Identifier'
  | 'JSXIdentifier'
  | 'JSXText'
  | 'Keyword'
  | 'Null'
  | 'Numeric'
  | 'PrivateIdentifier'
  | 'Punctuator'
  | 'RegularExpression'
  | 'String'
  | 'Template';

interface ListedToken extends Span {
  type: ListedType;
  value: string;
  regex?: { pattern: string; flags: string };
}

export const enum Mark {
  /** The word just read is a name, as in `a.if`. */
  Name,
  /** To TypeScript, `this` is a name as a parameter and after `typeof`, and so is each half of `a:b` in a tag. */
  PlainName,
  /** To TypeScript, `this` is a keyword in a tag, and so is the `with` of an import type. */
  Keyword,
  /** To TypeScript, the names on both sides of a property's dot count as JSX anywhere inside an element. */
  Access,
  JsxName,
  /** The text of an element, or the string of an attribute. */
  JsxText,
}

/** What the builders tell of the token at `start`. A `value` takes the place of its text. */
export interface TokenMarks {
  mark(start: number, mark: Mark, value?: string): void;
}

export interface TokenMaker {
  readonly source: string;
  makeItem(type: ListedType, value: string, start: number, end: number): ListedToken;
}

/** espree calls these keywords wherever they stand, and typescript-estree all that strict mode reserves. */
function isKeyword(token: Token, name: string, isTyped: boolean): boolean {
  if (!(token & Trait.Identifier)) return true;
  if (isTyped) return (token & Trait.StrictReserved) !== 0;
  const plain = token === Token.Escaped ? keywords.get(name) : token;
  return plain === Token.Let || plain === Token.Static || plain === Token.Yield;
}

function typeOfKeyword(token: Token): ListedType {
  if (token === Token.True || token === Token.False) return 'Boolean';
  return token === Token.Null ? 'Null' : 'Keyword';
}

/** The type of a token whose value is its source text. */
function typeOfSlice(token: Token): ListedType {
  if (token === Token.String) return 'String';
  if (token === Token.Number || token === Token.BigInt) return 'Numeric';
  if (token === Token.RegExp) return 'RegularExpression';
  if (token === Token.TemplateOpen || token === Token.TemplateClose) return 'Template';
  return token === Token.JsxText ? 'JSXText' : 'Punctuator';
}

/** By `Mark`. */
const markedTypes: readonly ListedType[] = [
  'Identifier',
  'Identifier',
  'Keyword',
  'JSXIdentifier',
  'JSXIdentifier',
  'JSXText',
];

/** One long array of tokens would soon grow old, and keep them all from dying young, as `release` explains. */
const CHUNK_SIZE = 4096;

export class TokenList implements TokenMarks {
  /** How many JSX elements are open. */
  elementDepth: number = 0;
  private readonly maker: TokenMaker;
  /** Whether the tokens are typescript-estree's, which keeps the escapes in a name. */
  private readonly isTyped: boolean;
  private readonly chunks: ListedToken[][] = [];
  private chunk: ListedToken[];
  private count: number = 0;
  /** Where the last keyword starts that may yet prove to be a name. */
  private keywordAt: number = -1;

  constructor(maker: TokenMaker, isTyped: boolean) {
    this.maker = maker;
    this.isTyped = isTyped;
    this.chunk = new Array(Math.min(CHUNK_SIZE, 1 + (maker.source.length >> 3)));
  }

  /** `name` is a word or a private name, with its escapes read. */
  add(token: Token, start: number, end: number, name: string): void {
    const { maker, isTyped } = this;
    let type: ListedType = 'Identifier';
    let value = name;
    if (token & Trait.Name) {
      if (isKeyword(token, name, isTyped)) {
        type = typeOfKeyword(token);
        if (isTyped || !(token & Trait.Identifier)) this.keywordAt = start;
      }
      if (isTyped && token === Token.Escaped) value = maker.source.slice(start, end);
    } else if (isPunctuator(token)) {
      type = 'Punctuator';
      value = spell(token);
    } else if (token === Token.PrivateName) {
      type = 'PrivateIdentifier';
      if (isTyped) value = maker.source.slice(start + 1, end);
    } else {
      type = typeOfSlice(token);
      value = maker.source.slice(start, end);
    }
    const item = maker.makeItem(type, value, start, end);
    if (token === Token.RegExp) item.regex = partsOfRegExp(value);
    if (this.count === this.chunk.length) this.startChunk();
    this.chunk[this.count++] = item;
  }

  mark(start: number, mark: Mark, value?: string): void {
    if (mark === Mark.Name ? start !== this.keywordAt : mark === Mark.Access && this.elementDepth === 0) return;
    const token = this.startingAt(start);
    if (token === undefined) return;
    token.type = markedTypes[mark];
    if (value !== undefined) token.value = value;
  }

  /** Gives the tokens, and lets go of them. */
  finish(): ListedToken[] {
    this.chunk.length = this.count;
    const tokens = ([] as ListedToken[]).concat(...this.chunks, this.chunk);
    release(this.chunks);
    this.chunk = [];
    return tokens;
  }

  /** Searched for from the last. There is none yet for what an attempt has read. */
  private startingAt(offset: number): ListedToken | undefined {
    for (let chunk = this.chunks.length; chunk >= 0; chunk--) {
      const tokens = this.chunks[chunk] ?? this.chunk;
      for (let index = (tokens === this.chunk ? this.count : tokens.length) - 1; index >= 0; index--) {
        const start = startOf(tokens[index]);
        if (start <= offset) return start === offset ? tokens[index] : undefined;
      }
    }
    return undefined;
  }

  private startChunk(): void {
    this.chunks.push(this.chunk);
    this.chunk = new Array(Math.min(CHUNK_SIZE, this.count * 2));
    this.count = 0;
  }
}
