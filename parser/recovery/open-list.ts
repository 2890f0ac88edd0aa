import type { Node } from '../ast/generated/language-nodes.ts';
import { MISSING } from '../grammar/expect.ts';
import { hasCloser, hasCommas, holdsClauses, ListKind, type ListRule } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import type { Context } from '../lexer/context.ts';
import { next } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { HintKind, noteHint } from './hints.ts';
import type { Pass } from './pass.ts';
import { distanceToCloser } from './resync.ts';
import { sliceOf } from './slice.ts';

/** A list that recovery is in the middle of. It is on the heap, so that recovery nests as deep as a strict parse. */
export interface OpenList {
  rule: ListRule<Node>;
  context: Context;
  readonly pass: Pass;
  /** What the pass's recorder keeps about it. */
  recording: unknown;
  opener: number;
  /** The indentation of the opener's line, and the least that a closer may have: the opener may be on a later line. */
  indent: number;
  outerIndent: number;
  /** Items are indented further than this. */
  ownIndent: number;
  /** Whether the first item starts a line. */
  isTall: boolean;
  /** Whether its brace is missing or under repair, so that indentation decides where it ends. */
  isGuided: boolean;
  /** A line indented this much or less ends it. */
  floorIndent: number;

  /** Where its own nodes start on the pass's stack. */
  nodeBase: number;
  needsComma: boolean;
  isClosed: boolean;
  /** Where the last item started. None may start there again. */
  lastStart: number;

  // As they were before the list.
  wasQuiet: boolean;
  unsettled: Parser['unsettled'];
  coverAt: number;
  itemIndent: number;
  clauseFloor: number;
}

function createOpenList(pass: Pass): OpenList {
  const list: OpenList = {
    rule: null as never,
    context: 0,
    pass,
    recording: null,
    opener: 0,
    indent: 0,
    outerIndent: 0,
    ownIndent: 0,
    isTall: false,
    isGuided: false,
    floorIndent: 0,
    nodeBase: 0,
    needsComma: false,
    isClosed: false,
    lastStart: 0,
    wasQuiet: false,
    unsettled: null,
    coverAt: 0,
    itemIndent: 0,
    clauseFloor: 0,
  };
  list.recording = pass.recorder.createRecording(list);
  return list;
}

/** Whether a list whose opener is missing is there all the same. */
function isImplied(p: Parser, { closer }: ListRule<Node>, indent: number): boolean {
  if (p.newline) return closer === Token.RightBrace && p.indent + Number(p.token === closer) > indent;
  return p.token === closer || (p.token !== Token.LeftBrace && distanceToCloser(p, closer) > 0);
}

export function openList(
  p: Parser,
  context: Context,
  rule: ListRule<Node>,
  opener: number,
  indent: number,
): OpenList | null {
  const pass = p.recovery as Pass;
  const { itemIndent, clauseFloor } = pass;
  const outerIndent = Math.min(indent, itemIndent);
  if (opener === MISSING && !isImplied(p, rule, outerIndent)) return null;
  const isRepaired = opener === MISSING || (p.repairs.length > 0 && p.repairs.includes(opener));
  const isGuided =
    isRepaired &&
    hasCloser(rule) &&
    (rule.closer === Token.RightBrace || ((p.hasTypes || p.hasJsx) && opener !== MISSING));
  const ownIndent = p.newline && p.indent <= indent ? outerIndent : indent;
  // One object serves all the lists at a depth. A new one for each would be most of what recovery allocates.
  let list = pass.openLists[pass.openCount++];
  if (list === undefined) {
    list = createOpenList(pass);
    pass.openLists.push(list);
  }
  list.rule = rule;
  list.context = context;
  list.opener = opener;
  list.indent = indent;
  list.outerIndent = outerIndent;
  list.ownIndent = ownIndent;
  list.isTall = p.newline;
  list.isGuided = isGuided;
  list.floorIndent = isGuided ? ownIndent : rule.kind === ListKind.ClauseBody ? clauseFloor : -1;
  list.nodeBase = pass.nodeTop;
  list.needsComma = list.isClosed = false;
  list.lastStart = -1;
  list.wasQuiet = p.quiet;
  list.unsettled = p.unsettled;
  list.coverAt = p.coverAt;
  list.itemIndent = itemIndent;
  list.clauseFloor = clauseFloor;
  if (!hasCommas(rule)) p.unsettled = null;
  if (holdsClauses(rule)) pass.clauseFloor = list.floorIndent;
  pass.recorder.beginList(p, list.recording);
  return list;
}

function takeCloser(p: Parser, list: OpenList): void {
  const { opener, indent, isClosed, isTall } = list;
  if (list.isGuided) {
    if (!isClosed && opener !== MISSING) noteHint(p, HintKind.Unclosed, opener, indent, -1);
  } else if (list.rule.closer === Token.RightBrace || ((p.hasTypes || p.hasJsx) && isTall && opener !== MISSING)) {
    const isAligned = isClosed && (p.newline ? p.indent === indent || p.indent === list.outerIndent : !isTall);
    if (!isAligned) noteHint(p, HintKind.Mismatch, opener, list.ownIndent, isClosed && p.newline ? p.indent : -1);
  }
  if (isClosed) next(p);
  else if (p.token === Token.End) p.lastEnd = p.start;
  // What follows the closer on its line may still belong to a mistake before the list.
  p.quiet = !isClosed || list.wasQuiet || (p.quiet && !isTall);
}

/** Takes the closer, and gives the array that stands for the list. */
export function closeList(p: Parser, list: OpenList): Node[] {
  const { pass, rule, nodeBase } = list;
  const items = sliceOf(pass.nodes, nodeBase, pass.nodeTop);
  pass.openCount--;
  pass.nodeTop = nodeBase;
  p.operandEnd = -1;
  pass.itemIndent = list.itemIndent;
  pass.clauseFloor = list.clauseFloor;
  if (!hasCommas(rule)) {
    p.unsettled = list.unsettled;
    p.coverAt = list.coverAt;
  }
  if (hasCloser(rule)) takeCloser(p, list);
  pass.recorder.endList(list.recording, items);
  return items;
}
