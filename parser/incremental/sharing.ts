/** A short item is copied whole, without its slots. If they are needed later, they must show those same copies. */
import type { Node } from '../ast/generated/language-nodes.ts';
import { bundledIn, type List, type Slot } from './records.ts';

/** Takes the slots' nodes from the front of `copies`. */
function handOut(slots: Slot[], copies: Node[]): void {
  for (const slot of slots) {
    const { nodes } = slot.item;
    const bundled = bundledIn(slot);
    if (bundled !== undefined) handOut(bundled.slots, copies);
    else slot.shown = Array.isArray(nodes) ? copies.splice(0, nodes.length) : (copies.shift() as Node);
  }
}

/** Goes through an item's nodes and their copies side by side, down to its `lists`. */
export function shareCopies(nodes: Node | Node[], copies: Node | Node[], lists: List[]): void {
  const pairs: [object, object][] = [[nodes, copies]];
  for (const [original, copy] of pairs) {
    const list = lists.find((candidate) => candidate.nodes === original);
    if (list !== undefined) handOut(list.slots, [...(copy as Node[])]);
    else {
      for (const [key, value] of Object.entries(original))
        if (typeof value === 'object' && value !== null) pairs.push([value, Reflect.get(copy, key)]);
    }
  }
}
