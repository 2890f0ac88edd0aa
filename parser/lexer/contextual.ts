/** The words that mean something to TypeScript in some places. Each `Word` carries its own, so no text is compared. */
import type { Lexer } from './lexer.ts';
import { Token, Trait } from './token.ts';

export const enum Contextual {
  None,

  // Modifiers
  Abstract,
  Accessor,
  Declare,
  Override,
  Private,
  Protected,
  Public,
  Readonly,
  Static,

  // Types
  Any,
  Bigint,
  Boolean,
  Never,
  Number,
  Object,
  String,
  Symbol,
  Undefined,
  Unknown,

  As,
  Assert,
  Asserts,
  Global,
  Implements,
  Infer,
  Interface,
  Intrinsic,
  Is,
  Keyof,
  Module,
  Namespace,
  Out,
  Satisfies,
  Type,
  Unique,
}

// biome-ignore format: in the order of the enum
export const contextualWords: readonly string[] = [
  '',
  'abstract', 'accessor', 'declare', 'override', 'private', 'protected', 'public', 'readonly', 'static',
  'any', 'bigint', 'boolean', 'never', 'number', 'object', 'string', 'symbol', 'undefined', 'unknown',
  'as', 'assert', 'asserts', 'global', 'implements', 'infer', 'interface', 'intrinsic', 'is', 'keyof',
  'module', 'namespace', 'out', 'satisfies', 'type', 'unique',
];

/** A word with an escape is never a keyword. */
function meaningOf(token: Token, contextual: Contextual): Contextual {
  return token & Trait.Identifier && token !== Token.Escaped ? contextual : Contextual.None;
}

export function contextualAt(p: Lexer): Contextual {
  return meaningOf(p.token, p.word.contextual);
}

/** Of the `token` that `peek` has just given. */
export function peekedContextual(p: Lexer, token: Token): Contextual {
  return meaningOf(token, p.peekedWord.contextual);
}
