/** The recorder of one pass: it writes that pass's records, and offers it those of earlier ones. */
import { emptyList, release } from '../ast/finished-list.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import type { Decorator } from '../grammar/decorate.ts';
import type { Recorder } from '../recovery/pass.ts';
import { beginHead, beginItem, endItem } from './items.ts';
import { beginList, createRecording, endList, type Recording } from './recording.ts';
import type { List, Slot } from './records.ts';
import { reuseItems } from './reuse.ts';
import type { Source } from './search.ts';
import { showSlots } from './show.ts';

export interface PassRecorder extends Recorder<Recording> {
  readonly sources: readonly Source[];
  readonly decorate: Decorator | null;
  /** The start and end of each stretch that was not read. */
  readonly reused: number[];
  /** Below `slotTop`: the items of the open lists. */
  readonly slots: Slot[];
  slotTop: number;
  /** Below `listTop`: the finished lists that no item has claimed yet. */
  readonly lists: List[];
  listTop: number;
  /** The lists whose arrays are stubs. */
  readonly stubs: Map<Node[], List>;
  /** Counts the places where the parser's nodes stand for others. */
  substitutes: number;
}

function unfold({ stubs }: PassRecorder, items: Node[]): Node[] {
  const list = stubs.get(items);
  return list === undefined ? items : showSlots(list.slots);
}

export function createRecorder(sources: readonly Source[], decorate: Decorator | null): PassRecorder {
  const recorder: PassRecorder = {
    createRecording: (list) => createRecording(recorder, list),
    beginList,
    reuseItems,
    beginItem,
    beginHead,
    endItem,
    endList,
    unfold: (items) => unfold(recorder, items),
    sources,
    decorate,
    reused: [],
    slots: emptyList(),
    slotTop: 0,
    lists: emptyList(),
    listTop: 0,
    stubs: new Map(),
    substitutes: 0,
  };
  return recorder;
}

/** Once the pass is over: the record of the program's statements, if it has any. */
export function closeRecorder({ slots, lists, listTop }: PassRecorder): List | null {
  const root = listTop > 0 ? lists[0] : null;
  release(slots);
  release(lists);
  return root;
}
