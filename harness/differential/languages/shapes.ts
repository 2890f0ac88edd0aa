/** The shapes of nodes: which keys a type of node has, and what kind of value each of them holds. */
import { traverse } from '../../bench/traverse.ts';

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  return Array.isArray(value) ? 'a list' : 'type' in value ? 'a node' : 'an object';
}

/** Calls `note` with a phrase for each fact about each node. */
export function noteShapes(tree: object, note: (shape: string) => void): void {
  traverse<void>(tree, undefined, (node) => {
    // An abstract member is the plain one under another name.
    const type = node.type.replace(/^TSAbstract(?!Keyword)/, '');
    const keys = Object.keys(node);
    note(`${type} with the keys ${keys.toSorted().join(' ')}`);
    for (const key of keys) {
      const value = node[key];
      note(`${type} with ${kindOf(value)} as ${key}`);
      if (!Array.isArray(value)) continue;
      for (const kind of new Set(value.map(kindOf))) note(`${type} with ${kind} in ${key}`);
    }
  });
}
