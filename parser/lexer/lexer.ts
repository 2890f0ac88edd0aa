import type { Node } from '../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../build-flags.ts';
import { createDiagnostic, type Diagnostic, type DiagnosticCode } from '../diagnostics/diagnostic.ts';
import type { Edition } from '../diagnostics/editions.ts';
import type { Code } from '../diagnostics/generated/codes.ts';
import { ParseError } from '../diagnostics/parse-error.ts';
import type { Repair } from './repairs.ts';
import type { Token } from './token.ts';
import type { Word, WordTable } from './word-table.ts';

export type { Word };

export type CommentType = 'SingleLine' | 'MultiLine' | 'HTMLOpen' | 'HTMLClose';

/** What it takes to accept all that typescript-estree does. `grammar/typescript/lenient.ts` has the syntax for it. */
export interface Leniency {
  tolerates(diagnostic: Diagnostic): boolean;
  /** In a file of JavaScript, `a<b>(c)` compares. */
  readonly isJavaScript: boolean;
}

/** How the options of other parsers bend the grammar. */
export interface Dialect {
  /** Whether a strict parse goes on after this broken rule. */
  excuses?: (diagnostic: Diagnostic) => boolean;
  /** The words that are other tokens than in the latest edition. */
  words?: ReadonlyMap<string, Token>;
  /** `%%a%%` is a name, which may also stand for a block or a module's string, as in Babel's templates. */
  hasPlaceholders?: boolean;
  /**
   * `>` and `}` are text in JSX. TSX has `<a />.b`, and `<T>(a) => b` where that is no element. Sloppy TypeScript has
   * the old octals.
   */
  followsBabel?: boolean;
  /** Syntax that is newer is refused. */
  edition?: Edition;
  /** In a module, `await` may be a name outside async functions. */
  allowsAwaitName?: boolean;
  /** A reserved word cannot name a property either. */
  reservesProperties?: boolean;
  /** Before ES2015: the first key of an object literal that may not repeat one before it. */
  findRepeatedKey?: (properties: object[], isStrict: boolean) => Span | undefined;
}

/** How the formats listen to a strict parse. */
export interface Hooks extends Dialect {
  /** Called on each finished item of a `leafs` list. The result takes its place, and the grammar never reads it. */
  onStatement?: (node: Node) => unknown;
  onComment?: (type: CommentType | 'Hashbang', start: number, end: number) => void;
  /** Called as each token is consumed, while it is still current. `name` holds for a word or a private name. */
  onToken?: (token: Token, start: number, end: number, name: string, p: Lexer) => void;
  onInsertedSemicolon?: (offset: number) => void;
  /** Called with 1 before a JSX element's first token, and with -1 after its last. */
  onElement?: (step: number) => void;
  leniency?: Leniency;
}

export interface Lexer {
  readonly source: string;
  readonly htmlComments: boolean;
  hooks: Hooks | null;
  /** The language. Ask `readsTypes` and `readsJsx` of `build-flags.ts`, which the build can settle. */
  readonly hasTypes: boolean;
  readonly hasJsx: boolean;
  /** Only with `hasTypes`. */
  readonly leniency: Leniency | null;
  /** Only with `WITH_DIALECTS`. */
  readonly hasPlaceholders: boolean;
  readonly followsBabel: boolean;
  readonly edition: Edition;
  readonly reservesProperties: boolean;

  // The current token.
  token: Token;
  start: number;
  end: number;
  /** Whether a line break stands before it. */
  newline: boolean;
  /** The indentation of its line. Only recovery reads it. */
  indent: number;
  /** If it is a word or a private name. */
  word: Word;
  /** If it is a literal. */
  value: string | number;
  /** A mistake in it or just before it, reported once the grammar gets to it. */
  tokenError: Diagnostic | null;
  /** If it is a template piece or a regular expression: where the text before the closing delimiter ends. */
  textEnd: number;
  /** Not before `start` if it is a number or string that strict mode forbids: where the octal is. */
  octalAt: number;
  /** Whether consuming it takes more than scanning on: there is a `tokenError`, a token hook or an excused error. */
  watching: boolean;

  /** The end of the token before. */
  lastEnd: number;
  /** Whether `peek` passed a line break. */
  peekedNewline: boolean;
  /** The last word that it passed, in TypeScript. */
  peekedWord: Word;
  /** The furthest offset looked at beyond the tokens consumed, for updates. */
  reach: number;
  /** No template piece that starts after this offset has an end. */
  endlessTemplateAt: number;
  /** Only with `hasJsx`: where the parse last depended on the elements, or on the errors, before it. */
  tagsReadAt: number;

  readonly words: WordTable;

  /** Where errors go when recovering. When null, the first is thrown. */
  raised: Diagnostic[] | null;
  /** Set after a syntax error, until the parser is sure of its place again: what follows is the same mistake. */
  afterError: boolean;
  readonly repairs: readonly Repair[];
}

/** The one way out for every error: it throws, or it records and the grammar goes on. */
export function raise(p: Lexer, diagnostic: Diagnostic): void {
  if (readsTypes(p) && p.leniency?.tolerates(diagnostic)) return;
  if (WITH_DIALECTS && p.hooks?.excuses?.(diagnostic)) {
    // The rule may set `afterError`, which `observe` ends.
    p.watching = true;
    return;
  }
  if (p.raised === null) throw new ParseError(diagnostic, p.source);
  p.raised.push(diagnostic);
}

/** Reports a broken rule that leaves the parser sure of its place. */
export function report(p: Lexer, code: Code, start: number, end: number, detail?: string): void {
  if (!p.afterError) raise(p, createDiagnostic(code, start, end, detail));
}

export function reportAtToken(p: Lexer, code: Code, detail?: string): void {
  report(p, code, p.start, p.end, detail);
}

/** Reports a second use of a name, and points at the first. */
export function raiseDuplicate(p: Lexer, code: Code, name: string, second: Span, first: Span): void {
  const diagnostic = createDiagnostic(code, second.start, second.end, name);
  diagnostic.related = { message: 'The first one is here', start: first.start, length: first.end - first.start };
  raise(p, diagnostic);
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * Notes a mistake in the token being scanned. The scanner runs one token ahead of the grammar, so reporting at once
 * would charge the mistake to the statement before.
 */
export function flag(p: Lexer, code: Code, start: number, end: number, detail?: string): void {
  p.tokenError ??= createDiagnostic(code, start, Math.min(end, p.source.length), detail);
  p.watching = true;
}

/** The errors of a token that may have swallowed or replaced tokens of their line. */
const garblingErrors: readonly DiagnosticCode[] = [
  'unexpected-character',
  'curly-quote',
  'unterminated-string',
  'unterminated-template',
  'unterminated-comment',
  'unterminated-regexp',
];

export function reportTokenError(p: Lexer, tokenError: Diagnostic): void {
  p.tokenError = null;
  if (p.afterError && tokenError.code !== 'merge-conflict') return;
  raise(p, tokenError);
  p.afterError ||= garblingErrors.includes(tokenError.code) && (tokenError.start >= p.start || !p.newline);
}

export function lookAhead(p: Lexer, offset: number): void {
  if (offset > p.reach) p.reach = offset;
}

/** In V8 a substring of 13 or more characters keeps its whole source alive. This gives one that does not. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** A piece of the source for the tree. Across updates, attached pieces would keep a copy of the file for each edit. */
export function keep(p: Lexer, text: string): string {
  return p.raised === null ? text : detach(text);
}
