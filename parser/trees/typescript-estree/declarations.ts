/** Interfaces, aliases, enums and namespaces. */

import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import { withFormerField } from './former-fields.ts';
import type { Built, Site } from './site.ts';
import { withDirectivesMarked } from './statements.ts';

export function createTSInterfaceDeclaration(
  p: Site,
  id: unknown,
  typeParameters: unknown,
  heritage: unknown,
  body: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSInterfaceDeclaration',
    body,
    declare: false,
    extends: heritage,
    id,
    typeParameters: typeParameters ?? undefined,
  });
}

export function createTSInterfaceHeritage(
  p: Site,
  expression: unknown,
  typeArguments: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSInterfaceHeritage',
    expression,
    typeArguments: typeArguments ?? undefined,
  });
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
    declare: false,
    id,
    typeAnnotation,
    typeParameters: typeParameters ?? undefined,
  });
}

export function createTSEnumDeclaration(
  { layout, lastEnd: end }: Site,
  isConst: boolean,
  id: unknown,
  body: unknown,
  start: number,
): unknown {
  return withFormerField(
    layout,
    makeNode(layout, start, end, { type: 'TSEnumDeclaration', body, const: isConst, declare: false, id }),
    'members',
  );
}

export function createTSEnumBody(p: Site, members: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSEnumBody', members });
}

export function createTSEnumMember(
  { layout, lastEnd: end }: Site,
  name: Key,
  initializer: unknown,
  start: number,
): unknown {
  const id = name instanceof ComputedKey ? name.expression : name;
  return withFormerField(
    layout,
    makeNode(layout, start, end, { type: 'TSEnumMember', id, initializer: initializer ?? undefined }),
    'computed',
  );
}

/** Only a module whose name is a string has `attributes`, and only such a one may lack a body. */
export function createTSModuleDeclaration(
  { layout, lastEnd: end }: Site,
  kind: string,
  id: Built,
  body: unknown,
  start: number,
): unknown {
  if (id.type !== 'Literal') {
    return makeNode(layout, start, end, {
      type: 'TSModuleDeclaration',
      body,
      declare: false,
      global: kind === 'global',
      id,
      kind,
    });
  }
  const node: Built = makeNode(layout, start, end, {
    type: 'TSModuleDeclaration',
    attributes: [],
    declare: false,
    global: false,
    id,
    kind,
  });
  if (body !== null) node.body = body;
  return node;
}

export function createTSModuleBlock(p: Site, statements: Built[], start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSModuleBlock', body: withDirectivesMarked(statements) });
}
