/** The token stream, in the format that Esprima began and ESLint reads. */
import { isPunctuator, keywords, spell, Token, Trait } from '../../lexer/token.ts';
import type { Layout } from './layout.ts';
import type * as es from './nodes.ts';

/** The format calls these names keywords wherever they stand. */
function isAlwaysKeyword(token: Token | undefined): boolean {
  return token === Token.Let || token === Token.Static || token === Token.Yield;
}

function typeOfWord(token: Token, name: string): es.Token['type'] {
  if (token & Trait.Identifier) {
    return isAlwaysKeyword(token === Token.Escaped ? keywords.get(name) : token) ? 'Keyword' : 'Identifier';
  }
  if (token === Token.True || token === Token.False) return 'Boolean';
  return token === Token.Null ? 'Null' : 'Keyword';
}

/** The type of a token whose value is its source text. */
function typeOfLiteral(token: Token): es.Token['type'] {
  if (token === Token.String) return 'String';
  if (token === Token.Number || token === Token.BigInt) return 'Numeric';
  return token === Token.RegExp ? 'RegularExpression' : 'Template';
}

export class TokenList {
  readonly items: es.Token[] = [];
  private readonly source: string;
  private readonly layout: Layout;
  private last: Token = Token.End;

  constructor(source: string, layout: Layout) {
    this.source = source;
    this.layout = layout;
  }

  /** `name` is a word or a private name, with its escapes read. */
  add(token: Token, start: number, end: number, name: string): void {
    let type: es.Token['type'] = 'PrivateIdentifier';
    let value = name;
    if (token & Trait.Name) {
      type = typeOfWord(token, name);
    } else if (isPunctuator(token)) {
      type = 'Punctuator';
      value = spell(token);
    } else if (token !== Token.PrivateName) {
      type = typeOfLiteral(token);
      value = this.source.slice(start, end);
    }
    const item = this.layout.locate<es.Token>({ type, value, start, end });
    this.last = token;
    if (token === Token.RegExp) {
      const slash = value.lastIndexOf('/');
      item.regex = { pattern: value.slice(1, slash), flags: value.slice(slash + 1) };
    }
    this.items.push(item);
  }

  /** A keyword that names a property, as in `a.if`, is an `Identifier`. Only the grammar can tell. */
  markLastAsName(): void {
    if (!(this.last & Trait.Identifier)) this.items[this.items.length - 1].type = 'Identifier';
  }
}
