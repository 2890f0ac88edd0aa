/** A short item is copied whole, without its slots. If they are needed later, they must show those same copies. */
import { languageKeys } from '../ast/generated/language-keys.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { batchedIn, type List, type Slot } from './records.ts';

/** Takes the slots' nodes from the front of `copies`. */
function handOut(slots: Slot[], copies: Node[]): void {
  for (const slot of slots) {
    const { nodes } = slot.item;
    const batched = batchedIn(slot);
    if (batched !== undefined) handOut(batched.slots, copies);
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
      for (const key of Array.isArray(original) ? original.keys() : languageKeys[(original as Node).type]) {
        const child = Reflect.get(original, key);
        if (child) pairs.push([child, Reflect.get(copy, key)]);
      }
    }
  }
}
