/**
 * The fields that TypeScript adds to the nodes of ECMAScript. From the grammar a node comes with the span that it had
 * without them, and from a dictionary with its final one.
 */

import { skipTrivia } from '../../../lexer/trivia.ts';
import { braceOf } from '../../shared/classes.ts';
import { bareEndOf, decoratedPartOf } from '../bare-binding.ts';
import type { Site } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';
import { checkGenericArrow, checkParameterDecorators, hasPlugin, requirePlugin } from '../plugin-checks.ts';
import { unmarkArrowPatterns, withTrailingComma } from '../trailing-commas.ts';

export function addMemberModifiers(
  _p: Site,
  node: AnyNode,
  accessibility: string | null,
  abstract: boolean,
  override: boolean,
): AnyNode {
  if (accessibility !== null) node.accessibility = accessibility;
  if (abstract) node.abstract = true;
  if (override) node.override = true;
  return node;
}

export function addFieldModifiers(_p: Site, node: AnyNode, declare: boolean, readonly: boolean): AnyNode {
  if (declare) node.declare = true;
  if (readonly) node.readonly = true;
  return node;
}

export function addAnnotation(
  { layout, lastEnd: end }: Site,
  node: AnyNode,
  optional: boolean,
  typeAnnotation: unknown,
  start: number,
): AnyNode {
  if (optional) node.optional = true;
  if (typeAnnotation !== null) node.typeAnnotation = typeAnnotation;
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

export function addSignature(
  { layout }: Site,
  node: AnyNode,
  typeParameters: AnyNode | null,
  returnType: unknown,
): AnyNode {
  if (returnType !== null) node.returnType = returnType;
  if (typeParameters === null) return node;
  node.typeParameters = typeParameters;
  if (node.type !== 'ArrowFunctionExpression') return node;
  if (node.async) {
    // Babel reads this head as a function's, and not first as a call.
    node.returnType ??= undefined;
    unmarkArrowPatterns(node.params as AnyNode[]);
  } else checkGenericArrow(layout, typeParameters);
  return node;
}

export function addClassHead(
  { layout }: Site,
  node: AnyNode,
  abstract: boolean,
  typeParameters: AnyNode | null,
  superTypeParameters: AnyNode | null,
  interfaces: AnyNode[] | null,
): AnyNode {
  if (abstract) node.abstract = true;
  if (typeParameters !== null) node.typeParameters = typeParameters;
  if (superTypeParameters !== null) node.superTypeParameters = superTypeParameters;
  if (interfaces !== null) node.implements = interfaces;
  // Where `implements` follows `class`, Babel does not look for a name.
  if (interfaces !== null && node.id === null && node.superClass === null && typeParameters === null) delete node.id;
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

export function addTypeArguments(_p: Site, node: AnyNode, typeParameters: unknown): AnyNode {
  // Babel notes no trailing comma in such a call.
  if (node.extra !== undefined) delete node.extra;
  node.typeParameters = typeParameters;
  return node;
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
  if (!hasPlugin(p.layout, 'importAssertions'))
    requirePlugin(p.layout, 'deprecatedImportAssert', start, start + 'assert'.length);
  return new Assertions(attributes);
}
