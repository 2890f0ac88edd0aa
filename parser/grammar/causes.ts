/** Once an error is found: a more exact one in its place, where the text around shows the cause. */

import { createDiagnostic, type Diagnostic, type DiagnosticCode } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Context } from '../lexer/context.ts';
import { keywordLike } from '../lexer/misspellings.ts';
import { blanksStart, wordAt, wordBefore } from '../lexer/nearby-words.ts';
import { skipTrivia } from '../lexer/trivia.ts';
import { quote } from './expect.ts';

type Found = Pick<Diagnostic, 'code' | 'start' | 'length'>;

const pageTags: readonly string[] = ['html', 'head', 'body', 'script', 'template'];

/** What Flow's syntax gives. */
const flowCodes: readonly DiagnosticCode[] = [
  'typescript-syntax',
  'unexpected-token',
  'expected-expression',
  'missing-semicolon',
  'missing-initializer',
  'reserved-word',
];

function startsPage(source: string, context: Context, first: number): boolean {
  if (source[first] !== '<') return false;
  if ('!?'.includes(source[first + 1])) return ['doctype', 'xml'].includes(wordAt(source, first + 2).toLowerCase());
  return !(context & Context.Jsx) && pageTags.includes(wordAt(source, first + 1));
}

/** Whether the text is between braces, and `colon` follows a string that is first in them. */
function isAfterFirstKey(source: string, first: number, colon: number): boolean {
  const key = source.slice(first + 1, colon).trim();
  const isString = key[0] === '"' && key.indexOf('"', 1) === key.length - 1;
  return isString && source[first] + source[colon] === '{:' && source.trimEnd().endsWith('}');
}

function hasFlowPragma(comments: string): boolean {
  return comments.split('@').some((part, index) => index > 0 && wordAt(part, 0) === 'flow');
}

function otherLanguageOf(source: string, context: Context, { code, start }: Found): Code | undefined {
  const first = skipTrivia(source, 0, true);
  if (startsPage(source, context, first)) return Code.HtmlSyntax;
  if (isAfterFirstKey(source, first, start)) return Code.JsonSyntax;
  const isFlow = !(context & Context.Types) && flowCodes.includes(code) && hasFlowPragma(source.slice(0, first));
  return isFlow ? Code.FlowSyntax : undefined;
}

/** For the first error of a text that is in another language. It is then the only one of use. */
export function asOtherLanguage(source: string, context: Context, error: Found): Diagnostic | undefined {
  const code = otherLanguageOf(source, context, error);
  const end = error.start + error.length;
  return code === undefined ? undefined : createDiagnostic(code, error.start, end, quote(source, error.start, end));
}

/** For a word that follows another, as in `retrun a`. */
export function asMisspelling(source: string, { code, start, length }: Found): Diagnostic | undefined {
  if (code !== 'missing-semicolon') return undefined;
  const end = blanksStart(source, start);
  const word = wordBefore(source, end);
  const startsStatement = ' \t\r\n;{}:=)'.includes(source[end - word.length - 1] ?? ' ');
  const keyword = end < start && startsStatement && keywordLike(word);
  return keyword ? createDiagnostic(Code.MisspeltKeyword, start, start + length, word, keyword) : undefined;
}
