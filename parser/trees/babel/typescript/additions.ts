/**
 * The fields that TypeScript adds to the nodes of ECMAScript. From the grammar a node comes with the span that it had
 * without them, and from a dictionary with its final one.
 */

import { skipTrivia } from '../../../lexer/trivia.ts';
import { braceOf } from '../../shared/classes.ts';
import { makeNode } from '../../shared/make-node.ts';
import { bareEndOf, decoratedPartOf } from '../bare-binding.ts';
import { withSignature } from '../functions.ts';
import { putLast, withFieldBefore } from '../key-order.ts';
import type { Layout, Site } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';
import { checkArrowAmongTags, refuseAssert } from '../objections.ts';
import { checkGenericArrow, checkParameterDecorators, hasPlugin, requirePlugin } from '../plugin-checks.ts';
import { unmarkArrowPatterns, withTrailingComma } from '../trailing-commas.ts';
import { checkDecoratedField } from './objections.ts';
import { withTypeArguments } from './type-arguments.ts';

export function addMemberModifiers(
  { layout }: Site,
  node: AnyNode,
  accessibility: string | null,
  abstract: boolean,
  override: boolean,
): AnyNode {
  if (accessibility !== null) node.accessibility = accessibility;
  if (abstract) node.abstract = true;
  if (override) node.override = true;
  if (abstract && layout.isBabel8) checkDecoratedField(layout, node);
  return node;
}

export function addFieldModifiers({ layout }: Site, node: AnyNode, declare: boolean, readonly: boolean): AnyNode {
  if (declare) node.declare = true;
  if (readonly) node.readonly = true;
  if (declare && layout.isBabel8) checkDecoratedField(layout, node);
  return node;
}

export function addAnnotation(
  { layout, lastEnd: end }: Site,
  bare: AnyNode,
  optional: boolean,
  typeAnnotation: unknown,
  start: number,
): AnyNode {
  let node = bare;
  if (optional) node.optional = true;
  if (typeAnnotation !== null && node.value) node = withFieldBefore(node, 'value', 'typeAnnotation', typeAnnotation);
  else if (typeAnnotation !== null) node.typeAnnotation = typeAnnotation;
  if (node.end !== end) return layout.respan(node, start, end);
  if (node.type !== 'ObjectPattern') return node;
  // Its builder took the end of the type for that of the braces.
  delete node.extra;
  return withTrailingComma(layout.source, node, node.properties as unknown[], start, bareEndOf(layout.source, node));
}

export function addDefinite(_p: Site, node: AnyNode): AnyNode {
  node.definite = true;
  return node;
}

export function addOptional(_p: Site, node: AnyNode): AnyNode {
  node.optional = true;
  return node;
}

/** In `@a b: T = c` the decorators are those of `b`. Only in JavaScript does a parameter span them. */
export function addDecorators(
  { layout, lastEnd: end }: Site,
  node: AnyNode,
  decorators: AnyNode[],
  start: number,
): AnyNode {
  checkParameterDecorators(layout, decorators);
  const owner = decoratedPartOf(node);
  owner.decorators = decorators;
  if (!layout.settings.isTypeScript || !layout.hasText(end)) return layout.respan(node, start, end);
  const ownStart = skipTrivia(layout.source, decorators[decorators.length - 1].end, false);
  return layout.respan(node, Math.min(ownStart, owner.end), end);
}

/** Babel reads an arrow's return type before it has parameters, and adds its type parameters last. */
function typedArrow(layout: Layout, arrow: AnyNode, typeParameters: AnyNode | null, returnType: unknown): AnyNode {
  const { type, start, end, async, params, body } = arrow;
  if (async && typeParameters !== null) {
    // This head alone is read as a function's, and not first as a call.
    unmarkArrowPatterns(params as AnyNode[]);
    return makeNode(layout, start, end, {
      type,
      typeParameters,
      params,
      returnType: returnType ?? undefined,
      id: null,
      generator: false,
      async,
      body,
    });
  }
  const node: AnyNode =
    returnType === null
      ? arrow
      : makeNode(layout, start, end, { type, returnType, id: null, generator: false, async, params, body });
  if (typeParameters === null) return node;
  node.typeParameters = typeParameters;
  checkGenericArrow(layout, typeParameters);
  if (layout.isBabel8) checkArrowAmongTags(layout, typeParameters);
  return node;
}

