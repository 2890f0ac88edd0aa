/**
 * In a statement that has an error anyway, a line indented no deeper than the statement's start begins a new one. The
 * repair for that is a cut: the line break before that line is scanned as an end of the input. Every rule knows how to
 * stop there, so all that is open ends at once, up to the list which the next line belongs to by its indentation.
 */

import { readsJsx } from '../build-flags.ts';
import type { OpenTag } from '../grammar/jsx/elements.ts';
import { ListKind } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { Char, charAt, lineEnd } from '../lexer/chars.ts';
import { scanTextAtCut } from '../lexer/jsx.ts';
import { blanksStart, wordAt } from '../lexer/nearby-words.ts';
import { next, peekWhile } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { skipTrivia } from '../lexer/trivia.ts';
import { firstLineOutside, indentAt, lineStartOf } from './lines.ts';
import { isAtLostBrace } from './lost-braces.ts';
import type { OpenList } from './open-list.ts';

/** A half-written statement is short. A long block that lacks its end is mended by its indentation. */
const LONGEST_CUT_STATEMENT = 4000;

/** Whether a line that starts so goes on with a statement at the statement's own indentation. */
function continues(text: string, start: number): boolean {
  return (
    ')]}>{.?:,&|='.includes(text[start]) ||
    ['</', '<<', '/>'].includes(text.slice(start, start + 2)) ||
    ['else', 'catch', 'finally'].includes(wordAt(text, start))
  );
}

function startsClause(text: string, start: number): boolean {
  return ['case', 'default'].includes(wordAt(text, start));
}

/** Whether the line after this break has text, and is indented by `indent` at most. */
function isShallow(text: string, lineBreak: number, indent: number): boolean {
  const found = indentAt(text, lineBreak + 1);
  return found <= indent && charAt(text, lineBreak + 1 + found) > Char.Space;
}

/** The line break that ends a statement which is indented by `indent`, if the next one starts between `from` and `to`. */
export function findCut(text: string, from: number, to: number, indent: number): number | undefined {
  // A clause may be indented as its `switch` is.
  const isClause = startsClause(text, lineStartOf(text, from) + indent);
  const near = text.slice(0, Math.min(to, from + LONGEST_CUT_STATEMENT));
  let start = from;
  for (let lineBreak = lineEnd(near, from); lineBreak < near.length; lineBreak = lineEnd(near, start)) {
    start = lineBreak + 1;
    if (!isShallow(text, lineBreak, indent)) continue;
    start = skipTrivia(text, lineBreak, false);
    const goesOn = continues(text, start) || (!isClause && startsClause(text, start));
    if (start > to || start - blanksStart(text, start) + Number(goesOn) > indent) continue;
    let codeEnd = lineBreak;
    while (text.charCodeAt(codeEnd - 1) <= Char.Space) codeEnd--;
    return lineEnd(text, codeEnd);
  }
  return undefined;
}

/** The line break that ends what the bracket at `opener` holds, if a line up to `to` cannot be inside it. */
export function findCutAfterBracket(text: string, opener: number, to: number): number | undefined {
  const outside = firstLineOutside(text, opener, Math.min(to + 1, opener + LONGEST_CUT_STATEMENT));
  return outside && lineEnd(text, text.slice(0, outside).trimEnd().length);
}

export function isAtCut(p: Parser): boolean {
  return p.token === Token.End && p.start < p.source.length;
}

/** At a cut: goes past it if the next line belongs to this list, and tells whether it did. */
export function resumesAfterCut(p: Parser, { rule, outerIndent, leastIndent }: OpenList): boolean {
  // The program's list goes on even past a lost brace, as none is open.
  if (isAtLostBrace(p) && !(rule.kind === ListKind.Statements && rule.closer === Token.End)) return false;
  const isInElement = readsJsx(p) && rule.kind === ListKind.Children;
  const isEnd = (token: Token): boolean => (isInElement ? p.source.startsWith('</', p.start) : token === rule.closer);
  if (!belongsAfterCut(p, leastIndent, outerIndent, isEnd)) return false;
  if (isInElement) scanTextAtCut(p, (p.openTag as OpenTag).floor);
  else next(p);
  return true;
}

/** Whether the next line is indented as an item is, or as the closer, and starts with that. */
export function belongsAfterCut(
  p: Parser,
  ofItem: number,
  ofCloser: number,
  isCloser: (token: Token) => boolean,
): boolean {
  let belongs = false;
  peekWhile(p, (token) => {
    belongs = p.indent >= ofItem || (p.indent >= ofCloser && isCloser(token));
    return false;
  });
  return belongs;
}
