/**
 * In a statement that has an error anyway, a line indented no deeper than the statement's start begins a new one. The
 * repair for that is a cut: the line break before that line is scanned as an end of the input. Every rule knows how to
 * stop there, so all that is open ends at once, up to the list which the next line belongs to by its indentation.
 */

import { ListKind } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { Char, lineEnd } from '../lexer/chars.ts';
import { next, peekWhile } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { skipTrivia } from '../lexer/trivia.ts';
import type { OpenList } from './open-list.ts';

/** How a line starts that goes on with a statement at the statement's own indentation. */
const CONTINUATION: RegExp = /[)\]}>{.?:,&|=]|<[/<]|\/>|(else|catch|finally)\b/y;
const CLAUSE: RegExp = /(case|default)\b/y;

function isAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** The line break that ends a statement which is indented by `indent`, if the next one starts between `from` and `to`. */
export function findCut(text: string, from: number, to: number, indent: number): number | undefined {
  const shallowLine = new RegExp(`[\\n\\r]([ \\t]{0,${indent}})(?=\\S)`, 'g');
  const rest = text.slice(0, to + 1);
  // A clause may be indented as its `switch` is.
  const isClause = isAt(CLAUSE, text, text.lastIndexOf('\n', from) + 1 + indent);
  shallowLine.lastIndex = from;
  for (let line = shallowLine.exec(rest); line !== null; line = shallowLine.exec(rest)) {
    const start = skipTrivia(text, line.index, false);
    let lineStart = start;
    while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
    shallowLine.lastIndex = start;
    const goesOn = isAt(CONTINUATION, text, start) || (!isClause && isAt(CLAUSE, text, start));
    if (start > to || start - lineStart + Number(goesOn) > indent) continue;
    let codeEnd = line.index;
    while (text.charCodeAt(codeEnd - 1) <= Char.Space) codeEnd--;
    return lineEnd(text, codeEnd);
  }
  return undefined;
}

export function isAtCut(p: Parser): boolean {
  return p.token === Token.End && p.start < p.source.length;
}

/** At a cut: goes past it if the next line belongs to this list, and tells whether it did. */
export function resumesAfterCut(p: Parser, { rule, outerIndent, leastIndent }: OpenList): boolean {
  let belongs = false;
  peekWhile(p, (token) => {
    belongs = p.indent >= leastIndent || (token === rule.closer && p.indent >= outerIndent);
    return false;
  });
  if (!belongs || rule.kind === ListKind.Children) return false;
  next(p);
  return true;
}
