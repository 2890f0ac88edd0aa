/**
 * The one way to backtrack. An attempt reads ahead strictly, with no hooks and no recovery, and always comes back: all
 * that it leaves is a verdict, by which the grammar then reads the text for good. Verdicts are remembered by offset, so
 * nested attempts take linear time.
 */

import { Context } from '../../lexer/context.ts';
import { lookAhead } from '../../lexer/lexer.ts';
import { next, TOKEN_MARGIN } from '../../lexer/scan.ts';
import type { ArrowHead } from '../functions/arrows.ts';
import { descend, NESTING_LIMIT, Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { Abort } from './abort.ts';

export const enum Verdict {
  No,
  Yes,
  /** Type arguments that a call or a template follows. */
  Call,
  TooDeep,
}

/** What the attempts of one parse have found. */
export interface Attempts {
  readonly verdicts: Map<number, Verdict>;
  /** Where the bodies of arrow functions end, or `FAILED`. */
  readonly bodyEnds: Map<number, number>;
  /** The `<` operators whose right operands an attempt has begun, and not finished. */
  readonly openComparisons: Set<number>;
  /** The tags that were still open where an attempt at an element failed. */
  readonly unclosedTags: Set<number>;
  /** The furthest that any has looked, and the deepest that any has been. */
  reach: number;
  deepest: number;
}

const FAILED = -1;

/** All that a production may change, but for `reach` and `deepest`: what was looked at counts for updates. */
// biome-ignore format: a plain list
type Mark = Pick<Parser,
  | 'hooks' | 'recovery' | 'raised' | 'isLooking' | 'token' | 'start' | 'end' | 'newline' | 'indent' | 'word' | 'value'
  | 'tokenError' | 'textEnd' | 'octalAt' | 'watching' | 'lastEnd' | 'afterError' | 'logTop' | 'labels' | 'depth' | 'operandEnd'
  | 'suspendAt' | 'awaitNameAt' | 'hasTrailingComma' | 'prototypeAt' | 'coverAt' | 'unsettled' | 'openTag' | 'tagsReadAt'
>;

// biome-ignore format: a plain list
function mark(p: Parser): Mark {
  const {
    hooks, recovery, raised, isLooking, token, start, end, newline, indent, word, value, tokenError, textEnd, octalAt, watching,
    lastEnd, afterError, logTop, labels, depth, operandEnd, suspendAt, awaitNameAt, hasTrailingComma, prototypeAt, coverAt,
    unsettled, openTag, tagsReadAt,
  } = p;
  return {
    hooks, recovery, raised, isLooking, token, start, end, newline, indent, word, value, tokenError, textEnd, octalAt, watching,
    lastEnd, afterError, logTop, labels, depth, operandEnd, suspendAt, awaitNameAt, hasTrailingComma, prototypeAt, coverAt,
    unsettled, openTag, tagsReadAt,
  };
}

/** `Object.assign` would do, but takes longer than most attempts. */
function rewind(p: Parser, to: Mark): void {
  p.hooks = to.hooks;
  p.recovery = to.recovery;
  p.raised = to.raised;
  p.isLooking = to.isLooking;
  p.token = to.token;
  p.start = to.start;
  p.end = to.end;
  p.newline = to.newline;
  p.indent = to.indent;
  p.word = to.word;
  p.value = to.value;
  p.tokenError = to.tokenError;
  p.textEnd = to.textEnd;
  p.octalAt = to.octalAt;
  p.watching = to.watching;
  p.lastEnd = to.lastEnd;
  p.afterError = to.afterError;
  p.logTop = to.logTop;
  p.labels = to.labels;
  p.depth = to.depth;
  p.operandEnd = to.operandEnd;
  p.suspendAt = to.suspendAt;
  p.awaitNameAt = to.awaitNameAt;
  p.hasTrailingComma = to.hasTrailingComma;
  p.prototypeAt = to.prototypeAt;
  p.coverAt = to.coverAt;
  p.unsettled = to.unsettled;
  p.openTag = to.openTag;
  p.tagsReadAt = to.tagsReadAt;
}

export function attemptsOf(p: Parser): Attempts {
  p.attempts ??= {
    verdicts: new Map(),
    bodyEnds: new Map(),
    openComparisons: new Set(),
    unclosedTags: new Set(),
    reach: 0,
    deepest: 0,
  };
  return p.attempts;
}

/** An early error says nothing about which reading is meant, so it is collected and dropped. */
function begin(p: Parser): Mark {
  const before = mark(p);
  p.hooks = p.recovery = p.unsettled = null;
  p.raised = [];
  p.isLooking = true;
  return before;
}

function finish(p: Parser, before: Mark, verdict: Verdict): Verdict {
  const attempts = attemptsOf(p);
  lookAhead(p, p.end + TOKEN_MARGIN);
  attempts.reach = Math.max(attempts.reach, p.reach);
  attempts.deepest = Math.max(attempts.deepest, p.deepest);
  rewind(p, before);
  p.layout?.forget(p.start);
  attempts.verdicts.set(p.start, verdict);
  return verdict;
}

/** For updates, whoever relies on what attempts have found has looked as far and been as deep. */
function relyOnAttempts(p: Parser): void {
  const { reach, deepest } = attemptsOf(p);
  lookAhead(p, reach);
  p.contextRead |= Context.Suspends | Context.Home;
  if (deepest > p.deepest) p.deepest = deepest;
}

export type Attempt = (p: Parser, context: Context) => Verdict;

/** Runs the attempt that starts at the current token. A syntax error in it means no. */
export function lookPast(p: Parser, context: Context, attempt: Attempt): Verdict {
  const known = attemptsOf(p).verdicts.get(p.start);
  if (known !== undefined) {
    relyOnAttempts(p);
    return known;
  }
  const before = begin(p);
  try {
    descend(p, Weight.Attempt);
    return finish(p, before, attempt(p, context));
  } catch (error) {
    if (error !== Abort.Mismatch && error !== Abort.TooDeep) throw error;
    return finish(p, before, error === Abort.TooDeep ? Verdict.TooDeep : Verdict.No);
  }
}

/** What is too deep to tell is too deep to parse. Recovery then skips it, so the current token is another. */
export function isYes(p: Parser, verdict: Verdict): boolean {
  if (verdict !== Verdict.TooDeep) return verdict !== Verdict.No;
  descend(p, NESTING_LIMIT + 1);
  p.depth -= NESTING_LIMIT + 1;
  return false;
}

/** Notes what an attempt at `start` would find, for one that has passed there on its own way. */
export function remember(p: Parser, start: number, verdict: Verdict): void {
  attemptsOf(p).verdicts.set(start, verdict);
}

/** In an attempt, at a `=>`: passes a body that another attempt has read. `a ? (b) : c => d` has one in both readings. */
export function skipKnownBody(p: Parser, context: Context, head: ArrowHead): boolean {
  const { bodyEnds } = attemptsOf(p);
  const variant = Number(head.isAsync) + (context & Context.NoIn ? 2 : 0) + (context & Context.Consequent ? 4 : 0);
  head.bodyKey = p.start * 8 + variant;
  const end = bodyEnds.get(head.bodyKey);
  if (end === undefined) {
    bodyEnds.set(head.bodyKey, FAILED);
    return false;
  }
  relyOnAttempts(p);
  if (end === FAILED) throw Abort.Mismatch;
  p.end = p.operandEnd = end;
  next(p);
  return true;
}

/** In an attempt, at an operator `<`: each attempt around `f<{[f<{[…` would else read on to the same error again. */
export function beginComparison(p: Parser): void {
  const { openComparisons } = attemptsOf(p);
  if (openComparisons.has(p.start)) {
    relyOnAttempts(p);
    throw Abort.Mismatch;
  }
  openComparisons.add(p.start);
}

export function endComparison(p: Parser, operatorStart: number): void {
  attemptsOf(p).openComparisons.delete(operatorStart);
}

export function rememberBody(p: Parser, { bodyKey }: ArrowHead): void {
  attemptsOf(p).bodyEnds.set(bodyKey as number, p.lastEnd);
}
