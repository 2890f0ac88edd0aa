import type { VisitorKeys } from '../../trees/shared/key-table.ts';
import { visitorKeys as typedKeys } from '../../trees/typescript-estree/visitor-keys.ts';

/** For each type of node in any language, the fields that may hold its children. */
export const visitorKeys: VisitorKeys = { ...typedKeys, ParenthesizedExpression: ['expression'] };
