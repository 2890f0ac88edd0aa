/** Once an error is found: a more exact one in its place, where the text around shows the cause. */
import { createDiagnostic, type Diagnostic, type DiagnosticCode } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Context } from '../lexer/context.ts';
import { keywordLike } from '../lexer/misspellings.ts';
import { skipTrivia } from '../lexer/trivia.ts';
import { quote } from './expect.ts';

type Found = Pick<Diagnostic, 'code' | 'start' | 'length'>;

/** How much text before an error, or at the start of the file, is judged. */
const SAMPLE_LENGTH = 100;

/** What Flow's syntax gives. */
const flowCodes: readonly DiagnosticCode[] = [
  'typescript-syntax',
  'unexpected-token',
  'expected-expression',
  'missing-semicolon',
  'missing-initializer',
  'reserved-word',
];

function otherLanguageOf(source: string, context: Context, { code, start }: Found): Code | undefined {
  const first = skipTrivia(source, 0, true);
  const head = source.slice(first, first + SAMPLE_LENGTH);
  if (/^<(!doctype|\?xml)/i.test(head)) return Code.HtmlSyntax;
  if (!(context & Context.Jsx) && /^<(html|head|body|script|template)[\s>]/.test(head)) return Code.HtmlSyntax;
  const key = /^{\s*"[^"]*"\s*(?=:)/.exec(head)?.[0];
  if (key?.length === start - first && source.trimEnd().endsWith('}')) return Code.JsonSyntax;
  const isFlow = !(context & Context.Types) && flowCodes.includes(code) && /@flow\b/.test(source.slice(0, first));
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
  const [, word] = /(?:^|[\s;{}:=)])(\w+) +$/.exec(source.slice(Math.max(start - SAMPLE_LENGTH, 0), start)) ?? [];
  const keyword = word && keywordLike(word);
  return keyword ? createDiagnostic(Code.MisspeltKeyword, start, start + length, word, keyword) : undefined;
}
