/** Ties neighbours in a long list into batches, so that an update passes many of them in one step. */
import type { Entry, Kind } from '../early/declarations.ts';
import { endOf, Item, type List, type Slot, State, startOf, withSlots } from './records.ts';
import { showSlot } from './show.ts';

const BATCH_LENGTH = 16;

export function moveEntry(entry: Entry, offset: number, kind: Kind = entry.kind): Entry {
  return offset === 0 && kind === entry.kind
    ? entry
    : { word: entry.word, kind, start: entry.start + offset, end: entry.end + offset };
}

function nextOf({ item, shift }: Slot): number {
  return item.next + shift.offset;
}

function tie(list: List, slots: Slot[], hasLines: boolean): Item {
  const [first] = slots;
  const last = slots[BATCH_LENGTH - 1];
  const escaping: Entry[] = [];
  let reach = 0;
  let height = 0;
  let contextRead = 0;
  for (const { item, shift } of slots) {
    reach = Math.max(reach, item.reach + shift.offset);
    height = Math.max(height, item.height);
    contextRead |= item.contextRead;
    for (const entry of item.escaping ?? []) escaping.push(moveEntry(entry, shift.offset));
  }
  // Its nodes only tell its first line.
  const nodes = hasLines ? showSlot(first) : [];
  const entry = first.item.entry | State.Batch;
  return new Item(
    startOf(first),
    endOf(last),
    nextOf(last),
    reach,
    entry,
    last.item.exitState,
    height,
    contextRead,
    nodes,
    escaping,
    null,
    [withSlots(list, slots)],
  );
}

/** Only items that are reused on the same terms, one straight after another, are tied. */
export function withBatches(list: List, hasLines: boolean): List {
  if (list.slots.length < 2 * BATCH_LENGTH) return list;
  const slots: Slot[] = [];
  let runLength = 0;
  let next = -1;
  for (const slot of list.slots) {
    const isPlain = !(slot.item.entry & (State.Unique | State.Faulty | State.Batch)) && slot.item.findings === null;
    runLength = isPlain ? (startOf(slot) === next ? runLength : 0) + 1 : 0;
    next = nextOf(slot);
    slots.push(slot);
    if (runLength < BATCH_LENGTH) continue;
    slots.push(tie(list, slots.splice(-BATCH_LENGTH), hasLines));
    runLength = 0;
  }
  return withSlots(list, slots);
}
