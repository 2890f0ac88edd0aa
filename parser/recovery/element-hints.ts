/** The hints about JSX. An element's tags are weighed as a block's braces are, and a string as a template is. */

import type { OpenTag } from '../grammar/jsx/elements.ts';
import type { Parser } from '../grammar/parser.ts';
import { NO_FLOOR } from '../lexer/jsx.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import { startsWord } from '../lexer/words.ts';
import { HintKind, noteHint } from './hints.ts';

export function noteAttributeString(p: Parser): void {
  const { source, start, end } = p;
  if (hasLineBreak(source, start, end) || startsWord(source, end)) noteHint(p, HintKind.Doubt, start, -1, -1);
}

export function noteElementEnd(p: Parser, { start, indent, floor }: OpenTag, isClosed: boolean): void {
  if (floor !== NO_FLOOR || (isClosed && (!p.newline || p.indent === indent))) return;
  noteHint(p, HintKind.Mismatch, start, indent, isClosed ? p.indent : -1);
}
