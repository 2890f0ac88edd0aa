import { childKeys } from '../ast/child-keys.ts';
import type { Node } from '../ast/generated/nodes.ts';
import { describeType } from '../grammar/options.ts';
import { lastStartingBy } from '../text/search.ts';
import { bundledIn, type List, type Slot, startOf } from './records.ts';
import { hiddenIn, showSlot } from './show.ts';

function startOfNode(node: Node): number {
  return node.start as number;
}

function slotBy({ slots }: List, offset: number): Slot | undefined {
  return slots[lastStartingBy(slots, offset, startOf)];
}

/** The last node of a field that starts by `offset`. Of a list that is not read yet, it makes only that one. */
function candidateIn(node: Node, key: string, offset: number): Node | undefined {
  const lazy = hiddenIn(node)?.lazy;
  let value: Node | Node[] | null;
  if (lazy?.key === key && lazy.shown === null) {
    let slot = slotBy(lazy.list, offset);
    const bundled = slot && bundledIn(slot);
    if (bundled) slot = slotBy(bundled, offset);
    value = slot ? (showSlot(slot) as Node | Node[]) : null;
  } else value = (node as unknown as Record<string, Node | Node[] | null>)[key];
  const nodes = Array.isArray(value) ? value : value ? [value] : [];
  return nodes[lastStartingBy(nodes, offset, startOfNode)];
}

/**
 * The nodes at a cursor, outermost first. A cursor at the end of a node is in it, unless a sibling starts there. The
 * tree must have offsets.
 */
export function nodesAt(root: Node, offset: number): Node[] {
  if (typeof root?.start !== 'number' || !Object.hasOwn(childKeys, root.type)) {
    throw new TypeError('The tree must be an Escarp node with offsets');
  }
  if (typeof offset !== 'number') throw new TypeError(`The offset must be a number, not ${describeType(offset)}`);
  const path: Node[] = [];
  let node: Node | undefined = offset >= root.start ? root : undefined;
  while (node !== undefined && offset <= (node.end as number)) {
    const parent: Node = node;
    path.push(parent);
    node = undefined;
    for (const key of childKeys[parent.type]) node = candidateIn(parent, key, offset) ?? node;
  }
  return path;
}
