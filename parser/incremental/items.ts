/** Parses the items of a list that could not be reused, and records them. */
import type { Node } from '../ast/nodes.ts';
import { decorateTree } from '../grammar/decorate.ts';
import { ListKind } from '../grammar/lists.ts';
import { settle } from '../grammar/unsettled.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { next, TOKEN_MARGIN } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { isRepair } from './hints.ts';
import type { Pass } from './pass.ts';
import { endOf, type Findings, Item, State, stateOf } from './records.ts';
import { findSlot, type Signature } from './reuse.ts';
import { showSlot } from './show.ts';

/** Values between commas are recorded in groups of about this many characters, since most are smaller than a record. */
const GROUP_LENGTH = 200;
/** Each enclosing item would keep its own copy of what escapes. So that this stays linear, a deep item keeps little. */
const DEEP = 16;
const MOST_KEPT_WHEN_DEEP = 64;

/** Parses one value and its comma, and tells whether the comma is lacking. */
export function parseValue(pass: Pass, { rule, context }: Signature, nodes: Node[]): boolean {
  const { p } = pass;
  const isHole = p.token === Token.Comma;
  pass.itemIndent = p.indent;
  nodes.push(rule.parseItem(p, context));
  if (isHole) return false;
  if (p.token !== Token.Comma) return true;
  next(p);
  return false;
}

/**
 * Parses an item or a group into `nodes`, and gives its record. A list of values that is one group needs none, and
 * leaves what is inside it to the item around.
 */
export function parseItem(
  pass: Pass,
  like: Signature,
  nodes: Node[],
  isGuided: boolean,
  isFirst: boolean,
): Item | null {
  const { p, diagnostics, hints } = pass;
  const { rule } = like;
  const { start, reach, deepest, logTop } = p;
  const diagnosticCount = diagnostics.length;
  const hintCount = hints.length;
  const { listTop, substitutes } = pass;
  let entry = stateOf(p) | (p.quiet ? State.Faulty : 0) | (p.flaw === null ? 0 : State.Unique);
  p.reach = 0;
  p.deepest = p.depth;

  let parsed: Node | Node[];
  if (rule.kind === ListKind.Values) {
    const from = nodes.length;
    for (;;) {
      pass.needsComma = parseValue(pass, like, nodes);
      if (pass.needsComma || isGuided || (p.token & rule.starts) === 0 || p.start - start >= GROUP_LENGTH) break;
      if (p.newline) p.quiet = false;
    }
    if (isFirst && p.token === rule.closer && !isGuided) {
      lookAhead(p, reach);
      if (deepest > p.deepest) p.deepest = deepest;
      return null;
    }
    parsed = nodes.slice(from);
  } else {
    pass.itemIndent = p.indent;
    parsed = rule.parseItem(p, like.context);
    pass.needsComma = false;
    nodes.push(parsed);
    if (p.unsettled !== null) settle(p, p.unsettled);
  }
  lookAhead(p, p.end + TOKEN_MARGIN);
  const { decorate } = pass;
  if (decorate !== null) for (const node of [parsed].flat()) decorateTree(node, decorate);

  const escaping = p.logTop - logTop + diagnostics.length - diagnosticCount + hints.length - hintCount;
  const isKept = escaping <= MOST_KEPT_WHEN_DEEP || p.depth < DEEP;
  let findings: Findings | null = null;
  if (!isKept) entry |= State.Unique | State.Faulty;
  else if (diagnostics.length > diagnosticCount || hints.length > hintCount) {
    findings = { diagnostics: diagnostics.slice(diagnosticCount), hints: hints.slice(hintCount) };
    if (findings.diagnostics.length > 0 || findings.hints.some(isRepair)) entry |= State.Faulty;
    if (findings.diagnostics.some((found) => (found.related ?? found).start < start)) entry |= State.Unique;
  }
  // An enclosing cover grammar reads these, and statements have no such around them.
  const isCovered = Math.max(p.suspendAt, p.awaitNameAt, p.prototypeAt, p.coverAt) >= start;
  if (p.flaw !== null || p.deepest >= p.limit || (rule.kind >= ListKind.Members && (isGuided || isCovered))) {
    entry |= State.Unique;
  }
  if (pass.substitutes > substitutes) entry |= State.Partial;

  const exit = stateOf(p) | (pass.needsComma ? State.NeedsComma : 0);
  const entries = isKept && p.logTop > logTop ? p.log.slice(logTop, p.logTop) : null;
  const lists = pass.listTop > listTop ? pass.lists.slice(listTop, pass.listTop) : null;
  const item = new Item(p, start, entry, exit, parsed, entries, findings, lists);
  pass.listTop = listTop;
  lookAhead(p, reach);
  if (deepest > p.deepest) p.deepest = deepest;
  if (pass.sources.length > 0 && rule.kind !== ListKind.Values) adoptOldNode(pass, item, like);
  return item;
}

/** An item just before the edit is read again, for the token after it. If it ends as it did, it is the same node. */
function adoptOldNode(pass: Pass, item: Item, like: Signature): void {
  const [source] = pass.sources;
  const found = item.end <= source.edit.start ? findSlot(source, item.start, like) : null;
  if (found === null) return;
  const old = found[0][found[1]];
  const isValid = ((old.item.entry | item.entry) & State.Faulty) === 0;
  if (isValid && endOf(old) === item.end && ((old.item.exit ^ item.exit) & State.Newline & pass.cstMask) === 0) {
    item.shown = showSlot(old);
    pass.substitutes++;
  }
}
