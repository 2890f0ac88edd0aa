/** Takes over the items of an earlier parse that still hold, and replays what escaped them. */

import { readsJsx } from '../build-flags.ts';
import { holdsStatements, ListKind } from '../grammar/lists.ts';
import { NESTING_LIMIT } from '../grammar/nesting.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { NO_FLOOR, scanChild } from '../lexer/jsx.ts';
import { lookAhead } from '../lexer/lexer.ts';
import { LOOK_BEHIND } from '../lexer/nearby-words.ts';
import { scan } from '../lexer/scan.ts';
import { moveClue, moveDiagnostic } from '../recovery/move.ts';
import { defersNames, replayNames } from './names.ts';
import { NO_ITEM } from './open-item.ts';
import type { Recording } from './recording.ts';
import { batchedIn, endOf, type List, type Slot, State, stateOf } from './records.ts';
import { findSlot, type Source } from './search.ts';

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

/** The indentation of the last item that a slot stands for. */
function lastIndentOf({ item }: Slot): number {
  return (batchedIn(item)?.slots.at(-1) ?? item).item.entry >> State.IndentShift;
}

/** Takes over as many items as still hold from the current token on, if any, and puts the scanner after them. */
function reuseRun(p: Parser, recording: Recording, source: Source): boolean {
  const { recorder, list } = recording;
  const { pass, floorIndent } = list;
  const found = findSlot(source, p.start, recording);
  if (found === null) return false;
  let { slots, index, changed } = found;
  if (recorder.slotTop === recording.slotBase && defersNames(p, recording, source, slots)) recording.soundSlots = slots;
  const { stretch } = found;
  const { delta } = stretch;
  let position = p.start - delta;
  let state = stateOf(p);
  let limit = stretch.end;
  for (const offset of source.changedRepairs) if (offset >= position && offset < limit) limit = offset;

  let exitState = -1;
  while (index < slots.length) {
    const slot = slots[index++];
    const { item } = slot;
    const { entry, findings } = item;
    const offset = slot.shift.offset;
    if (item.start + offset !== position) break;
    const isAtHome = !(changed & (entry & State.Faulty ? Context.Noted : item.contextRead));
    const fits = isAtHome && item.reach + offset <= limit && p.depth + item.height < NESTING_LIMIT;
    if (entry & State.Batch && (!fits || floorIndent >= 0)) {
      slots = (batchedIn(slot) as List).slots;
      index = 0;
      continue;
    }
    if (!fits || entry & State.Unique || (entry & ~State.Marks) !== state) break;
    if (state & State.Newline && state >> State.IndentShift <= floorIndent) break;
    // The list's loop has to see such an item first: it may be an `export` or a block that now ends the list.
    if (entry & State.Faulty && exitState >= 0 && state >> State.IndentShift < list.leastIndent) break;
    const mayLookBehind = findings !== null || entry & State.Faulty;
    if (mayLookBehind && stretch.start > 0 && position <= stretch.start + LOOK_BEHIND) break;

    const moved = offset + delta;
    const placed = stretch.move(slot);
    if (item.escaping !== null && recording.soundSlots === null) replayNames(p, placed, list.context);
    if (findings !== null) {
      for (const diagnostic of findings.raised) pass.raised.push(moveDiagnostic(diagnostic, moved));
      for (const clue of findings.clues) pass.clues.push(moveClue(clue, moved));
    }
    if (p.depth + item.height > p.deepest) p.deepest = p.depth + item.height;
    lookAhead(p, item.reach + moved);
    p.contextRead |= item.contextRead;
    recorder.slots[recorder.slotTop++] = placed;
    position = item.next + offset;
    exitState = item.exitState;
    if (exitState & State.NeedsComma) break;
    // The list's loop clears `afterError` at each new line.
    state = exitState & State.Newline ? exitState & ~State.AfterError : exitState;
  }
  if (exitState < 0) return false;

  recording.hasReused = true;
  list.needsComma = (exitState & State.NeedsComma) !== 0;
  recorder.reused.push(p.start, position + delta);
  const last = recorder.slots[recorder.slotTop - 1];
  list.lastIndent = lastIndentOf(last);
  p.lastEnd = endOf(last);
  p.token =
    readsJsx(p) && list.rule.kind === ListKind.Children
      ? scanChild(p, position + delta, NO_FLOOR)
      : scan(p, position + delta);
  p.newline = (exitState & State.Newline) !== 0;
  p.afterError = (exitState & State.AfterError) !== 0;
  if (exitState & State.NoOperator) p.operandEnd = p.start;
  p.indent = exitState >> State.IndentShift;
  return true;
}