export function addSignature(
  { layout }: Site,
  node: AnyNode,
  typeParameters: AnyNode | null,
  returnType: unknown,
): AnyNode {
  if (typeParameters === null && returnType === null) return node;
  const { type, start, end, method, key, computed, kind, id, generator, async } = node;
  if (type === 'ArrowFunctionExpression') return typedArrow(layout, node, typeParameters, returnType);
  const head: AnyNode =
    type === 'ObjectMethod'
      ? makeNode(layout, start, end, { type, method, key, computed, kind, id, generator, async })
      : makeNode(layout, start, end, { type, id, generator, async });
  if (node.optional) head.optional = true;
  withSignature(head, typeParameters, node.params, returnType).body = node.body;
  return head;
}

export function addClassHead(
  { layout }: Site,
  bare: AnyNode,
  abstract: boolean,
  typeParameters: AnyNode | null,
  superTypeParameters: AnyNode | null,
  interfaces: AnyNode[] | null,
): AnyNode {
  let node = bare;
  if (abstract) node.abstract = true;
  if (typeParameters !== null) node = withFieldBefore(node, 'superClass', 'typeParameters', typeParameters);
  if (superTypeParameters !== null)
    node = withFieldBefore(
      node,
      'body',
      layout.isBabel8 ? 'superTypeArguments' : 'superTypeParameters',
      superTypeParameters,
    );
  if (interfaces !== null) node = withFieldBefore(node, 'body', 'implements', interfaces);
  // An abstract class gets its decorators when it is finished.
  if (abstract) putLast(node, 'decorators');
  // Where `implements` follows `class`, Babel 7 does not look for a name.
  if (
    interfaces !== null &&
    !layout.isBabel8 &&
    node.id === null &&
    node.superClass === null &&
    typeParameters === null
  )
    delete node.id;
  // The brace was looked for from the name or the superclass, and a type after that may hold one.
  const last = interfaces?.at(-1) ?? superTypeParameters ?? (node.superClass === null ? typeParameters : null);
  if (last === null) return node;
  const body = node.body as AnyNode;
  layout.respan(body, braceOf(layout, body.body as AnyNode[], last.end, body.end), body.end);
  return node;
}

export function addDeclare(p: Site, node: AnyNode, start: number): AnyNode {
  node.declare = true;
  return p.layout.respan(node, start, p.lastEnd);
}

export function addTypeArguments({ layout }: Site, node: AnyNode, list: unknown): AnyNode {
  // Babel notes no trailing comma in such a call.
  if (node.extra !== undefined) delete node.extra;
  const next = node.type === 'NewExpression' ? 'arguments' : node.type === 'JSXOpeningElement' ? 'attributes' : null;
  if (next === null) return withTypeArguments(layout, node, list);
  return withFieldBefore(node, next, layout.isBabel8 ? 'typeArguments' : 'typeParameters', list);
}

export function addImportKind(p: Site, node: AnyNode, start: number): AnyNode {
  node.importKind = 'type';
  return p.layout.respan(node, start, p.lastEnd);
}

export function addExportKind(p: Site, node: AnyNode, start: number): AnyNode {
  node.exportKind = 'type';
  return p.layout.respan(node, start, p.lastEnd);
}

/** What `assert { … }` becomes, until its declaration takes the attributes out. */
export class Assertions {
  readonly attributes: unknown[];

  constructor(attributes: unknown[]) {
    this.attributes = attributes;
  }
}

export function addAssert(p: Site, attributes: unknown[], start: number): Assertions {
  if (p.layout.isBabel8) refuseAssert(p.layout, start);
  else if (!hasPlugin(p.layout, 'importAssertions'))
    requirePlugin(p.layout, 'deprecatedImportAssert', start, start + 'assert'.length);
  return new Assertions(attributes);
}
