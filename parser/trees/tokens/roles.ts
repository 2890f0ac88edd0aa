import { lastStartingBy } from '../../text/search.ts';
import { childrenOf, descend, type PlainNode } from '../shared/children.ts';
import type { Scanned } from './scanned.ts';

function startOf({ start }: Scanned): number {
  return start;
}

/** Tells the tokens what the tree has made of them: a keyword that names a property, and the pieces of JSX. */
export function assignRoles(tokens: Scanned[], root: object): void {
  const at = (offset: number): Scanned => tokens[lastStartingBy(tokens, offset, startOf)];
  descend(root as PlainNode, (node) => {
    switch (node.type) {
      case 'MetaProperty':
        return [];
      case 'Identifier':
        if (at(node.start).value === node.name) at(node.start).role = 'name';
        break;
      case 'JSXIdentifier':
        Object.assign(at(node.start), { role: 'jsxName', value: node.name });
        break;
      case 'JSXText':
        at(node.start).value = node.value as string;
        break;
      case 'JSXOpeningElement':
      case 'JSXClosingElement':
      case 'JSXOpeningFragment':
      case 'JSXClosingFragment':
        at(node.start).role = 'jsxTagStart';
        at(node.end - 1).role = 'jsxTagEnd';
    }
    return childrenOf(node);
  });
}
