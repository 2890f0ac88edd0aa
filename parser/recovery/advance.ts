/**
 * Gets a list from one item to the next: past errors, and past items that an earlier parse has ready. Until its first
 * error, a list that is not guided does what a strict one does, whatever the indentation.
 */

import type { Node } from '../ast/generated/language-nodes.ts';
import { readsJsx, readsTypes } from '../build-flags.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { settle } from '../grammar/expressions/unsettled.ts';
import {
  hasCommas,
  holdsClauses,
  holdsMethods,
  holdsStatements,
  isListEnd,
  ListKind,
  type ListRule,
  reportInList,
} from '../grammar/lists.ts';
import { descend, isTooDeep, Weight } from '../grammar/nesting.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { reportAtToken } from '../lexer/lexer.ts';
import { next, peek } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { isCloser } from './brackets.ts';
import { ClueKind, noteClue, noteOrphan, noteTemplate } from './clues.ts';
import { isAtCut, resumesAfterCut } from './cuts.ts';
import { skipOrphanTag } from './jsx.ts';
import type { OpenList } from './open-list.ts';
import { distanceToCloser, hasUse } from './resync.ts';

/** Whether a token that starts no item is better taken as one that lacks its first word. */
function startsHeadless(p: Parser, rule: ListRule<Node>): boolean {
  const { token } = p;
  if ((readsTypes(p) || readsJsx(p)) && token === Token.Arrow)
    return holdsStatements(rule) || (rule.kind === ListKind.Values && rule.closer === Token.RightParen);
  if (holdsClauses(rule)) return (token & (Trait.Statement | Trait.Expression)) !== 0;
  return holdsMethods(rule) && token === Token.LeftParen;
}

/** After an error in a list between commas: whether the current token belongs to something around the list. */
function leavesList(p: Parser, { rule, context, ownIndent, isTall }: OpenList): boolean {
  const { token } = p;
  if (p.newline && p.indent <= ownIndent) return true;
  if (isTall) return token === Token.Semicolon && p.indent <= ownIndent;
  if (token & Trait.Statement && (p.newline || token === Token.Semicolon)) return true;
  if (p.newline && rule.kind === ListKind.Names) return true;
  if (distanceToCloser(p, rule.closer) > 0) return false;
  const after = peek(p);
  if (token === Token.LeftBrace) return p.peekedNewline || rule.kind === ListKind.Names;
  if (token === Token.RightBrace) return p.peekedNewline || (after & (Trait.Closer | Trait.Hole)) !== 0;
  return isCloser(token) ? hasUse(context, token) : p.newline || (token & Trait.Statement) !== 0;
}

/** An `export` that stands further left than a block's statements shows that the block has lost its end. */
function endsAtExport(p: Parser, { rule, context, leastIndent }: OpenList): boolean {
  const isInBlock = rule.kind === ListKind.Statements && !(context & Context.ProgramLevel);
  if (!isInBlock || !(context & Context.Module) || !p.newline || p.indent >= leastIndent) return false;
  // The error is that of a strict parse, which may first find the declaration nested too deeply.
  descend(p, Weight.Declaration);
  reportAtToken(p, Code.ModuleItemNotTopLevel, 'export');
  p.depth -= Weight.Declaration;
  return true;
}

/**
 * A method that has lost its end takes the next one for a faulty statement and a block. Such a block, further left than
 * the statements of a method, is the last of them, so that the other members are not misread too.
 */
function isBodyOfNextMethod(p: Parser, { pass, rule, leastIndent }: OpenList): boolean {
  if (!p.afterError || p.token !== Token.LeftBrace || p.indent >= leastIndent || !holdsStatements(rule)) return false;
  return pass.openCount > 1 && holdsMethods(pass.openLists[pass.openCount - 2].rule);
}

/** Tells whether an item is to be parsed at the current token. Each round takes a token, or ends the list. */
export function advance(p: Parser, list: OpenList): boolean {
  const { pass, rule, opener, isGuided, floorIndent } = list;
  while (!isTooDeep(p)) {
    if (list.isAtLastItem && p.token !== Token.LeftBrace) break;
    if (isAtCut(p) && resumesAfterCut(p, list)) continue;
    const { token, newline } = p;
    // A comma that is missing at the end of a faulty line is part of that fault.
    if (newline && !list.needsComma && !(readsJsx(p) && token === Token.End && rule.kind === ListKind.Children))
      p.afterError = false;
    if (readsJsx(p) && token === Token.JsxEndTag && rule.kind === ListKind.Children && skipOrphanTag(p)) continue;
    if (isListEnd(token, rule)) {
      if (!isGuided || (newline ? p.indent <= list.indent : !list.isTall)) {
        list.isClosed = !isGuided || !newline || p.indent >= list.outerIndent;
        break;
      }
      noteClue(p, ClueKind.Stray, opener, list.indent, newline ? p.indent : -1);
      p.afterError = true;
      next(p);
      continue;
    }
    if (newline && p.indent + Number((token & rule.starts & Trait.Clause) !== 0) <= floorIndent) break;
    if (token === Token.Export && endsAtExport(p, list)) break;
    list.isAtLastItem = isBodyOfNextMethod(p, list);

    const canStart = p.start > list.lastStart;
    if (list.needsComma || !(token & rule.starts) || !canStart) {
      if (isGuided && token === Token.End) break;
      reportInList(p, rule, opener, list.needsComma);
      if (token === Token.End || (hasCommas(rule) && leavesList(p, list))) break;
      list.needsComma = false;
      if (!canStart || !(token & rule.starts || startsHeadless(p, rule))) {
        if (token === Token.RightBrace && rule.closer === Token.End)
          noteClue(p, ClueKind.Mismatch, opener, -1, p.indent);
        if (isCloser(token)) noteOrphan(p);
        // What follows may be no item either, though it looks like one.
        list.needsComma = hasCommas(rule) && token !== Token.Comma;
        noteTemplate(p);
        next(p);
        continue;
      }
    } else if (!list.isAtLastItem && pass.recorder.reuseItems(p, list.recording)) continue;
    list.lastStart = p.start;
    list.lastStartsLine = newline;
    list.raisedBefore = pass.raised.length;
    list.lastIndent = pass.itemIndent = p.indent;
    pass.recorder.beginItem(p, list.recording);
    return true;
  }
  return false;
}

/** Takes a parsed item into the list, and the comma after it. */
export function accept(p: Parser, list: OpenList, node: Node): void {
  const { pass } = list;
  pass.nodes[pass.nodeTop++] = node;
  if (hasCommas(list.rule)) {
    // A hole has taken its own comma.
    if (p.source[list.lastStart] !== ',') {
      list.needsComma = p.token !== Token.Comma;
      if (!list.needsComma) next(p);
    }
  } else {
    if (p.unsettled !== null) settle(p, p.unsettled);
    if (pass.raised.length > list.raisedBefore && list.rule.kind !== ListKind.Children)
      noteClue(p, ClueKind.Broken, list.lastStart, pass.itemIndent, -1);
  }
  pass.recorder.endItem(p, list.recording, node);
}
