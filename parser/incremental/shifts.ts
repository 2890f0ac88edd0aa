/** Moves slots without touching their items. Shifts add up, so no version refers to an older one. */
import type { Node } from '../ast/generated/language-nodes.ts';
import { type Item, type List, noShift, type Shift, type Slot, withSlots } from './records.ts';
import { shareCopies } from './sharing.ts';

/** The line on which the item started when it was parsed, or 0 without `loc`. */
export function firstLineOf({ nodes }: Item): number {
  return (Array.isArray(nodes) ? nodes[0] : nodes)?.loc?.start.line ?? 0;
}

class MovedSlot implements Slot {
  declare readonly item: Item;
  declare readonly shift: Shift;
  declare shown: Node | Node[] | null;
  declare movedLists: List[] | null;

  constructor(item: Item, shift: Shift) {
    this.item = item;
    this.shift = shift;
    this.shown = null;
    this.movedLists = null;
  }

  get lists(): List[] | null {
    const { item, shift } = this;
    if (this.movedLists === null && item.lists !== null) {
      const move = createMover(shift, firstLineOf(item));
      this.movedLists = item.lists.map((list) => withSlots(list, list.slots.map(move)));
      if (this.shown !== null) shareCopies(item.nodes, this.shown, this.movedLists);
    }
    return this.movedLists;
  }
}

export type Mover = (slot: Slot) => Slot;

/** Moves slots `by` a shift whose columns count on `line`. Neighbours that had one shift get one again. */
export function createMover(by: Shift, line: number): Mover {
  if (by.offset === 0 && by.lines === 0 && by.columns === 0) return (slot) => slot;
  let last = noShift;
  let lastSum: Shift = { offset: by.offset, lines: by.lines, columns: 0 };
  return ({ item, shift }) => {
    if (shift !== last) {
      last = shift;
      lastSum = { offset: shift.offset + by.offset, lines: shift.lines + by.lines, columns: shift.columns };
    }
    const isOnLine = by.columns !== 0 && firstLineOf(item) + shift.lines === line;
    return new MovedSlot(item, isOnLine ? { ...lastSum, columns: shift.columns + by.columns } : lastSum);
  };
}
