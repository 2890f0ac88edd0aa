/**
 * Gets a list from one item to the next: past errors, and past items that an earlier parse has ready. Until its first
 * error, a list that is not guided does what a strict one does, whatever the indentation.
 */
import type { Node } from '../ast/generated/nodes.ts';
import { isListEnd, ListKind, type ListRule, reportInList } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { next, peek } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { HintKind, noteHint, noteTemplate } from './hints.ts';
import { beginItem } from './items.ts';
import type { OpenList } from './open-list.ts';
import { distanceToCloser, hasUse, isCloser } from './resync.ts';
import { reuseRun } from './reuse.ts';

/** Whether a token that starts no item is better taken as one that lacks its first word. */
function startsHeadless(token: Token, { starts }: ListRule<Node>): boolean {
  if (starts === Trait.Clause) return (token & (Trait.Statement | Trait.Expression)) !== 0;
  return (starts & Trait.Generator) !== 0 && token === Token.LeftParen;
}

/** After an error in a list between commas: whether the current token belongs to something around the list. */
function leavesList(p: Parser, { rule, context, ownIndent, isTall }: OpenList): boolean {
  const { token } = p;
  if (p.newline && p.indent <= ownIndent) return true;
  if (isTall) return false;
  if (token & Trait.Statement && (p.newline || token === Token.Semicolon)) return true;
  if (p.newline && rule.kind === ListKind.Names) return true;
  if (distanceToCloser(p, rule.closer) > 0) return false;
  const after = peek(p);
  if (token === Token.LeftBrace) return p.peekedNewline || rule.kind === ListKind.Names;
  if (token === Token.RightBrace) return p.peekedNewline || (after & (Trait.Closer | Trait.Hole)) !== 0;
  return isCloser(token) ? hasUse(context, token) : p.newline || (token & Trait.Statement) !== 0;
}

function canReuse(p: Parser, { rule, pass, isGuided }: OpenList): boolean {
  return pass.sources.length > 0 && rule.kind < (isGuided ? ListKind.Members : ListKind.Names) && !p.watching;
}

/** Tells whether an item is to be parsed at the current token. Each round takes a token, or ends the list. */
export function advance(p: Parser, list: OpenList): boolean {
  const { pass, rule, opener, isGuided, floorIndent } = list;
  while (p.depth <= p.limit) {
    const { token, newline } = p;
    if (newline) p.quiet = false;
    if (isListEnd(token, rule)) {
      if (!isGuided || (newline ? p.indent <= list.indent : !list.isTall)) {
        list.isClosed = !isGuided || !newline || p.indent >= list.outerIndent;
        break;
      }
      noteHint(p, HintKind.Stray, opener, list.indent, newline ? p.indent : -1);
      p.quiet = true;
      next(p);
      continue;
    }
    if (newline && p.indent + Number((token & rule.starts & Trait.Clause) !== 0) <= floorIndent) break;

    const canStart = p.start > list.lastStart;
    if (list.needsComma || !(token & rule.starts) || !canStart) {
      if (isGuided && token === Token.End) break;
      reportInList(p, rule, opener, list.needsComma);
      if (token === Token.End || (rule.kind >= ListKind.Values && leavesList(p, list))) break;
      list.needsComma = false;
      if (!canStart || !(token & rule.starts || startsHeadless(token, rule))) {
        if (token === Token.RightBrace && rule.closer === Token.End)
          noteHint(p, HintKind.Mismatch, opener, -1, p.indent);
        noteTemplate(p);
        next(p);
        continue;
      }
    } else if (list.itemStart < 0 && canReuse(p, list) && pass.sources.some((source) => reuseRun(p, list, source))) {
      continue;
    }
    list.lastStart = p.start;
    pass.itemIndent = p.indent;
    if (list.itemStart < 0 && rule.kind !== ListKind.Names) beginItem(p, list);
    return true;
  }
  return false;
}
