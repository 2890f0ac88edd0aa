/** Which keys of a node are Escarp's, and which of them TypeScript has added. */
import { addedFields, ownFields } from './generated/fields.ts';
import { literalTypes } from './generated/groups.ts';
import type { Node } from './generated/language-nodes.ts';

export function isExtended(node: Node): boolean {
  const fields = addedFields[node.type];
  return Array.isArray(fields) && fields.some((field) => field in node);
}

/** Whether only TypeScript could have made this node, whatever its children are. */
export function isOfTypeScript(node: Node): boolean {
  return node.type.startsWith('TS') || isExtended(node) || (node.type === 'MethodDefinition' && node.contents === null);
}

let keysByType: Map<string, readonly string[]> | undefined;

/** All that a node of this type may have besides `type`, `start` and `end`. Any other key is one that a user added. */
export function keysOfType(type: Node['type']): readonly string[] {
  keysByType ??= new Map(
    Object.entries(ownFields).map(([name, own]) => [
      name,
      [
        ...own,
        ...(addedFields[name as Node['type']] ?? []),
        'loc',
        'meta',
        ...(literalTypes.includes(name as never) ? ['raw'] : []),
      ],
    ]),
  );
  return keysByType.get(type) as readonly string[];
}
