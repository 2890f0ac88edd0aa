/** Records the items that a recovering parse reads. */

import type { Node } from '../ast/generated/language-nodes.ts';
import { readsJsx } from '../build-flags.ts';
import { decorateTree } from '../grammar/decorate.ts';
import { holdsStatements, ListKind } from '../grammar/lists.ts';
import { NESTING_LIMIT } from '../grammar/nesting.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { TOKEN_MARGIN } from '../lexer/scan.ts';
import { isOfRepair } from '../recovery/clues.ts';
import { isAtCut } from '../recovery/cuts.ts';
import { sliceOf } from '../recovery/slice.ts';
import { DEEP, NO_ITEM } from './open-item.ts';
import type { Recording } from './recording.ts';
import { batchedIn, endOf, type Findings, firstStartOf, Item, State, stateOf } from './records.ts';
import { findSlot } from './search.ts';
import { showSlot } from './show.ts';

/** Values between commas are recorded in groups of about this many characters, since most are smaller than a record. */
const GROUP_LENGTH = 200;
const MOST_KEPT_WHEN_DEEP = 64;

export function beginItem(p: Parser, { recorder, list, item }: Recording): void {
  if (item.start !== NO_ITEM || list.rule.kind === ListKind.Names) return;
  const { pass } = list;
  item.start = p.start;
  item.entry = stateOf(p) | (p.afterError ? State.Faulty : 0) | (p.watching ? State.Unique : 0);
  item.reach = p.reach;
  item.deepest = p.deepest;
  item.contextRead = p.contextRead;
  item.logTop = p.logTop;
  item.nodeTop = pass.nodeTop;
  item.diagnosticCount = pass.raised.length;
  item.clueCount = pass.clues.length;
  item.listTop = recorder.listTop;
  item.substitutes = recorder.substitutes;
  p.reach = 0;
  p.deepest = p.depth;
  p.contextRead = Context.None;
}

/** Nothing has watched the start of a chain, so only the lists inside it can be reused. */
export function beginHead(p: Parser, recording: Recording): void {
  const { recorder, list, item } = recording;
  beginItem(p, recording);
  item.start = list.opener;
  item.entry |= State.Unique;
  item.substitutes = 0;
  while (item.listTop > 0 && firstStartOf(recorder.lists[item.listTop - 1]) >= item.start) item.listTop--;
}

export function endItem(p: Parser, recording: Recording, node: Node): void {
  const { list, item } = recording;
  if (item.start === NO_ITEM) return;
  const { rule, pass } = list;
  if (rule.kind === ListKind.Values) {
    const goesOn = !list.needsComma && !list.isGuided && p.token & rule.starts && p.start > list.lastStart;
    // A group also ends where an old one starts, or the two would never be in step again.
    if (goesOn && p.start - item.start < GROUP_LENGTH && !startsOldItem(p, recording)) return;
    // A list that is one group needs no record, and leaves the lists inside it to the item around.
    const isWholeList = recording.recorder.slotTop === recording.slotBase && p.token === rule.closer && !list.isGuided;
    if (!isWholeList) record(p, recording, sliceOf(pass.nodes, item.nodeTop, pass.nodeTop));
  } else record(p, recording, node);
  item.start = NO_ITEM;
  lookAhead(p, item.reach);
  p.contextRead |= item.contextRead;
  if (item.deepest > p.deepest) p.deepest = item.deepest;
}

function startsOldItem(p: Parser, recording: Recording): boolean {
  for (const source of recording.recorder.sources) if (findSlot(source, p.start, recording) !== null) return true;
  return false;
}

/** What its findings say of the item that starts at `start`. */
function marksOf({ raised, clues }: Findings, start: number): number {
  const isFaulty = raised.length > 0 || clues.some(isOfRepair);
  const pointsOutside = raised.some((found) => (found.related ?? found).start < start);
  return (isFaulty ? State.Faulty : 0) | (pointsOutside ? State.Unique : 0);
}

function record(p: Parser, recording: Recording, parsed: Node | Node[]): void {
  const { recorder, list, item: open } = recording;
  const { start, logTop, listTop } = open;
  const { raised, clues } = list.pass;
  const { decorate } = recorder;
  let { entry } = open;
  lookAhead(p, p.end + TOKEN_MARGIN);
  if (decorate !== null) for (const node of [parsed].flat()) decorateTree(node, decorate);

  const foundCount = raised.length - open.diagnosticCount + clues.length - open.clueCount;
  const isKept = p.depth < DEEP || p.logTop - logTop + foundCount <= MOST_KEPT_WHEN_DEEP;
  let findings: Findings | null = null;
  if (!isKept) entry |= State.Unique | State.Faulty;
  else if (foundCount > 0) {
    findings = { raised: raised.slice(open.diagnosticCount), clues: clues.slice(open.clueCount) };
    entry |= marksOf(findings, start);
  }
  // With no hooks, `watching` means that the next token has an error, which scanning it again would bring back.
  if (p.watching || p.start === list.lastStart || p.deepest >= NESTING_LIMIT) entry |= State.Unique;
  // `meta` reads the token after a cut, which the scanner has not seen.
  if (isAtCut(p)) entry |= State.Unique;
  // An enclosing cover grammar reads these, and statements have none around them.
  if (
    !holdsStatements(list.rule) &&
    (list.isGuided || Math.max(p.suspendAt, p.awaitNameAt, p.prototypeAt, p.coverAt) >= start)
  ) {
    entry |= State.Unique;
  }
  if (readsJsx(p) && p.tagsReadAt >= start) entry |= State.Unique;
  if (recorder.substitutes > open.substitutes) entry |= State.Partial;

  const exitState = stateOf(p) | (list.needsComma ? State.NeedsComma : 0);
  const escaping = isKept && p.logTop > logTop ? sliceOf(p.log, logTop, p.logTop) : null;
  const lists = recorder.listTop > listTop ? sliceOf(recorder.lists, listTop, recorder.listTop) : null;
  const item = new Item(
    start,
    p.lastEnd,
    p.start,
    p.reach,
    entry,
    exitState,
    p.deepest - p.depth,
    // What is valid in strict code means the same in sloppy code, but not the other way round.
    p.contextRead | (~list.context & Context.Strict),
    parsed,
    escaping,
    findings,
    lists,
  );
  recorder.listTop = listTop;
  recorder.slots[recorder.slotTop++] = item;
  if (recorder.sources.length > 0 && list.rule.kind !== ListKind.Values) adoptOldNode(recording, item);
}

/** An item just before the edit is read again, for the token after it. If it ends as it did, it is the same node. */
function adoptOldNode(recording: Recording, item: Item): void {
  const { recorder, list } = recording;
  const [source] = recorder.sources;
  const found =
    !(item.entry & State.Faulty) && item.end <= source.stretches[0].end
      ? findSlot(source, item.start, recording)
      : null;
  if (found === null || source.changedRepairs.some((at) => at >= item.start && at < item.end)) return;
  const slot = found.slots[found.index];
  const old = batchedIn(slot)?.slots[0] ?? slot;
  if (found.changed & old.item.contextRead) return;
  // `meta` also depends on what stands before the next token: a line break, or a stray character.
  const differs = (old.item.exitState ^ item.exitState) & State.Newline || (old.item.entry | item.entry) & State.Unique;
  if (!(old.item.entry & State.Faulty) && endOf(old) === item.end && !(differs && list.context & Context.Cst)) {
    item.shown = showSlot(old);
    recorder.substitutes++;
  }
}
