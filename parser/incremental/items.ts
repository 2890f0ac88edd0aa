/** Records the items that a recovering parse reads. */
import type { Node } from '../ast/generated/nodes.ts';
import { decorateTree } from '../grammar/decorate.ts';
import { settle } from '../grammar/expressions/unsettled.ts';
import { ListKind } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { next, TOKEN_MARGIN } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { isRepair } from './hints.ts';
import type { OpenList } from './open-list.ts';
import { bundledIn, endOf, type Findings, Item, State, sliceOf, stateOf } from './records.ts';
import { findSlot } from './reuse.ts';
import { showSlot } from './show.ts';

/** Values between commas are recorded in groups of about this many characters, since most are smaller than a record. */
const GROUP_LENGTH = 200;
/** Each enclosing item would keep its own copy of what escapes. So that this stays linear, a deep item keeps little. */
const DEEP = 100;
const MOST_KEPT_WHEN_DEEP = 64;

export function beginItem(p: Parser, list: OpenList): void {
  const { pass } = list;
  list.itemStart = p.start;
  list.entry = stateOf(p) | (p.quiet ? State.Faulty : 0) | (p.watching ? State.Unique : 0);
  list.reach = p.reach;
  list.deepest = p.deepest;
  list.logTop = p.logTop;
  list.nodeCount = pass.nodeTop;
  list.diagnosticCount = pass.raised.length;
  list.hintCount = pass.hints.length;
  list.listTop = pass.listTop;
  list.itemSubstitutes = pass.substitutes;
  p.reach = 0;
  p.deepest = p.depth;
}

/** Takes a parsed item into the list, and the comma after it. */
export function accept(p: Parser, list: OpenList, node: Node): void {
  const { rule, pass } = list;
  pass.nodes[pass.nodeTop++] = node;
  if (rule.kind < ListKind.Values) {
    if (p.unsettled !== null) settle(p, p.unsettled);
    record(p, list, node);
  } else {
    // A hole has taken its own comma.
    if (p.source[list.lastStart] !== ',') {
      list.needsComma = p.token !== Token.Comma;
      if (!list.needsComma) next(p);
    }
    const goesOn = !list.needsComma && !list.isGuided && p.token & rule.starts && p.start > list.lastStart;
    if (rule.kind === ListKind.Names) return;
    // A group also ends where an old one starts, or the two would never be in step again.
    if (goesOn && p.start - list.itemStart < GROUP_LENGTH && !startsOldItem(p, list)) return;
    // A list that is one group needs no record, and leaves the lists inside it to the item around.
    const isWholeList = pass.slotTop === list.slotBase && p.token === rule.closer && !list.isGuided;
    if (!isWholeList) record(p, list, sliceOf(pass.nodes, list.nodeCount, pass.nodeTop));
  }
  list.itemStart = -1;
  lookAhead(p, list.reach);
  if (list.deepest > p.deepest) p.deepest = list.deepest;
}

function startsOldItem(p: Parser, list: OpenList): boolean {
  for (const source of list.pass.sources) if (findSlot(source, p.start, list) !== null) return true;
  return false;
}

function record(p: Parser, list: OpenList, parsed: Node | Node[]): void {
  const { pass, rule, itemStart: start, logTop, listTop } = list;
  const { raised, hints, decorate } = pass;
  let { entry } = list;
  lookAhead(p, p.end + TOKEN_MARGIN);
  if (decorate !== null) for (const node of [parsed].flat()) decorateTree(node, decorate);

  const foundCount = raised.length - list.diagnosticCount + hints.length - list.hintCount;
  const isKept = p.depth < DEEP || p.logTop - logTop + foundCount <= MOST_KEPT_WHEN_DEEP;
  let findings: Findings | null = null;
  if (!isKept) entry |= State.Unique | State.Faulty;
  else if (foundCount > 0) {
    findings = { raised: raised.slice(list.diagnosticCount), hints: hints.slice(list.hintCount) };
    if (findings.raised.length > 0 || findings.hints.some(isRepair)) entry |= State.Faulty;
    if (findings.raised.some((found) => (found.related ?? found).start < start)) entry |= State.Unique;
  }
  // With no hooks, `watching` means that the next token has a flaw, which scanning it again would bring back.
  if (p.watching || p.start === start || p.deepest >= p.limit) entry |= State.Unique;
  // An enclosing cover grammar reads these, and statements have none around them.
  if (
    rule.kind >= ListKind.Members &&
    (list.isGuided || Math.max(p.suspendAt, p.awaitNameAt, p.prototypeAt, p.coverAt) >= start)
  ) {
    entry |= State.Unique;
  }
  if (pass.substitutes > list.itemSubstitutes) entry |= State.Partial;

  const exitState = stateOf(p) | (list.needsComma ? State.NeedsComma : 0);
  const escaping = isKept && p.logTop > logTop ? sliceOf(p.log, logTop, p.logTop) : null;
  const lists = pass.listTop > listTop ? sliceOf(pass.lists, listTop, pass.listTop) : null;
  const item = new Item(
    start,
    p.lastEnd,
    p.start,
    p.reach,
    entry,
    exitState,
    p.deepest - p.depth,
    parsed,
    escaping,
    findings,
    lists,
  );
  pass.listTop = listTop;
  pass.slots[pass.slotTop++] = item;
  if (pass.sources.length > 0 && rule.kind !== ListKind.Values) adoptOldNode(list, item);
}

/** An item just before the edit is read again, for the token after it. If it ends as it did, it is the same node. */
function adoptOldNode(list: OpenList, item: Item): void {
  const [source] = list.pass.sources;
  const found =
    !(item.entry & State.Faulty) && item.end <= source.edit.start ? findSlot(source, item.start, list) : null;
  if (found === null) return;
  const slot = found[0][found[1]];
  const old = bundledIn(slot)?.slots[0] ?? slot;
  // `meta` also depends on what stands before the next token: a line break, or a stray character.
  const differs = (old.item.exitState ^ item.exitState) & State.Newline || (old.item.entry | item.entry) & State.Unique;
  if (!(old.item.entry & State.Faulty) && endOf(old) === item.end && !(differs && list.context & Context.Cst)) {
    item.shown = showSlot(old);
    list.pass.substitutes++;
  }
}
