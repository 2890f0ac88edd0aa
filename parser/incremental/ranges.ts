/** The part of a node's children that a range of the text touches. Of a list that is not read yet, only that is made. */
import { childKeys } from '../ast/child-keys.ts';
import type { Node } from '../ast/generated/nodes.ts';
import { lastStartingBy } from '../text/search.ts';
import { endOf, type Slot, startOf } from './records.ts';
import { hiddenIn, showSlot, slotsIn } from './show.ts';

export interface TextRange {
  start: number;
  end: number;
}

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

function nodesIn(value: Node | Node[] | null, range: TextRange): Node[] {
  const nodes = Array.isArray(value) ? value : value ? [value] : [];
  return touching(
    nodes,
    range,
    (node) => node.start as number,
    (node) => node.end as number,
  );
}

export function childrenIn(node: Node, key: string, range: TextRange): Node[] {
  const lazy = hiddenIn(node)?.lazy;
  if (lazy?.key !== key || lazy.shown !== null) return nodesIn((node as unknown as Children)[key], range);
  const near = (slots: Slot[]): Slot[] => touching(slots, range, startOf, endOf);
  return nodesIn(near(near(lazy.list.slots).flatMap(slotsIn)).flatMap(showSlot) as Node[], range);
}

export function checkOffsets(root: Node): void {
  if (typeof root?.start !== 'number' || !Object.hasOwn(childKeys, root.type)) {
    throw new TypeError('The tree must be an Escarp node with offsets');
  }
}
