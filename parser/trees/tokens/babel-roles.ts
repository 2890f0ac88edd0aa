/** Babel types a token as it first meets it, and does not always go back when the tree makes something else of it. */
import { Token } from '../../lexer/token.ts';
import { lastStartingBy } from '../../text/search.ts';
import { eachNode, type PlainNode } from '../shared/children.ts';
import type { Scanned } from './scanned.ts';

/** The names in a node that Babel reads on a path where a keyword stays one. */
function keywordsOf(node: PlainNode): unknown[] {
  switch (node.type) {
    case 'TSPropertySignature':
    case 'TSMethodSignature':
      // Only a leading `new` leaves the member without this field.
      return 'computed' in node ? [] : [node.key];
    case 'TSNamedTupleMember':
      return node.optional ? [node.label] : [];
    case 'TSModuleDeclaration': {
      const names: unknown[] = [];
      let id = node.id as PlainNode;
      for (; id.type === 'TSQualifiedName'; id = id.left as PlainNode) names.push(id.right);
      return [...names, id];
    }
    default:
      return [];
  }
}

/** Goes over the roles that `assignRoles` gave. Returns the `<` that start an arrow or an outermost element. */
export function reviseRoles(tokens: Scanned[], root: PlainNode): Set<Scanned> {
  const at = ({ start }: PlainNode): Scanned => tokens[lastStartingBy(tokens, start, (token) => token.start)];
  const openers = new Set<Scanned>();
  const children = new Set<PlainNode>();
  eachNode(root, (node) => {
    for (const name of keywordsOf(node)) at(name as PlainNode).role = null;
    const isElement = node.type === 'JSXElement' || node.type === 'JSXFragment';
    if (isElement) for (const child of node.children as PlainNode[]) children.add(child);
    if (isElement ? !children.has(node) : node.type === 'ArrowFunctionExpression' && at(node).token === Token.Less)
      openers.add(at(node));
  });
  return openers;
}
