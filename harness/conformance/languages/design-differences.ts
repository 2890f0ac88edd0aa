/** Where Escarp's native tree is meant to differ from typescript-estree's in its `TS…` and `JSX…` nodes. */
import type { AnyNode } from '../../bench/traverse.ts';

/** A node of either tree. */
export interface Placed {
  type: string;
  start: number;
  end: number;
  node: AnyNode;
  parent: AnyNode | null;
}

/** Recognises a node that has no partner. `others` are all the nodes of the other tree, where its stand-in must be. */
type Excuse = (node: Placed, others: Placed[]) => boolean;

export interface DesignDifference {
  reason: string;
  escarp?: Excuse;
  peer?: Excuse;
}

export const designDifferences: readonly DesignDifference[] = [
  {
    reason: 'Escarp keeps the parentheses around a type, as a `TSParenthesizedType`.',
    escarp: ({ type }) => type === 'TSParenthesizedType',
  },
  {
    reason: 'The annotation in `a is (B)` spans those parentheses too.',
    escarp: ({ node, parent }) => parent?.type === 'TSTypePredicate' && isParenthesized(node),
    peer: ({ type, start, end, parent }, others) =>
      type === 'TSTypeAnnotation' &&
      parent?.type === 'TSTypePredicate' &&
      others.some((other) => isParenthesized(other.node) && other.start < start && end < other.end),
  },
  {
    reason: 'An abstract member is the native node of a member, with `abstract`.',
    peer: ({ type, start, end }, others) =>
      /^TSAbstract(MethodDefinition|PropertyDefinition|AccessorProperty)$/.test(type) &&
      others.some((other) => other.start === start && other.end === end && other.node.abstract === true),
  },
  {
    reason: 'A method with no body is a `MethodDefinition` whose `contents` is null.',
    peer: ({ type, end }, others) =>
      type === 'TSEmptyBodyFunctionExpression' &&
      others.some((other) => other.end === end && other.node.contents === null),
  },
  {
    reason: 'Inside an optional chain `!` is a link, and so starts where the chain does, not at its object.',
    escarp: ({ type, end, node }, others) =>
      type === 'TSNonNullExpression' &&
      isLink(node) &&
      others.some((other) => other.type === type && other.end === end),
    peer: ({ type, end }, others) =>
      type === 'TSNonNullExpression' &&
      others.some((other) => other.type === type && other.end === end && isLink(other.node)),
  },
];

function isParenthesized({ type, typeAnnotation }: AnyNode): boolean {
  return type === 'TSTypeAnnotation' && (typeAnnotation as AnyNode).type === 'TSParenthesizedType';
}

function isLink(node: AnyNode): boolean {
  let inner = node;
  while (inner.type === 'TSNonNullExpression') inner = inner.expression as AnyNode;
  return inner.type === 'MemberChain' || inner.type === 'CallChain';
}
