/** Finds the items of an earlier parse that still hold, and replays what escaped them. */

import type { Node } from '../ast/generated/language-nodes.ts';
import { kindOfFunction } from '../grammar/functions/functions.ts';
import { holdsStatements, ListKind, type ListRule } from '../grammar/lists.ts';
import { NESTING_LIMIT } from '../grammar/nesting.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { NO_FLOOR, scanChild } from '../lexer/jsx.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { LOOK_BEHIND } from '../lexer/nearby-words.ts';
import { scan } from '../lexer/scan.ts';
import { moveDiagnostic, moveHint } from '../recovery/move.ts';
import { type Entry, Kind } from '../scope/declarations.ts';
import { areSameLabels } from '../scope/labels.ts';
import { lastStartingBy } from '../text/search.ts';
import { moveEntry } from './bundles.ts';
import { NO_ITEM } from './open-item.ts';
import type { Recording } from './recording.ts';
import { bundledIn, endOf, firstStartOf, type List, lastEndOf, type Slot, State, startOf, stateOf } from './records.ts';
import type { Mover } from './shifts.ts';

/** The characters from `start` to `oldEnd` became those up to `newEnd`. */
export interface Edit {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
  readonly move: Mover;
}

/** An earlier parse, of the text before `edit`. */
export interface Source {
  /** Its root list, and those down to the last one searched. Starting there keeps a search short in deep nesting. */
  readonly path: List[];
  readonly edit: Edit;
  /** Where its repairs differ from those of the parse under way, in its own offsets. */
  readonly changedRepairs: readonly number[];
}

/** Past the end of any text, and still a small integer. */
export const NOWHERE = 0x3fffffff;

/** Not at its start, where a chain begins together with the statement around it. */
function spans(list: List, offset: number): boolean {
  return firstStartOf(list) < offset && offset < lastEndOf(list);
}

/** A statement reads the same in a program, a body, a block and a clause, but for the context. */
function isAlike(old: ListRule<Node>, rule: ListRule<Node>): boolean {
  return old === rule || (holdsStatements(rule) && old.parseItem === rule.parseItem);
}

export interface Found {
  readonly slots: Slot[];
  readonly index: number;
  /** The bits in which the context of its list differs. */
  readonly changed: Context;
}

/** The slot that stood where the offset `at` of the new text is, in a list like this one. */
export function findSlot({ path, edit }: Source, at: number, like: Recording): Found | null {
  if (at >= edit.start && at < edit.newEnd) return null;
  const offset = at < edit.start ? at : at - edit.newEnd + edit.oldEnd;
  while (path.length > 1 && !spans(path[path.length - 1], offset)) path.pop();
  for (let list = path.at(-1); list !== undefined; ) {
    const { slots } = list;
    const index = lastStartingBy(slots, offset, startOf);
    if (index < 0 || offset >= endOf(slots[index])) break;
    if (startOf(slots[index]) === offset && isAlike(list.rule, like.list.rule)) {
      let changed = list.context ^ like.list.context;
      if (list.rule !== like.list.rule) changed |= Context.Level;
      if (!areSameLabels(list.labels, like.labels)) changed |= Context.Jumps;
      return changed & ~Context.Noted ? null : { slots, index, changed };
    }
    const { lists }: Slot = slots[index];
    list = lists?.[lastStartingBy(lists, offset, firstStartOf)];
    if (list !== undefined) path.push(list);
  }
  return null;
}

export function reuseItems(p: Parser, recording: Recording): boolean {
  const { sources } = recording.recorder;
  if (sources.length === 0 || !canReuse(p, recording)) return false;
  for (const source of sources) if (reuseRun(p, recording, source)) return true;
  return false;
}

function canReuse(p: Parser, { list, item }: Recording): boolean {
  if (item.start !== NO_ITEM || p.watching) return false;
  return list.isGuided ? holdsStatements(list.rule) : list.rule.kind !== ListKind.Names;
}

