/** The native tree has the bare `a` or `a = 1` where the other formats have a property with a key of its own. */
import type { PlainNode } from './children.ts';

/** `name` is null in a recovered tree whose item has none. The item is then the value of a property whose key is missing. */
export type ShorthandMaker<Layout> = (layout: Layout, item: PlainNode, name: PlainNode | null) => unknown;

const wholeItems: readonly string[] = ['Property', 'ObjectProperty', 'ObjectMethod', 'SpreadElement', 'RestElement'];

/** Changes the list in place. */
export function withShorthands<Layout>(
  layout: Layout,
  items: PlainNode[],
  makeProperty: ShorthandMaker<Layout>,
): PlainNode[] {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (wholeItems.includes(item.type)) continue;
    const target = item.type === 'AssignmentPattern' ? (item.left as PlainNode) : item;
    items[index] = makeProperty(layout, item, target.type === 'Identifier' ? target : null) as PlainNode;
  }
  return items;
}
