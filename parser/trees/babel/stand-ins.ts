/**
 * Babel attaches comments to a node as it finishes it. In TypeScript it stretches some nodes after that, and drops
 * others with their comments. Stand-ins show the attachment those nodes as they were.
 */
import { skipTrivia } from '../../lexer/trivia.ts';
import { bareEndOf, decoratedPartOf, isAnnotatedBinding, wordEnd } from './bare-binding.ts';
import type { AnyNode } from './nodes.ts';

export class StandIn implements AnyNode {
  [field: string]: unknown;
  readonly type: string = 'StandIn';
  readonly loc: null = null;
  readonly start: number;
  readonly end: number;
  /** The node that gets the comments, or null if Babel drops it. */
  readonly owner: AnyNode | null;
  /** The children of one that is dropped. */
  readonly pieces: AnyNode[];

  constructor(start: number, end: number, owner: AnyNode | null, pieces: AnyNode[] = []) {
    this.start = start;
    this.end = end;
    this.owner = owner;
    this.pieces = pieces;
  }
}

/** The node from the first token after `offset`. */
function after(source: string, offset: number, node: AnyNode): StandIn {
  return new StandIn(Math.min(skipTrivia(source, offset, false), node.end), node.end, node);
}

export function isGenericArrow(node: AnyNode): boolean {
  return node.type === 'ArrowFunctionExpression' && node.typeParameters !== undefined && !node.async;
}

/** Such an arrow is finished from its `(`. */
export function piecesOfGenericArrow(source: string, arrow: AnyNode): AnyNode[] {
  const typeParameters = arrow.typeParameters as AnyNode;
  return [typeParameters, after(source, typeParameters.end, arrow)];
}

/** Babel first reads these parameters as expressions, and each `a: T` as a node of its own. */
export function coversParameters(node: AnyNode | undefined): boolean {
  return node?.type === 'ArrowFunctionExpression' && !(node.async && node.typeParameters);
}

function piecesOfBinding(source: string, binding: AnyNode, isCovered: boolean): AnyNode[] {
  const { start, end, typeAnnotation } = binding;
  const bare = new StandIn(start, bareEndOf(source, binding), binding);
  if (typeAnnotation === undefined) return [bare];
  const pieces = [bare, typeAnnotation as AnyNode];
  return isCovered ? [new StandIn(start, end, null, pieces)] : pieces;
}

/** A parameter or an abstract class is finished before it gets its decorators. */
function piecesOfDecorated(source: string, node: AnyNode): AnyNode[] {
  const decorators = decoratedPartOf(node).decorators as AnyNode[];
  const { end } = decorators[decorators.length - 1];
  return [...decorators, node.start < end ? after(source, end, node) : node];
}

/** What stands for one child, or null if that is the child itself. */
function piecesOf(source: string, child: AnyNode, parent: AnyNode, outer: AnyNode | undefined): AnyNode[] | null {
  switch (child.type) {
    case 'Identifier':
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      if (!isAnnotatedBinding(child)) return null;
      return piecesOfBinding(source, child, coversParameters(parent.type === 'AssignmentPattern' ? outer : parent));
    case 'ArrowFunctionExpression':
      return isGenericArrow(child) && !child.extra?.parenthesized ? piecesOfGenericArrow(source, child) : null;
    case 'TSTypePredicate': {
      const isStretched =
        child.asserts && child.typeAnnotation && (child.parameterName as AnyNode).type === 'TSThisType';
      return isStretched ? [after(source, child.start + 'asserts'.length, child)] : null;
    }
    case 'ClassDeclaration':
      if (child.decorators === undefined) break;
      // Those before `export` are the export's affair.
      if (!child.abstract || (parent.declaration === child && parent.start === child.start)) return null;
      return piecesOfDecorated(source, child);
  }
  const isDeclared = parent.type === 'ExportNamedDeclaration' && child.declare === true;
  return isDeclared ? [after(source, child.start + 'declare'.length, child)] : null;
}

/** In `new A<T>`, Babel first has `A<T>` as a node. */
function childrenOfGenericNew([callee, typeArguments, ...list]: AnyNode[]): AnyNode[] {
  const start = callee.extra?.parenStart ?? callee.start;
  return [new StandIn(start, typeArguments.end, null, [callee, typeArguments]), ...list];
}

function hasOuterDecorators(parameter: AnyNode): boolean {
  return parameter.type !== 'TSParameterProperty' && decoratedPartOf(parameter).decorators !== undefined;
}

/** Babel 7 reads the name of a type parameter as a node, and keeps only its text. */
function droppedName(source: string, parameter: AnyNode): StandIn {
  let { start } = parameter;
  for (const modifier of ['const', 'in', 'out']) {
    if (parameter[modifier]) start = skipTrivia(source, wordEnd(source, start), false);
  }
  return new StandIn(start, Math.min(wordEnd(source, start), parameter.end), null);
}

/** The children, with those that Babel has had and dropped, or has had beside their later parent. */
function childrenAsRead(source: string, parent: AnyNode, children: AnyNode[]): AnyNode[] {
  const { type, start } = parent;
  if (type === 'TSTypeParameter' && typeof parent.name === 'string') return [droppedName(source, parent), ...children];
  if (type === 'NewExpression')
    return (parent.typeArguments ?? parent.typeParameters) ? childrenOfGenericNew(children) : children;
  if (type === 'TSMethodSignature' && parent.kind !== 'method') {
    return [new StandIn(start, start + 'get'.length, null), ...children];
  }
  if (!(parent.params as AnyNode[] | undefined)?.some(hasOuterDecorators)) return children;
  return children.flatMap((child) => (hasOuterDecorators(child) ? piecesOfDecorated(source, child) : child));
}

/** `children` are those of `parent` in order, and `outer` is the node around that. */
export function withStandIns(
  source: string,
  children: AnyNode[],
  parent: AnyNode,
  outer: AnyNode | undefined,
): AnyNode[] {
  const list = childrenAsRead(source, parent, children);
  let result: AnyNode[] | null = null;
  for (let index = 0; index < list.length; index++) {
    const pieces = piecesOf(source, list[index], parent, outer);
    if (pieces === null) result?.push(list[index]);
    else {
      result ??= list.slice(0, index);
      for (const piece of pieces) result.push(piece);
    }
  }
  return result ?? list;
}
