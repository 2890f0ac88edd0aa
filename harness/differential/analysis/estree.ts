/** ESTree, read without knowing its types. */

// biome-ignore lint/suspicious/noExplicitAny: the fields of a hundred types of node are read by name
export type Node = { type: string; start: number; end: number } & Record<string, any>;

function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === 'string');
}

/** The fields in which an identifier of JavaScript or JSX names something, and is not looked up in a scope. */
function namingFields(node: Node): readonly string[] {
  if (node.type === 'JSXOpeningElement' || node.type === 'JSXClosingElement')
    return node.name.type === 'JSXIdentifier' && /^[a-z]|-/.test(node.name.name) ? ['name'] : [];
  if (node.type === 'ExportNamedDeclaration' && node.source) return ['specifiers'];
  return node.computed ? [] : ['key', 'property', 'label', 'meta', 'imported', 'exported', 'name', 'namespace'];
}

/** The children, without keys, labels and the like. */
export function codeIn(node: Node): Node[] {
  const naming = namingFields(node);
  return childrenOf(Object.fromEntries(Object.entries(node).filter(([field]) => !naming.includes(field))) as Node);
}

/** A decorator may stand before the start of its node, or of the `export` around that. */
export function startOf(node: Node): number {
  return Math.min(node.start, (node.declaration ?? node).decorators?.[0]?.start ?? node.start);
}

/** The nodes around the name that starts at the offset, from the name itself out to the program. */
export function nodesAround(program: Node, offset: number): Node[] {
  const covers = (node: Node): boolean => startOf(node) <= offset && offset < node.end;
  const nodes: Node[] = [];
  for (let node: Node | undefined = program; node; node = childrenOf(node).findLast(covers)) nodes.unshift(node);
  return nodes;
}
