/** The tokens of typescript-estree, whose types go by what a word stands for in TypeScript's tree. */
import { Token, Trait } from '../../lexer/token.ts';
import type { Layout } from '../estree/layout.ts';
import type * as es from '../estree/nodes.ts';
import { TokenList, typeOfWord } from '../estree/tokens.ts';

export class TypedTokens extends TokenList {
  /** How many JSX elements are open. */
  elementDepth: number = 0;
  /** Where the last word starts that is a keyword unless it proves to be a name. */
  private keywordAt: number = -1;

  constructor(source: string, layout: Layout) {
    super(source, layout, typeOfTypedWord);
  }

  override add(token: Token, start: number, end: number, name: string): void {
    if (token & Trait.Name && isKeyword(token)) this.keywordAt = start;
    const hasEscape = token === Token.Escaped || (token === Token.PrivateName && end - start > name.length + 1);
    super.add(
      token,
      start,
      end,
      hasEscape ? this.source.slice(token === Token.Escaped ? start : start + 1, end) : name,
    );
  }

  markName(start: number): void {
    if (start === this.keywordAt) this.retype(start, 'Identifier');
  }

  retype(start: number, type: es.JsxToken['type'], value?: string): void {
    const token = this.startingAt(start);
    if (token === undefined) return;
    token.type = type;
    if (value !== undefined) token.value = value;
  }
}

function isKeyword(token: Token): boolean {
  return (token & (Trait.Identifier | Trait.StrictReserved)) !== Trait.Identifier;
}

export function typeOfTypedWord(token: Token, name: string): es.JsxToken['type'] {
  if (token & Trait.Identifier) return isKeyword(token) ? 'Keyword' : 'Identifier';
  return typeOfWord(token, name);
}
