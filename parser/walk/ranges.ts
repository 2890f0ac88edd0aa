/** The part of a node's children that a range of the text touches. Of a list that is not read yet, only that is made. */

import { languageKeys } from '../ast/generated/language-keys.ts';
import type { Node } from '../ast/generated/nodes.ts';
import { batchedIn, endOf, type Slot, startOf } from '../incremental/records.ts';
import { hiddenIn, showSlots } from '../incremental/show.ts';
import type { TextRange } from '../text/range.ts';
import { lastStartingBy } from '../text/search.ts';

export type Children = Record<string, Node | Node[] | null>;

/** Of neighbours in source order, those that overlap the range or meet it at an edge. */
function touching<Value>(
  values: Value[],
  { start, end }: TextRange,
  startOfValue: (value: Value) => number,
  endOfValue: (value: Value) => number,
): Value[] {
  const firstAfter = lastStartingBy(values, end, startOfValue) + 1;
  let first = firstAfter;
  while (first > 0 && endOfValue(values[first - 1]) >= start) first--;
  return values.slice(first, firstAfter);
}

function startOfNode(node: Node): number {
  return node.start as number;
}

function endOfNode(node: Node): number {
  return node.end as number;
}

function slotsTouching(slots: Slot[], range: TextRange, found: Slot[]): Slot[] {
  for (const slot of touching(slots, range, startOf, endOf)) {
    const batched = batchedIn(slot);
    if (batched === undefined) found.push(slot);
    else slotsTouching(batched.slots, range, found);
  }
  return found;
}

/** What the node has under `key`, less what the range does not touch. */
export function childrenIn(node: Node, key: string, range: TextRange): Children[string] {
  const lazy = hiddenIn(node)?.lazy;
  const isUnread = lazy?.key === key && lazy.shown === null;
  const value = isUnread ? showSlots(slotsTouching(lazy.list.slots, range, [])) : (node as unknown as Children)[key];
  if (Array.isArray(value)) return touching(value as Node[], range, startOfNode, endOfNode);
  return value && startOfNode(value) <= range.end && endOfNode(value) >= range.start ? value : null;
}

export function checkOffsets(root: Node): void {
  if (typeof root?.start !== 'number' || !Object.hasOwn(languageKeys, root.type)) {
    throw new TypeError('The tree must be an Escarp node with offsets');
  }
}
