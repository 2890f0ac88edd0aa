/** `locations: false`. It is a pass over the finished tree, so that other parses pay nothing. */
import type { AnyNode } from '../../trees/babel/nodes.ts';
import { eachNode } from '../../trees/shared/children.ts';
import type { ParserOptions } from './options.ts';

/** Of a name that is written once and has two nodes, as in `{ a }`, the second. */
function secondUseIn(node: AnyNode): AnyNode | undefined {
  const { shorthand, value, imported, local, exported } = node as Record<string, AnyNode | undefined>;
  if (shorthand) return (value?.left ?? value) as AnyNode;
  if (local && local.start === imported?.start) return local;
  return local && local.start === exported?.start ? exported : undefined;
}

/** Comments and tokens keep theirs, and a second use keeps the key. */
function dropLocations(root: AnyNode): void {
  const secondUses = new Set<unknown>();
  eachNode(root, (node) => {
    secondUses.add(secondUseIn(node));
    if (secondUses.has(node)) Object.assign(node, { loc: undefined });
    else Reflect.deleteProperty(node, 'loc');
  });
}

export function withLocationsAsAsked<Root extends object>(root: Root, options: ParserOptions | undefined): Root {
  if ((options?.locations ?? true) !== true) dropLocations(root as AnyNode);
  return root;
}
