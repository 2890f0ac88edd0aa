/** Visits a list of statements or members, and leaves the long ones that updates reuse to summaries of their own. */
import { batchedIn, endOf, firstStartOf, type List, lastEndOf, type Slot, startOf } from '../../incremental/records.ts';
import { hiddenIn, showSlot } from '../../incremental/show.ts';
import { lastStartingBy } from '../../text/search.ts';
import { type AnyNode, type Collector, noteUnfinished, visit, visitAll } from './collector.ts';

/** Fewer characters than this are visited again sooner than a summary of them is made and used. */
const SHORTEST_PART = 512;

/** Never a batch, whose list has the array of the whole list but only some of its slots. */
function slotAt({ slots }: List, offset: number): Slot {
  const slot = slots[lastStartingBy(slots, offset, startOf)];
  const batched = batchedIn(slot);
  return batched === undefined ? slot : slotAt(batched, offset);
}

/** Goes down the records, from `lists` towards the first of `nodes`. */
function findRecord(lists: List[] | null, nodes: readonly AnyNode[]): List | undefined {
  const { start } = nodes[0];
  while (lists !== null) {
    const list: List | undefined = lists[lastStartingBy(lists, start, firstStartOf)];
    if (list === undefined || list.nodes === nodes) return list;
    lists = slotAt(list, start).lists;
  }
  return undefined;
}

function childrenOf(node: AnyNode, key: string): AnyNode[] {
  return Reflect.get(node, key);
}

function recordOf(c: Collector, node: AnyNode, key: string): List | undefined {
  if (c.records === null || node.end - node.start < SHORTEST_PART) return undefined;
  const lazy = hiddenIn(node)?.lazy;
  if (lazy?.key === key) return lazy.list;
  const nodes = childrenOf(node, key);
  return nodes.length === 0 ? undefined : findRecord(c.records.lists, nodes);
}

export function visitSlots(c: Collector, slots: readonly Slot[]): void {
  for (const slot of slots) {
    if (batchedIn(slot.item) || endOf(slot) - startOf(slot) >= SHORTEST_PART) c.partSlots.push([slot, c.scope]);
    else visit(c, showSlot(slot) as AnyNode);
  }
}

/** Returns where the last of them ends. */
export function visitList(c: Collector, node: AnyNode, key: 'leafs' | 'elements' | 'clauses'): number | undefined {
  const record = recordOf(c, node, key);
  if (record !== undefined) {
    visitSlots(c, record.slots);
    return lastEndOf(record);
  }
  const children = childrenOf(node, key);
  visitAll(c, children);
  return children.at(-1)?.end;
}

/** The same for a list in braces, whose node ends with the closing one unless that is missing. */
export function visitBraced(c: Collector, node: AnyNode, key: 'leafs' | 'elements' | 'clauses'): void {
  const lastEnd = visitList(c, node, key);
  if (lastEnd === node.end || (c.text !== undefined && c.text[node.end - 1] !== '}')) noteUnfinished(c, node.end);
}
