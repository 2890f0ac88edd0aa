/** What stands in array and object literals, and in the patterns that look like them. */
import { makeNode } from './make-node.ts';
import type { Site, TypedNode } from './site.ts';

/** What `[a]` becomes as a key, until its owner takes the expression out and sets `computed`. */
export class ComputedKey {
  readonly expression: TypedNode;
  readonly end: number;

  constructor(expression: TypedNode, end: number) {
    this.expression = expression;
    this.end = end;
  }
}

export type Key = TypedNode | ComputedKey;

export function createComputedPropertyName(p: Site, expression: TypedNode): ComputedKey {
  return new ComputedKey(expression, p.lastEnd);
}

export function createElison(): null {
  return null;
}

export function createSpreadElement(p: Site, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'SpreadElement', argument });
}

export function createBindingRestElement(p: Site, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'RestElement', argument });
}

export function createBindingElement(p: Site, left: unknown, right: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'AssignmentPattern', left, right });
}

export {
  createBindingElement as createAssignmentElement,
  createBindingElement as createCoverInitializedName,
  createBindingRestElement as createBindingRestProperty,
  createBindingRestElement as createAssignmentRestElement,
  createBindingRestElement as createAssignmentRestProperty,
  createSpreadElement as createSpreadProperty,
};
