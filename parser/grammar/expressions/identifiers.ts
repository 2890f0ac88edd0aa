import type {
  BindingIdentifier,
  IdentifierName,
  IdentifierReference,
  PrivateIdentifier,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { report, reportAtToken, type Word } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { isOlderEscape } from '../editions.ts';
import { missingAt, unexpected } from '../expect.ts';
import { startsTypeScript } from '../foreign-syntax.ts';
import {
  createBindingIdentifier,
  createIdentifierName,
  createIdentifierReference,
  createPrivateIdentifier,
} from '../generated/builders.ts';
import type { Parser } from '../parser.ts';

export const enum Use {
  Reference,
  Binding,
  Label,
}

function precedesName(p: Parser): boolean {
  return (peek(p) & (Trait.Name | Trait.Precedence)) === Trait.Name && !p.peekedNewline;
}

/** Or in a static block. The top level of a module may await too. */
function isInAsyncFunction(context: Context): boolean {
  return !!(
    context & Context.StaticBlock ||
    (context & Context.Await && context & (Context.NewTarget | Context.Return))
  );
}

/** The early errors of Identifiers. A word whose token is not `Guarded` has none. */
export function checkName(p: Parser, context: Context, word: Word, use: Use, start: number, end: number): void {
  const { token, spelling: text } = word;
  if (token === Token.Await || token === Token.Yield) p.contextRead |= Context.Suspends;
  if (!(token & Trait.Identifier)) {
    report(p, Code.EscapedKeyword, start, end, text);
    p.afterError = true;
  } else if (WITH_DIALECTS && token === Token.Reserved) {
    if (!isOlderEscape(p, context, end - start > text.length)) report(p, Code.ReservedWord, start, end, text);
  } else if (token === Token.Await) {
    // TypeScript reserves it only at the top of a module, not in its functions.
    const isReserved =
      context & (Context.Await | Context.StaticBlock | (readsTypes(p) ? Context.None : Context.Module));
    if (isReserved && !(WITH_DIALECTS && p.hooks?.allowsAwaitName && !isInAsyncFunction(context)))
      report(p, Code.ReservedWord, start, end, text);
    else p.awaitNameAt = Math.max(start, p.awaitNameAt);
  } else if (token === Token.Yield && context & Context.Yield) report(p, Code.ReservedWord, start, end, text);
  else if (token === Token.Arguments && use === Use.Reference) {
    if (context & Context.NoArguments) report(p, Code.ArgumentsInInitializer, start, end);
  } else if (context & Context.Strict) {
    if (!readsTypes(p) && token === Token.FutureReserved && start === p.start && startsTypeScript(p))
      unexpected(p, '', Code.TypescriptSyntax);
    else checkStrictName(p, word, use, start, end);
    // In `private let a`, the word after it is no second mistake.
    if (token === Token.FutureReserved && use === Use.Reference && start === p.start && precedesName(p))
      p.afterError = true;
  }
}

export function checkStrictName(
  p: Parser,
  { token, spelling: text }: Word,
  use: Use,
  start: number,
  end: number,
): void {
  if (token & Trait.StrictReserved || (WITH_DIALECTS && token === Token.Reserved))
    report(p, Code.StrictReservedWord, start, end, text);
  else if (use === Use.Binding && (token === Token.Eval || token === Token.Arguments)) {
    report(p, Code.StrictEvalArguments, start, end, text);
  }
}

export function parseIdentifierReference(p: Parser, context: Context): IdentifierReference {
  const { token, word, start } = p;
  if (!(token & Trait.Identifier)) {
    unexpected(p, 'a name');
    return createIdentifierReference(p, '', missingAt(p));
  }
  if (token & Trait.Guarded) checkName(p, context, word, Use.Reference, start, p.end);
  next(p);
  return createIdentifierReference(p, word.spelling, start);
}

export function declareName(p: Parser, word: Word, kind: Kind, start: number, end: number): void {
  if (kind === Kind.Let && word.token === Token.Let) report(p, Code.LetAsLexicalName, start, end);
  if (kind !== Kind.None) declare(p, word, kind, start, end);
}

export function parseBindingIdentifier(p: Parser, context: Context, kind: Kind): BindingIdentifier {
  if (!(p.token & Trait.Identifier)) {
    // A keyword that starts its line is more likely the next statement than a name.
    if (p.token & Trait.Name && !p.newline) return parseKeywordAsName(p);
    const isFound = unexpected(p, 'a name').skipStray(p, context, Trait.Identifier);
    if (!isFound) return createBindingIdentifier(p, '', missingAt(p));
  }
  const { token, word, start, end } = p;
  if (token & Trait.Guarded) checkName(p, context, word, Use.Binding, start, end);
  declareName(p, word, kind, start, end);
  next(p);
  return createBindingIdentifier(p, word.spelling, start);
}

function parseKeywordAsName(p: Parser): BindingIdentifier {
  const { word, start } = p;
  reportAtToken(p, Code.ReservedWord, word.spelling);
  p.afterError = true;
  if (p.token === Token.Extends && peek(p) & Trait.Identifier) return createBindingIdentifier(p, '', missingAt(p));
  next(p);
  return createBindingIdentifier(p, word.spelling, start);
}

export function parseIdentifierName(p: Parser): IdentifierName {
  const { word, start } = p;
  if (!(p.token & Trait.Name)) {
    unexpected(p, 'a name');
    return createIdentifierName(p, '', missingAt(p));
  }
  next(p);
  return createIdentifierName(p, word.spelling, start);
}

export function parsePrivateIdentifier(p: Parser, kind: Kind): PrivateIdentifier {
  const { word, start } = p;
  if (kind !== Kind.None) declare(p, word, kind, start, p.end);
  next(p);
  return createPrivateIdentifier(p, word.spelling, start);
}
