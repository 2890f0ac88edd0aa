/** The scanner's tokens as plain records, from which each format makes those of its peer. */
import type { Lexer } from '../../lexer/lexer.ts';
import { cookTemplatePiece } from '../../lexer/templates.ts';
import { Token, Trait } from '../../lexer/token.ts';

/** What only a tree can tell of a token. */
export type Role = 'name' | 'jsxName' | 'jsxTagStart' | 'jsxTagEnd';

export interface Scanned {
  readonly token: Token;
  readonly start: number;
  readonly end: number;
  /** The name of a word, or the value of a literal. Null for a template piece with a bad escape. */
  value: string | number | null;
  role: Role | null;
}

export function isTemplatePiece(token: Token): boolean {
  return token === Token.TemplateOpen || token === Token.TemplateClose;
}

function valueAt(p: Lexer): Scanned['value'] {
  const { token } = p;
  if (token & Trait.Name || token === Token.PrivateName) return p.word.spelling;
  if (!isTemplatePiece(token)) return p.value;
  const cooked = cookTemplatePiece(p);
  return typeof cooked === 'string' ? cooked : null;
}

export function currentToken(p: Lexer): Scanned {
  return { token: p.token, start: p.start, end: p.end, value: valueAt(p), role: null };
}

export function endToken({ length }: string): Scanned {
  return { token: Token.End, start: length, end: length, value: null, role: null };
}

/** Whether it is a word that is reserved wherever it stands. To the peers, `enum` is a name. */
export function isKeyword({ token, value, role }: Scanned): boolean {
  return (token & (Trait.Name | Trait.Identifier)) === Trait.Name && role === null && value !== 'enum';
}

/** The peers give an operator its text for a value, and other punctuators none. */
export function isOperator(token: Token): boolean {
  return (token & (Trait.Precedence | Trait.Prefix | Trait.Tail)) !== 0 && token !== Token.Question;
}

export function partsOfRegExp(text: string): { pattern: string; flags: string } {
  const slash = text.lastIndexOf('/');
  return { pattern: text.slice(1, slash), flags: text.slice(slash + 1) };
}

/** Babel's `%%a%%` is scanned as a name. */
export function isPlaceholder(source: string, { token, start }: Scanned): boolean {
  return token !== Token.JsxText && source.startsWith('%%', start);
}
