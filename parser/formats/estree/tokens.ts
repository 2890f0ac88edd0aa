/** The token stream, in the format that Esprima began and ESLint reads. */

import { release } from '../../ast/finished-list.ts';
import { startOf } from '../../ast/offsets.ts';
import { isPunctuator, keywords, spell, Token, Trait } from '../../lexer/token.ts';
import type { Layout } from './layout.ts';
import type * as es from './nodes.ts';

/** The format calls these names keywords wherever they stand. */
function isAlwaysKeyword(token: Token | undefined): boolean {
  return token === Token.Let || token === Token.Static || token === Token.Yield;
}

export function typeOfWord(token: Token, name: string): es.JsxToken['type'] {
  if (token & Trait.Identifier) {
    return isAlwaysKeyword(token === Token.Escaped ? keywords.get(name) : token) ? 'Keyword' : 'Identifier';
  }
  if (token === Token.True || token === Token.False) return 'Boolean';
  return token === Token.Null ? 'Null' : 'Keyword';
}

/** The type of a token whose value is its source text. */
function typeOfSlice(token: Token): es.JsxToken['type'] {
  if (token === Token.String) return 'String';
  if (token === Token.Number || token === Token.BigInt) return 'Numeric';
  if (token === Token.RegExp) return 'RegularExpression';
  if (token === Token.TemplateOpen || token === Token.TemplateClose) return 'Template';
  return token === Token.JsxText ? 'JSXText' : 'Punctuator';
}

export function partsOfRegExp(text: string): { pattern: string; flags: string } {
  const slash = text.lastIndexOf('/');
  return { pattern: text.slice(1, slash), flags: text.slice(slash + 1) };
}

/** One long array of tokens would soon grow old, and keep them all from dying young, as `release` explains. */
const CHUNK_SIZE = 4096;

export class TokenList {
  protected readonly source: string;
  private readonly layout: Layout;
  private readonly typeOfWord: typeof typeOfWord;
  private readonly chunks: es.JsxToken[][] = [];
  private chunk: es.JsxToken[];
  private count: number = 0;
  private last: Token = Token.End;

  constructor(source: string, layout: Layout, wordType: typeof typeOfWord = typeOfWord) {
    this.source = source;
    this.typeOfWord = wordType;
    this.layout = layout;
    this.chunk = new Array(Math.min(CHUNK_SIZE, 1 + (source.length >> 3)));
  }

  /** `name` is a word or a private name, with its escapes read. */
  add(token: Token, start: number, end: number, name: string): void {
    let type: es.JsxToken['type'] = 'PrivateIdentifier';
    let value = name;
    if (token & Trait.Name) {
      type = this.typeOfWord(token, name);
    } else if (isPunctuator(token)) {
      type = 'Punctuator';
      value = spell(token);
    } else if (token !== Token.PrivateName) {
      type = typeOfSlice(token);
      value = this.source.slice(start, end);
    }
    const item: es.JsxToken = this.layout.makeItem(type, value, start, end);
    if (token === Token.RegExp) item.regex = partsOfRegExp(value);
    if (this.count === this.chunk.length) this.startChunk();
    this.chunk[this.count++] = item;
    this.last = token;
  }

  /** A keyword that names a property, as in `a.if`, is an `Identifier`. Only the grammar can tell. */
  markLastAsName(): void {
    if (!(this.last & Trait.Identifier)) this.chunk[this.count - 1].type = 'Identifier';
  }

  correctLast(type: es.JsxToken['type'], value: string): void {
    const token = this.chunk[this.count - 1];
    token.type = type;
    token.value = value;
  }

  /** The token that starts at `offset`, searched for from the last. There is none yet for what an attempt has read. */
  protected startingAt(offset: number): es.JsxToken | undefined {
    for (let chunk = this.chunks.length; chunk >= 0; chunk--) {
      const tokens = this.chunks[chunk] ?? this.chunk;
      for (let index = (tokens === this.chunk ? this.count : tokens.length) - 1; index >= 0; index--) {
        const start = startOf(tokens[index]);
        if (start <= offset) return start === offset ? tokens[index] : undefined;
      }
    }
    return undefined;
  }

  /** Gives the tokens, and lets go of them. */
  finish(): es.JsxToken[] {
    this.chunk.length = this.count;
    const tokens = ([] as es.JsxToken[]).concat(...this.chunks, this.chunk);
    release(this.chunks);
    this.chunk = [];
    return tokens;
  }

  private startChunk(): void {
    this.chunks.push(this.chunk);
    this.chunk = new Array(Math.min(CHUNK_SIZE, this.count * 2));
    this.count = 0;
  }
}