/** A function's name may be of another kind than in the context where it was parsed. */
function replayNames(p: Parser, names: Entry[], offset: number, context: Context): void {
  const { log } = p;
  let top = p.logTop;
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    let { kind } = name;
    if (kind & Kind.OfFunction) kind = kindOfFunction(context, (kind & Kind.OfPlainFunction) !== 0);
    log[top++] = moveEntry(name, offset, kind);
  }
  p.logTop = top;
}

/** The indentation of the last item that a slot stands for. */
function lastIndentOf({ item }: Slot): number {
  return (bundledIn(item)?.slots.at(-1) ?? item).item.entry >> State.IndentShift;
}

/** Takes over as many items as still hold from the current token on, if any, and puts the scanner after them. */
function reuseRun(p: Parser, recording: Recording, source: Source): boolean {
  const { recorder, list } = recording;
  const { pass, floorIndent } = list;
  const found = findSlot(source, p.start, recording);
  if (found === null) return false;
  let { slots, index, changed } = found;
  const { edit, changedRepairs } = source;
  const isBefore = p.start < edit.start;
  const delta = isBefore ? 0 : edit.newEnd - edit.oldEnd;
  let position = p.start - delta;
  let state = stateOf(p);
  let limit = isBefore ? edit.start : NOWHERE;
  for (const offset of changedRepairs) if (offset >= position && offset < limit) limit = offset;

  let exitState = -1;
  while (index < slots.length) {
    const slot = slots[index++];
    const { item } = slot;
    const { entry, escaping, findings } = item;
    const offset = slot.shift.offset;
    if (item.start + offset !== position) break;
    const isAtHome = !(changed & (entry & State.Faulty ? Context.Noted : item.contextRead));
    const fits = isAtHome && item.reach + offset <= limit && p.depth + item.height < NESTING_LIMIT;
    if (entry & State.Bundle && (!fits || floorIndent >= 0)) {
      slots = (bundledIn(slot) as List).slots;
      index = 0;
      continue;
    }
    if (!fits || entry & State.Unique || (entry & ~State.Marks) !== state) break;
    if (state & State.Newline && state >> State.IndentShift <= floorIndent) break;
    // The list's loop has to see such an item first: it may be an `export` that now ends the list.
    if (entry & State.Faulty && exitState >= 0 && state >> State.IndentShift < list.leastIndent) break;
    const mayLookBehind = findings !== null || entry & State.Faulty;
    if (mayLookBehind && !isBefore && position <= edit.oldEnd + LOOK_BEHIND && edit.oldEnd > 0) break;

    const moved = offset + delta;
    if (escaping !== null) replayNames(p, escaping, moved, list.context);
    if (findings !== null) {
      for (const diagnostic of findings.raised) pass.raised.push(moveDiagnostic(diagnostic, moved));
      for (const hint of findings.hints) pass.hints.push(moveHint(hint, moved));
    }
    if (p.depth + item.height > p.deepest) p.deepest = p.depth + item.height;
    lookAhead(p, item.reach + moved);
    p.contextRead |= item.contextRead;
    recorder.slots[recorder.slotTop++] = isBefore ? slot : edit.move(slot);
    position = item.next + offset;
    exitState = item.exitState;
    if (exitState & State.NeedsComma) break;
    // The list's loop ends the quiet at each new line.
    state = exitState & State.Newline ? exitState & ~State.Quiet : exitState;
  }
  if (exitState < 0) return false;

  recording.hasReused = true;
  list.needsComma = (exitState & State.NeedsComma) !== 0;
  recorder.reused.push(p.start, position + delta);
  const last = recorder.slots[recorder.slotTop - 1];
  list.lastIndent = lastIndentOf(last);
  p.lastEnd = endOf(last);
  p.token =
    p.hasJsx && list.rule.kind === ListKind.Children
      ? scanChild(p, position + delta, NO_FLOOR)
      : scan(p, position + delta);
  p.newline = (exitState & State.Newline) !== 0;
  p.quiet = (exitState & State.Quiet) !== 0;
  if (exitState & State.NoOperator) p.operandEnd = p.start;
  p.indent = exitState >> State.IndentShift;
  return true;
}
