import type { Placed } from '../ast/base.ts';
import { languageKeys } from '../ast/generated/language-keys.ts';
import type { Node } from '../ast/generated/nodes.ts';
import { describeType } from '../grammar/options.ts';
import { checkOffsets, childrenIn } from './ranges.ts';

/**
 * The nodes at a cursor, outermost first. A cursor at the end of a node is in it, unless a sibling starts there. The
 * tree must have offsets.
 */
export function nodesAt(root: Placed<Node>, offset: number): Placed<Node>[];
export function nodesAt(root: Node, offset: number): Node[];
export function nodesAt(root: Node, offset: number): Node[] {
  checkOffsets(root);
  if (typeof offset !== 'number') throw new TypeError(`The offset must be a number, not ${describeType(offset)}`);
  const path: Node[] = [];
  const cursor = { start: offset, end: offset };
  let node: Node | undefined = offset >= (root.start as number) && offset <= (root.end as number) ? root : undefined;
  while (node !== undefined) {
    const parent: Node = node;
    path.push(parent);
    node = undefined;
    for (const key of languageKeys[parent.type]) {
      const children = childrenIn(parent, key, cursor);
      node = (Array.isArray(children) ? children.pop() : children) ?? node;
    }
  }
  return path;
}
