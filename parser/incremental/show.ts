/** Turns slots into the plain nodes that users see, with true positions, and no sooner than they are read. */

import type { Placed, Position, SourceLocation } from '../ast/base.ts';
import { keysOfType } from '../ast/fields.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { lastStartingBy } from '../text/search.ts';
import { Attached } from './attached.ts';
import { batchedIn, firstStartOf, type List, lastEndOf, noShift, type Shift, type Slot, State } from './records.ts';
import { firstLineOf } from './shifts.ts';

/** A list that spans fewer characters is quicker to copy than to put behind a getter, */
const SHORTEST_LAZY_LIST = 2048;
/** but the lists around an edit are made on every keystroke, and mostly stay unread. */
const SHORTEST_LAZY_LIST_AT_EDIT = 64;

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

export function showSlot(slot: Slot): Node | Node[] {
  if (slot.shown !== null) return slot.shown;
  const batched = batchedIn(slot);
  if (batched !== undefined) return showSlots(batched.slots);
  const { item, shift } = slot;
  const { nodes } = item;
  const isPartial = (item.entry & State.Partial) !== 0;
  if (shift === noShift && !isPartial) return nodes;
  // The slots inside would cost about as much as the nodes.
  const isCopiedWhole = !isPartial && slot.movedLists === null && item.end - item.start < SHORTEST_LAZY_LIST;
  const lists = isCopiedWhole ? null : slot.lists;
  const copies = copyNodes(Array.isArray(nodes) ? nodes : [nodes], lists, shift, firstLineOf(item));
  slot.shown = Array.isArray(nodes) ? copies : copies[0];
  return slot.shown;
}

export function showSlots(slots: Slot[]): Node[] {
  const nodes: Node[] = [];
  for (const slot of slots) {
    const shown = showSlot(slot);
    if (Array.isArray(shown)) for (const node of shown) nodes.push(node);
    else nodes.push(shown);
  }
  return nodes;
}

function showLazily(node: Node, key: string, list: List): void {
  const lazy: Lazy = { key, list, shown: null };
  new Attached(node, { lazy });
  Object.defineProperty(node, key, {
    enumerable: true,
    configurable: true,
    get: () => {
      lazy.shown ??= showSlots(list.slots);
      return lazy.shown;
    },
    set: (value: Node[]) => {
      lazy.shown = value;
    },
  });
}

function movePosition({ line, column }: Position, shift: Shift, firstLine: number): Position {
  return { line: line + shift.lines, column: line === firstLine ? column + shift.columns : column };
}

function holdsList({ start, end }: Node, lists: List[] | null): boolean {
  const last = lists?.[lastStartingBy(lists, end as number, firstStartOf)];
  return last !== undefined && firstStartOf(last) >= (start as number);
}

/**
 * Copies trees, moved by `shift`, down to the `lists` in them, without the fields that users have added. It takes no
 * stack, since flat chains make deep trees.
 */
export function copyNodes(roots: Node[], lists: List[] | null, shift: Shift, firstLine: number): Node[] {
  const listsByArray = lists && new Map<unknown, List>();
  for (const list of lists ?? []) listsByArray?.set(list.nodes, list);
  const shortestLazy = shift === noShift ? SHORTEST_LAZY_LIST_AT_EDIT : SHORTEST_LAZY_LIST;
  // Pairs of a node and its copy, which is still empty.
  const pending: object[] = [];
  const copyLater = (node: Node): Node => {
    // A node that has not moved needs a copy only for a list inside it.
    if (shift === noShift && !holdsList(node, lists)) return node;
    const { type } = node;
    // A third of all nodes are these, and a literal is the quickest copy.
    if ((type === 'IdentifierReference' || type === 'IdentifierName') && !node.loc && !node.meta) {
      const { name, start, end } = node as Placed<typeof node>;
      return { type, name, start: start + shift.offset, end: end + shift.offset };
    }
    const copy = {};
    pending.push(node, copy);
    return copy as Node;
  };

  const copies = roots.map(copyLater);
  while (pending.length > 0) {
    const copy = pending.pop() as Record<string, unknown>;
    const node = pending.pop() as Record<string, unknown>;
    const keys = keysOfType(node.type as Node['type']);
    for (const key in node) {
      const value = node[key];
      // Every node has these three, and a store by name is quicker than one by key.
      if (key === 'type') copy.type = value;
      else if (key === 'start') copy.start = (value as number) + shift.offset;
      else if (key === 'end') copy.end = (value as number) + shift.offset;
      else if (!keys.includes(key)) continue;
      else if (typeof value !== 'object' || value === null || key === 'meta' || key === 'diagnostics')
        copy[key] = value;
      else if (key === 'loc') {
        const { start, end } = value as SourceLocation;
        copy.loc = { start: movePosition(start, shift, firstLine), end: movePosition(end, shift, firstLine) };
      } else if (Array.isArray(value)) {
        const list = listsByArray?.get(value);
        if (list === undefined) copy[key] = value.map(copyLater);
        else if (lastEndOf(list) - firstStartOf(list) < shortestLazy) copy[key] = showSlots(list.slots);
        else showLazily(copy as unknown as Node, key, list);
      } else copy[key] = copyLater(value as Node);
    }
  }
  return copies;
}
