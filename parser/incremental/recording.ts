/** What the recorder keeps about an open list, and the record that it makes of the list at its end. */

import type { Node } from '../ast/generated/language-nodes.ts';
import type { Label } from '../early/labels.ts';
import { hasCommas, holdsStatements } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import type { OpenList } from '../recovery/open-list.ts';
import { sliceOf } from '../recovery/slice.ts';
import { withBatches } from './batches.ts';
import { settleNames } from './names.ts';
import { createOpenItem, NO_ITEM, type OpenItem } from './open-item.ts';
import type { PassRecorder } from './recorder.ts';
import type { List, Slot } from './records.ts';

/** Like its `OpenList`, one serves all the lists at a depth. */
export interface Recording {
  readonly recorder: PassRecorder;
  readonly list: OpenList;
  readonly item: OpenItem;
  labels: Label | null;
  /** Where its own start on the recorder's stack. */
  slotBase: number;
  hasReused: boolean;
  /** Where its own names start in the log. */
  logBase: number;
  /** What it held before, if the replay of its names waits for its end. */
  soundSlots: Slot[] | null;
  /** The parser's, before the list. */
  contextRead: Context;
  /** The recorder's count before the list. */
  substitutes: number;
}

export function createRecording(recorder: PassRecorder, list: OpenList): Recording {
  return {
    recorder,
    list,
    item: createOpenItem(),
    labels: null,
    slotBase: 0,
    hasReused: false,
    logBase: 0,
    soundSlots: null,
    contextRead: 0,
    substitutes: 0,
  };
}

export function beginList(p: Parser, recording: Recording): void {
  const { recorder } = recording;
  // No `break` or `continue` leads out of an expression.
  recording.labels = hasCommas(recording.list.rule) ? null : p.labels;
  recording.slotBase = recorder.slotTop;
  recording.hasReused = false;
  recording.contextRead = p.contextRead;
  recording.substitutes = recorder.substitutes;
  recording.item.start = NO_ITEM;
  recording.logBase = p.logTop;
  recording.soundSlots = null;
}

export function endList(p: Parser, recording: Recording, nodes: Node[]): void {
  const { rule, context } = recording.list;
  // The rest of a function body's context is its own.
  if ((context & Context.Level) === Context.BodyLevel && holdsStatements(rule)) {
    p.contextRead = recording.contextRead | (p.contextRead & Context.Home);
  }
  if (recording.recorder.slotTop > recording.slotBase) recordList(p, recording, nodes);
}

function recordList(p: Parser, recording: Recording, nodes: Node[]): void {
  const { recorder, labels, slotBase, soundSlots } = recording;
  const { rule, context } = recording.list;
  const whole: List = { rule, context, labels, slots: sliceOf(recorder.slots, slotBase, recorder.slotTop), nodes };
  const record = withBatches(whole, recorder.decorate !== null);
  if (soundSlots !== null) settleNames(p, recording, soundSlots, record);
  if (recording.hasReused || recorder.substitutes > recording.substitutes) {
    nodes.length = 0;
    recorder.substitutes++;
    recorder.stubs.set(nodes, record);
  }
  recorder.slotTop = slotBase;
  recorder.lists[recorder.listTop++] = record;
}
