/** Recovery in JSX. An element's tags are weighed as a block's braces are, and a string as a template is. */

import { closesOuter, closingName, type OpenTag, reportMismatch } from '../grammar/jsx/elements.ts';
import { ListKind } from '../grammar/lists.ts';
import type { JsxRecovery, Parser } from '../grammar/parser.ts';
import { isAtGreater } from '../lexer/angles.ts';
import { isAtClosingTag, NO_FLOOR, nextChild, scanChild } from '../lexer/jsx.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { isRepaired, RepairKind } from '../lexer/repairs.ts';
import { next, scan, TOKEN_MARGIN } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import { startsWord } from '../lexer/words.ts';
import { ClueKind, noteClue, noteOrphan, overrules } from './clues.ts';
import { belongsAfterCut, isAtCut } from './cuts.ts';
import type { Pass } from './pass.ts';

function noteAttributeString(p: Parser): void {
  const { source, start, end } = p;
  if (hasLineBreak(source, start, end) || startsWord(source, end)) noteClue(p, ClueKind.Doubt, start, -1, -1);
}

function noteElementEnd(p: Parser, { start, indent, floor }: OpenTag, isClosed: boolean): void {
  if (floor !== NO_FLOOR || isAtCut(p) || (isClosed && (!p.newline || p.indent === indent))) return;
  noteClue(p, ClueKind.Mismatch, start, indent, isClosed ? p.indent : -1);
}

function isOrphanTag(p: Parser): boolean {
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
  noteClue(p, name === tag.name ? ClueKind.Stray : ClueKind.Orphan, tag.start, tag.indent, p.indent);
  nextChild(p, tag.floor);
  return true;
}

function floorOf(p: Parser): number {
  return isRepaired(p, RepairKind.Indentation, p.start) ? p.indent : NO_FLOOR;
}

function isDedented(p: Parser, tag: OpenTag): boolean {
  return p.newline && p.indent <= tag.indent;
}

function endsTag(p: Parser, tag: OpenTag): boolean {
  return isDedented(p, tag) && overrules(p);
}

function skipInTag(p: Parser, tag: OpenTag): boolean {
  const { token } = p;
  const goesOn =
    token === Token.End
      ? isAtCut(p) && belongsAfterCut(p, tag.indent + 1, tag.indent, () => '/>'.includes(p.source[p.start]))
      : token !== Token.Less && token !== Token.Semicolon && !isDedented(p, tag);
  if (goesOn) next(p);
  return goesOn;
}

function opensChildren(p: Parser, tag: OpenTag): boolean {
  if (isAtGreater(p) || (isAtClosingTag(p) && p.indent >= tag.indent)) return true;
  return !isDedented(p, tag) && !(p.token & Trait.Closer);
}

function resumeWithin(p: Parser, parent: OpenTag | null): void {
  const isChild = (p.token & Trait.Child) !== 0 || p.token === Token.JsxDedent || p.token === Token.JsxEndTag;
  if (parent === null && !isChild) return;
  const { newline } = p;
  lookAhead(p, p.end + TOKEN_MARGIN);
  p.tokenError = null;
  p.watching = false;
  p.newline &&= isChild || p.lastEnd === p.start;
  p.token = parent === null ? scan(p, p.lastEnd) : scanChild(p, p.lastEnd, parent.floor);
  p.newline ||= newline && isChild;
}

export const jsxRecovery: JsxRecovery = {
  floorOf,
  noteAttributeString,
  noteElementEnd,
  isOrphanTag,
  endsTag,
  skipInTag,
  opensChildren,
  resumeWithin,
};
