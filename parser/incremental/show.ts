/** Turns slots into the plain nodes that users see, with true positions, and no sooner than they are read. */

import type { Position } from '../ast/base.ts';
import { type Fields, holdsChildren } from '../ast/children.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { lastStartingBy } from '../text/search.ts';
import { Attached } from './attached.ts';
import { bundledIn, firstStartOf, type List, lastEndOf, noShift, type Shift, type Slot, State } from './records.ts';
import { firstLineOf } from './shifts.ts';

/** A list that spans fewer characters is quicker to copy than to put behind a getter. */
const SHORTEST_LAZY_LIST = 256;

/** Attached to a node that shows a list through a getter. */
export interface Lazy {
  readonly key: string;
  readonly list: List;
  /** Once read or assigned. */
  shown: Node[] | null;
}

/** What is attached to a node: a root may have both. */
export interface Hidden<Memory = unknown> {
  lazy?: Lazy;
  memory?: Memory;
}

export function hiddenIn<Memory>(node: Node): Hidden<Memory> | undefined {
  return Attached.to(node) as Hidden<Memory> | undefined;
}

/** The slots that a bundle stands for, or else the slot itself. */
export function slotsIn(slot: Slot): Slot[] {
  return bundledIn(slot)?.slots ?? [slot];
}

export function showSlot(slot: Slot): Node | Node[] {
  if (slot.shown !== null) return slot.shown;
  const bundled = bundledIn(slot);
  if (bundled !== undefined) return showList(bundled);
  const { item, shift } = slot;
  const { nodes } = item;
  if (shift === noShift && !(item.entry & State.Partial)) return nodes;
  const copies = copyNodes(Array.isArray(nodes) ? nodes : [nodes], slot.lists, shift, firstLineOf(item));
  slot.shown = Array.isArray(nodes) ? copies : copies[0];
  return slot.shown;
}

export function showList({ slots }: List): Node[] {
  return slots.flatMap(showSlot);
}

function showLazily(node: Node, key: string, list: List): void {
  const lazy: Lazy = { key, list, shown: null };
  new Attached(node, { lazy });
  Object.defineProperty(node, key, {
    get: () => {
      lazy.shown ??= showList(list);
      return lazy.shown;
    },
    set: (value: Node[]) => {
      lazy.shown = value;
    },
  });
}

/** Copies trees, moved by `shift`, down to the `lists` in them. It takes no stack, since flat chains make deep trees. */
export function copyNodes(roots: Node[], lists: List[] | null, shift: Shift, firstLine: number): Node[] {
  const listsByArray = lists && new Map(lists.map((list) => [list.nodes, list]));
  const pending: Node[] = [];
  const move = ({ line, column }: Position): Position => ({
    line: line + shift.lines,
    column: line === firstLine ? column + shift.columns : column,
  });
  const copyOne = (node: Node): Node => {
    // A node that has not moved needs a copy only for a list inside it.
    const last = shift === noShift && lists?.[lastStartingBy(lists, node.end as number, firstStartOf)];
    if (last === undefined || (last && firstStartOf(last) < (node.start as number))) return node;
    const copy = { ...node } as Required<Node>;
    copy.start += shift.offset;
    copy.end += shift.offset;
    if (node.loc) copy.loc = { start: move(node.loc.start), end: move(node.loc.end) };
    pending.push(copy as Node);
    return copy as Node;
  };

  const copies = roots.map(copyOne);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const fields = node as unknown as Fields;
    for (const key of Object.keys(node)) {
      if (!holdsChildren(node, key)) continue;
      const child = fields[key];
      if (!Array.isArray(child)) {
        fields[key] = copyOne(child);
        continue;
      }
      const list = listsByArray?.get(child);
      if (list === undefined) fields[key] = child.map(copyOne);
      else if (lastEndOf(list) - firstStartOf(list) < SHORTEST_LAZY_LIST) {
        fields[key] = showList(list);
      } else showLazily(node, key, list);
    }
  }
  return copies;
}
