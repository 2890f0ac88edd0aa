/** Tells the errors that come from TypeScript or JSX, so that their messages can name the cause. */
import { readsJsx } from '../build-flags.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt } from '../lexer/chars.ts';
import { wordBefore } from '../lexer/nearby-words.ts';
import { peekWhile } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { startsWord } from '../lexer/words.ts';
import type { Parser } from './parser.ts';

// biome-ignore format: a plain list
const modifiers: readonly string[] = [
  'abstract', 'declare', 'interface', 'module', 'namespace', 'override', 'private', 'protected', 'public', 'readonly',
  'type',
];
const operators: readonly string[] = ['as', 'enum', 'implements', 'satisfies'];

/** Whether the current token, which the grammar has no use for, has one in TypeScript. */
export function looksLikeTypeScript(p: Parser, code: Code, expected: string): boolean {
  const { token } = p;
  if (token === Token.Enum) return true;
  if (p.newline) return false;
  const isAttached = p.start === p.lastEnd;
  // An optional parameter, and the return type of an arrow.
  if (token === Token.Colon) return isAttached && '?)'.includes(p.source[p.start - 1]);
  if (code === Code.ExpectedExpression || code === Code.JsxSyntax) return false;
  // A tag that lacks its `>`, and `<!--`.
  if (readsJsx(p) && (p.source.startsWith('</', p.start) || p.source.startsWith('<!', p.start - 1))) return false;
  // Type parameters, and `a!`.
  if (token === Token.Less || token === Token.Not) return isAttached;
  if (token & Trait.Name && expected !== "'from'" && operators.includes(p.word.spelling)) return true;
  return (
    ((token & Trait.Name) !== 0 || token === Token.LeftBrace) && modifiers.includes(wordBefore(p.source, p.lastEnd))
  );
}

/** Whether the current word starts a TypeScript declaration or parameter, as in `interface A` and `private a`. */
export function startsTypeScript(p: Parser): boolean {
  let isStart = false;
  if (p.token & Trait.Identifier && modifiers.includes(p.word.spelling)) {
    peekWhile(p, (after) => {
      const isName = after === Token.Identifier && p.word.spelling !== 'from';
      isStart =
        !p.newline && (isName || (after & Trait.Statement && after & Trait.Name) !== 0 || after === Token.Class);
      return false;
    });
  }
  return isStart;
}

/** Whether the current `<`, where an expression should start, opens a tag. */
export function looksLikeJsx(p: Parser): boolean {
  return startsWord(p.source, p.end) || charAt(p.source, p.end) === Char.Greater;
}
