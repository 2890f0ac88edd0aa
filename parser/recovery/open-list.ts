import type { Node } from '../ast/generated/language-nodes.ts';
import { MISSING } from '../grammar/expect.ts';
import { hasCloser, hasCommas, holdsClauses, holdsStatements, ListKind, type ListRule } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import type { Context } from '../lexer/context.ts';
import { isRepaired, RepairKind } from '../lexer/repairs.ts';
import { next } from '../lexer/scan.ts';
import { Token, Trait } from '../lexer/token.ts';
import { ClueKind, MID_LINE, noteClue } from './clues.ts';
import { isAtCut } from './cuts.ts';
import { isAtLostBrace } from './lost-braces.ts';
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
  /** If it is a chain: the array in which the grammar hands over its items. */
  chain: Node[] | null;
  opener: number;
  /** The indentation of the opener's line, and the least that a closer may have: the opener may be on a later line. */
  indent: number;
  outerIndent: number;
  /** Items are indented further than this. */
  ownIndent: number;
  /** Whether the first item starts a line. */
  isTall: boolean;
  /** Clauses may be indented as their `switch` is. */
  startsWithClause: boolean;
  /** The least indentation of an item: more than the opener's, unless the list is a wrapper whose first item has less. */
  leastIndent: number;
  /** Whether its brace is missing or under repair, so that indentation decides where it ends. */
  isGuided: boolean;
  /** A line indented this much or less ends it. */
  floorIndent: number;

  /** Where its own nodes start on the pass's stack. */
  nodeBase: number;
  needsComma: boolean;
  isClosed: boolean;
  /** Whether it is a method's body that ends with the current item, where the next member starts. */
  isAtLastItem: boolean;
  /** Where the last item started. None may start there again. */
  lastStart: number;
  lastStartsLine: boolean;
  /** How many errors the pass had found by then. */
  raisedBefore: number;
  /** The indentation of that item, parsed or reused, if it is a statement or a member. */
  lastIndent: number;

  // As they were before the list.
  wasAfterError: boolean;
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
    chain: null,
    opener: 0,
    indent: 0,
    outerIndent: 0,
    ownIndent: 0,
    isTall: false,
    startsWithClause: false,
    leastIndent: 0,
    isGuided: false,
    floorIndent: 0,
    nodeBase: 0,
    needsComma: false,
    isClosed: false,
    isAtLastItem: false,
    lastStart: 0,
    lastStartsLine: false,
    raisedBefore: 0,
    lastIndent: 0,
    wasAfterError: false,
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
  if (p.token === Token.LeftBrace || (closer === Token.RightBrace && p.token === Token.Semicolon)) return false;
  // A list around it that has more on this line needs a closer too.
  const { openLists, openCount } = p.recovery as Pass;
  const outer = openLists[openCount - 1];
  const others = Number(closer === Token.RightBrace && outer?.rule.closer === closer && !outer.lastStartsLine);
  if (p.token === closer) return others === 0 || distanceToCloser(p, closer) > 0;
  return distanceToCloser(p, closer, others) > 0;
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
  const isDoubted = opener === MISSING || (p.repairs.length > 0 && isRepaired(p, RepairKind.Indentation, opener));
  const isGuided = isDoubted && hasCloser(rule) && (rule.closer === Token.RightBrace || opener !== MISSING);
  const isFlat = p.newline && p.indent <= indent;
  const ownIndent = isFlat ? outerIndent : indent;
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
  list.startsWithClause = (p.token & rule.starts & Trait.Clause) !== 0;
  list.leastIndent = isFlat ? p.indent : indent + 1;
  list.isGuided = isGuided;
  if (isGuided) list.floorIndent = isFlat && opener !== MISSING ? p.indent - 1 : ownIndent;
  else list.floorIndent = rule.kind === ListKind.ClauseBody ? clauseFloor : -1;
  list.nodeBase = pass.nodeTop;
  list.needsComma = list.isClosed = list.isAtLastItem = false;
  list.lastStart = -1;
  list.lastIndent = indent + 1;
  list.wasAfterError = p.afterError;
  list.unsettled = p.unsettled;
  list.coverAt = p.coverAt;
  list.itemIndent = itemIndent;
  list.clauseFloor = clauseFloor;
  if (!hasCommas(rule)) p.unsettled = null;
  if (holdsClauses(rule)) pass.clauseFloor = list.floorIndent;
  pass.recorder.beginList(p, list.recording);
  return list;
}

/** Notes a closer that may be another list's, going by indentation. */
function noteMismatch(p: Parser, list: OpenList): void {
  const { rule, ownIndent, isClosed, isTall } = list;
  const isAligned = isClosed && (p.newline ? p.indent === list.indent || p.indent === list.outerIndent : !isTall);
  // A list that lacks its closer may take one that fits, from a neighbour or a wrapper. Its last item does not fit.
  const endsFlat = p.newline && list.lastIndent <= ownIndent && !hasCommas(rule) && !list.startsWithClause;
  if ((isAligned && !endsFlat) || isAtCut(p)) return;
  const isWrapper = list.leastIndent <= ownIndent && holdsStatements(rule);
  const found = !isClosed ? -1 : p.newline ? p.indent : MID_LINE;
  noteClue(p, isWrapper ? ClueKind.Wrapper : ClueKind.Mismatch, list.opener, ownIndent, found);
}

function takeCloser(p: Parser, list: OpenList): void {
  const { opener, indent, isClosed, isTall } = list;
  if (!isClosed && opener !== MISSING)
    noteClue(p, list.isGuided ? ClueKind.Unclosed : ClueKind.LeftOpen, opener, indent, -1);
  if (
    !list.isGuided &&
    (list.rule.closer === Token.RightBrace || ((isTall || (isClosed && p.newline)) && opener !== MISSING))
  )
    noteMismatch(p, list);
  if (list.rule.closer === Token.RightBrace && isAtLostBrace(p)) {
    next(p);
    p.afterError = list.wasAfterError;
    return;
  }
  if (isClosed) next(p);
  else if (p.token === Token.End) p.lastEnd = p.start;
  // What follows the closer on its line may still belong to a mistake before the list.
  p.afterError = isClosed ? list.wasAfterError || (p.afterError && !isTall) : !list.isAtLastItem;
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
  pass.recorder.endList(p, list.recording, items);
  return items;
}
