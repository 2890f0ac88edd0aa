/** How a dictionary gets the fields that TypeScript adds to a node: after `end`, so that older entries still fit. */
import type { Node } from '../../ast/generated/language-nodes.ts';
import { addedFields, ownFields } from './generated/language-fields.ts';

export function isExtended(node: Node): boolean {
  const fields = addedFields[node.type];
  return Array.isArray(fields) && fields.some((field) => field in node);
}

/** The keys of an extended node, in the order of its entry's parameters. */
export function extendedFieldsOf({ type }: Node): string[] {
  return [...ownFields[type], 'start', 'end', ...(addedFields[type] as string[])];
}
