/**
 * The loop of a list that goes on after errors. Until its first error it does what the strict loop does, whatever the
 * indentation. A *guided* list is one whose brace is missing or under repair, and whose end indentation decides.
 */
import type { Node } from '../ast/nodes.ts';
import { MISSING } from '../grammar/expect.ts';
import { hasCloser, isListEnd, ListKind, type ListRule, reportInList } from '../grammar/lists.ts';
import { enter, type Parser } from '../grammar/parser.ts';
import type { Context } from '../lexer/context.ts';
import { next, peek } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { HintKind } from './hints.ts';
import { parseItem, parseValue } from './items.ts';
import type { Pass } from './pass.ts';
import { type Slot, State } from './records.ts';
import { distanceToCloser, hasUse, isCloser } from './resync.ts';
import { reuseRun, type Signature } from './reuse.ts';

/** Whether a list whose opener is missing is there all the same. */
function isImplied(p: Parser, rule: ListRule<Node>, indent: number): boolean {
  if (rule.closer === Token.RightBrace && p.newline)
    return p.indent > indent || (p.token === rule.closer && p.indent === indent);
  return !p.newline && p.token !== Token.LeftBrace && (p.token === rule.closer || distanceToCloser(p, rule.closer) > 0);
}

/** Whether a token that starts no item is better taken as one that lacks its first word. */
function startsHeadless({ token }: Parser, rule: ListRule<Node>): boolean {
  if (rule.starts === Trait.Clause) return (token & (Trait.Statement | Trait.Expression)) !== 0;
  return (rule.starts & Trait.Generator) !== 0 && token === Token.LeftParen;
}

/** After an error in a list between commas: whether the current token belongs to something around the list. */
function leavesList(p: Parser, { rule, context }: Signature, indent: number, isTall: boolean): boolean {
  const { token } = p;
  if (p.newline) {
    if (p.indent <= indent) return true;
    if (isTall) return false;
    return token & Trait.Statement || rule.kind === ListKind.Names ? true : distanceToCloser(p, rule.closer) === 0;
  }
  if (isTall) return false;
  if (token === Token.Semicolon) return true;
  if (distanceToCloser(p, rule.closer) > 0) return false;
  const after = peek(p);
  if (token === Token.LeftBrace) return p.peekedNewline || rule.kind === ListKind.Names;
  if (token === Token.RightBrace) return p.peekedNewline || (after & (Trait.Closer | Trait.Hole)) !== 0;
  return isCloser(token) ? hasUse(context, token) : (token & Trait.Statement) !== 0;
}

export function parseRecoveringList(
  pass: Pass,
  context: Context,
  rule: ListRule<Node>,
  opener: number,
  indent: number,
): Node[] {
  const { p, sources, itemIndent, clauseFloor, substitutes } = pass;
  const { kind, starts } = rule;
  const { quiet, unsettled, coverAt, newline: isTall } = p;
  if (opener === MISSING && !isImplied(p, rule, Math.min(indent, itemIndent))) return [];
  const isSeparated = kind >= ListKind.Values;
  const isBraced = rule.closer === Token.RightBrace && kind !== ListKind.ClauseBody;
  const isGuided =
    hasCloser(rule) && (opener === MISSING ? isBraced : p.repairs.length > 0 && p.repairs.includes(opener));
  // An opener may stand on a continuation line, and its closer under the start of the statement.
  const outerIndent = Math.min(indent, itemIndent);
  const ownIndent = isTall && p.indent <= indent ? outerIndent : indent;
  const floor = isGuided ? ownIndent : kind === ListKind.ClauseBody ? clauseFloor : -1;
  const like: Signature = { rule, context, labels: isSeparated ? null : p.labels };
  const canReuse = sources.length > 0 && kind !== ListKind.Names && !(isGuided && kind >= ListKind.Members);

  const nodes: Node[] = [];
  const slots: Slot[] = [];
  let hasReused = false;
  let needsComma = false;
  let isClosed = false;
  let lastStart = -1;
  if (!isSeparated) p.unsettled = null;
  pass.clauseFloor = starts === Trait.Clause ? floor : clauseFloor;
  enter(p);
  while (p.depth <= p.limit) {
    const { token, newline } = p;
    if (newline) p.quiet = false;
    if (isListEnd(token, rule)) {
      if (!isGuided || (newline ? p.indent <= indent : !isTall)) {
        isClosed = !isGuided || !newline || p.indent >= outerIndent;
        break;
      }
      pass.hint(HintKind.Stray, opener, indent, newline ? p.indent : -1);
      p.quiet = true;
      next(p);
      continue;
    }
    if (newline && p.indent <= floor && !(token & starts & Trait.Clause && p.indent === floor)) break;

    const canStart = p.start > lastStart;
    if (needsComma || (token & starts) === 0 || !canStart) {
      if (isGuided && token === Token.End) break;
      reportInList(p, rule, opener, needsComma);
      if (token === Token.End || (isSeparated && leavesList(p, like, ownIndent, isTall))) break;
      needsComma = false;
      if (!canStart || !(token & starts || startsHeadless(p, rule))) {
        if (rule.closer === Token.End && token === Token.RightBrace) pass.hint(HintKind.Mismatch, opener, -1, p.indent);
        pass.skipToken();
        continue;
      }
    } else if (canReuse && p.flaw === null) {
      let exit = -1;
      for (let index = 0; exit < 0 && index < sources.length; index++)
        exit = reuseRun(pass, sources[index], like, floor, slots);
      if (exit >= 0) {
        hasReused = true;
        needsComma = (exit & State.NeedsComma) !== 0;
        continue;
      }
    }

    lastStart = p.start;
    if (kind === ListKind.Names) needsComma = parseValue(pass, like, nodes);
    else {
      const item = parseItem(pass, like, nodes, isGuided, slots.length === 0);
      if (item !== null) slots.push(item);
      needsComma = pass.needsComma;
    }
  }
  p.depth--;
  p.operandEnd = -1;
  pass.itemIndent = itemIndent;
  pass.clauseFloor = clauseFloor;
  if (!isSeparated) {
    p.unsettled = unsettled;
    p.coverAt = coverAt;
  }

  if (hasCloser(rule)) {
    if (isGuided) {
      if (!isClosed && opener !== MISSING) pass.hint(HintKind.Unclosed, opener, indent, -1);
    } else if (isBraced && (!isClosed || (p.newline ? p.indent !== indent && p.indent !== outerIndent : isTall))) {
      pass.hint(HintKind.Mismatch, opener, ownIndent, isClosed && p.newline ? p.indent : -1);
    }
    if (isClosed) next(p);
    else if (p.token === Token.End) p.lastEnd = p.start;
    // What follows the closer on its line may still belong to a mistake before the list.
    p.quiet = isClosed ? quiet || (p.quiet && !isTall) : true;
  }

  const isWhole = !hasReused && pass.substitutes === substitutes;
  if (slots.length === 0) return nodes.slice();
  const list = { rule, context, labels: like.labels, slots: slots.slice(), nodes: isWhole ? nodes.slice() : [] };
  if (!isWhole) {
    pass.substitutes++;
    pass.placeholders.set(list.nodes, list);
  }
  pass.lists[pass.listTop++] = list;
  return list.nodes;
}
