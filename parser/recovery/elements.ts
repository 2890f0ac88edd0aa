/** Recovery in JSX. An element's tags are weighed as a block's braces are, and a string as a template is. */

import { closesOuter, closingName, type OpenTag, reportMismatch } from '../grammar/jsx/elements.ts';
import { ListKind } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { NO_FLOOR, nextChild } from '../lexer/jsx.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { TOKEN_MARGIN } from '../lexer/scan.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import { startsWord } from '../lexer/words.ts';
import { isAtCut } from './cuts.ts';
import { HintKind, noteHint, noteOrphan } from './hints.ts';
import type { Pass } from './pass.ts';

export function noteAttributeString(p: Parser): void {
  const { source, start, end } = p;
  if (hasLineBreak(source, start, end) || startsWord(source, end)) noteHint(p, HintKind.Doubt, start, -1, -1);
}

export function noteElementEnd(p: Parser, { start, indent, floor }: OpenTag, isClosed: boolean): void {
  if (floor !== NO_FLOOR || isAtCut(p) || (isClosed && (!p.newline || p.indent === indent))) return;
  noteHint(p, HintKind.Mismatch, start, indent, isClosed ? p.indent : -1);
}

/** At a closing tag in code: whether it has lost its opener, or else closes an element whose `{` is still open. */
export function isOrphanTag(p: Parser): boolean {
  const { openLists, openCount } = p.recovery as Pass;
  p.tagsReadAt = p.start;
  const children = openLists.findLast(({ rule }, index) => index < openCount && rule.kind === ListKind.Children);
  if (children !== undefined && p.indent <= children.indent) return false;
  noteOrphan(p);
  return true;
}

/** Skips the current closing tag if it is indented as a child is, and so has lost its opener. */
export function skipOrphanTag(p: Parser): boolean {
  const tag = p.openTag as OpenTag;
  if (!p.newline || p.indent <= tag.indent) return false;
  const name = closingName(p);
  if (name === tag.name && tag.floor === NO_FLOOR) return false;
  p.tagsReadAt = p.start;
  const end = p.start + `</${name}>`.length;
  lookAhead(p, end + TOKEN_MARGIN);
  if (closesOuter(p, tag, name) || p.source.slice(p.start, end) !== `</${name}>`) return false;
  if (name !== tag.name) reportMismatch(p, tag, name);
  p.end = end;
  noteHint(p, name === tag.name ? HintKind.Stray : HintKind.Orphan, tag.start, tag.indent, p.indent);
  nextChild(p, tag.floor);
  return true;
}
