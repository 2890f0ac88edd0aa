/** Interfaces, aliases, enums, namespaces, and the other declarations that only TypeScript has. */

import { ComputedKey, type Key } from '../../shared/items.ts';
import { makeNode } from '../../shared/make-node.ts';
import { withSignature } from '../functions.ts';
import type { Site } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';
import { hasPhasePlugin } from '../plugin-checks.ts';
import { checkModuleName, checkOverload } from './objections.ts';
import { withTypeArguments } from './type-arguments.ts';

export function createTSInterfaceDeclaration(
  p: Site,
  id: unknown,
  generics: unknown,
  bases: unknown[],
  body: unknown,
  start: number,
): unknown {
  const typeParameters = generics ?? undefined;
  const type = 'TSInterfaceDeclaration';
  return bases.length === 0
    ? makeNode(p.layout, start, p.lastEnd, { type, id, typeParameters, body })
    : makeNode(p.layout, start, p.lastEnd, { type, id, typeParameters, extends: bases, body });
}

/** The native tree has `A.B` as a member expression here. */
function toEntityName({ layout }: Site, expression: AnyNode): AnyNode {
  const members: AnyNode[] = [];
  let left = expression;
  for (; left.type === 'MemberExpression'; left = left.object as AnyNode) members.push(left);
  for (const { start, end, property } of members.reverse()) {
    left = makeNode(layout, start, end, { type: 'TSQualifiedName', left, right: property });
  }
  return left;
}

function heritage(p: Site, typeInBabel8: string, name: AnyNode, typeArguments: unknown, start: number): unknown {
  const { layout, lastEnd: end } = p;
  const type = layout.isBabel8 ? typeInBabel8 : 'TSExpressionWithTypeArguments';
  const expression = layout.isBabel8 ? name : toEntityName(p, name);
  return withTypeArguments(layout, makeNode(layout, start, end, { type, expression }), typeArguments);
}

export function createTSInterfaceHeritage(p: Site, name: AnyNode, typeArguments: unknown, start: number): unknown {
  return heritage(p, 'TSInterfaceHeritage', name, typeArguments, start);
}

export function createTSClassImplements(p: Site, name: AnyNode, typeArguments: unknown, start: number): unknown {
  return heritage(p, 'TSClassImplements', name, typeArguments, start);
}

export function createTSTypeAliasDeclaration(
  p: Site,
  id: unknown,
  typeParameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSTypeAliasDeclaration',
    id,
    typeParameters: typeParameters ?? undefined,
    typeAnnotation,
  });
}

export function createTSEnumDeclaration(p: Site, isConst: boolean, id: unknown, body: unknown, start: number): unknown {
  const node: AnyNode = p.layout.isBabel8
    ? makeNode(p.layout, start, p.lastEnd, { type: 'TSEnumDeclaration', id, body })
    : makeNode(p.layout, start, p.lastEnd, { type: 'TSEnumDeclaration', id, members: body });
  if (isConst) node.const = true;
  return node;
}

/** Babel 7 has no node for the braces, so this is the list that the declaration needs. */
export function createTSEnumBody(p: Site, members: unknown[], start: number): unknown {
  return p.layout.isBabel8 ? makeNode(p.layout, start, p.lastEnd, { type: 'TSEnumBody', members }) : members;
}

export function createTSEnumMember(p: Site, name: Key, initializer: unknown, start: number): unknown {
  const id = name instanceof ComputedKey ? name.expression : name;
  return initializer === null
    ? makeNode(p.layout, start, p.lastEnd, { type: 'TSEnumMember', id })
    : makeNode(p.layout, start, p.lastEnd, { type: 'TSEnumMember', id, initializer });
}

/** In Babel 7's `namespace A.B {}`, the body of `A` is a declaration of `B` that has no `kind`. */
export function createTSModuleDeclaration(
  { layout, lastEnd: end }: Site,
  kind: 'namespace' | 'module' | 'global',
  name: AnyNode,
  block: unknown,
  start: number,
): unknown {
  let id = name;
  let body = block;
  for (; !layout.isBabel8 && id.type === 'TSQualifiedName'; id = id.left as AnyNode) {
    const inner = id.right as AnyNode;
    body = makeNode(layout, inner.start, end, { type: 'TSModuleDeclaration', id: inner, body });
  }
  const node: AnyNode = makeNode(layout, start, end, { type: 'TSModuleDeclaration', kind, id });
  if (body !== null) node.body = body;
  if (layout.isBabel8 && kind === 'module') {
    if (id.name === 'global') node.kind = 'global';
    else checkModuleName(layout, node);
  } else if (kind === 'global' && !layout.isBabel8) node.global = true;
  return node;
}

export function createTSModuleBlock(p: Site, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSModuleBlock', body });
}

export function createTSDeclareFunction(
  p: Site,
  id: unknown,
  generator: boolean,
  async: boolean,
  typeParameters: unknown,
  params: unknown,
  returnType: unknown,
  start: number,
): unknown {
  const head = makeNode(p.layout, start, p.lastEnd, { type: 'TSDeclareFunction', id, generator, async });
  const node = withSignature(head, typeParameters, params, returnType);
  if (p.layout.isBabel8) checkOverload(p.layout, node);
  return node;
}

export function createTSImportEqualsDeclaration(
  { layout, lastEnd: end }: Site,
  importKind: 'value' | 'type',
  id: unknown,
  moduleReference: AnyNode,
  start: number,
): unknown {
  if (moduleReference.type === 'TSExternalModuleReference') layout.sawModuleSyntax = true;
  const node: AnyNode = makeNode(layout, start, end, {
    type: 'TSImportEqualsDeclaration',
    importKind,
    id,
    moduleReference,
  });
  if (!layout.isBabel8) node.isExport = false;
  if (importKind === 'type' && hasPhasePlugin(layout)) node.phase = null;
  return node;
}

export function createTSExportAssignment({ layout, lastEnd: end }: Site, expression: unknown, start: number): unknown {
  layout.sawModuleSyntax = true;
  return makeNode(layout, start, end, { type: 'TSExportAssignment', expression });
}
