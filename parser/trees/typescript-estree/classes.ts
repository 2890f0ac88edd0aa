/** Classes and their members. */

import { endOf } from '../../ast/offsets.ts';
import { braceOf, classBodyOf } from '../shared/classes.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Built, Site } from './site.ts';

function classOf(
  p: Site,
  type: string,
  decorators: Built[],
  id: Built | null,
  superClass: Built | null,
  elements: (Built | null)[],
  start: number,
): unknown {
  const head = superClass ?? id ?? decorators.at(-1);
  const body = classBodyOf(p, elements, head === undefined ? start : endOf(head));
  return makeNode(p.layout, start, p.lastEnd, {
    type,
    abstract: false,
    body,
    declare: false,
    decorators,
    id,
    implements: [],
    superClass,
    superTypeArguments: undefined,
    typeParameters: undefined,
  });
}

export function createClassDeclaration(
  p: Site,
  decorators: Built[],
  id: Built | null,
  superClass: Built | null,
  elements: (Built | null)[],
  start: number,
): unknown {
  return classOf(p, 'ClassDeclaration', decorators, id, superClass, elements, start);
}

export function createClassExpression(
  p: Site,
  decorators: Built[],
  id: Built | null,
  superClass: Built | null,
  elements: (Built | null)[],
  start: number,
): unknown {
  return classOf(p, 'ClassExpression', decorators, id, superClass, elements, start);
}

export function addClassHead(
  { layout, lastEnd: end }: Site,
  node: Built,
  isAbstract: boolean,
  typeParameters: Built | null,
  superTypeArguments: Built | null,
  interfaces: Built[] | null,
): unknown {
  node.abstract = isAbstract;
  node.typeParameters = typeParameters ?? undefined;
  node.superTypeArguments = superTypeArguments ?? undefined;
  if (interfaces !== null) node.implements = interfaces;
  // These may hold braces of their own.
  const last = interfaces?.at(-1) ?? superTypeArguments ?? (node.superClass === null ? typeParameters : null);
  const body = node.body as Built;
  if (last) layout.respan(body, braceOf(layout, body.body as Built[], endOf(last), end), end);
  return node;
}

export function createClassElement(
  p: Site,
  decorators: unknown,
  isStatic: boolean,
  method: Built,
  start: number,
): unknown {
  const { computed, optional, value } = method;
  const key = method.key as Built;
  const name = key.type === 'Identifier' && !(value as Built).generator ? key.name : key.value;
  const isConstructor = !isStatic && !computed && name === 'constructor';
  const kind = method.kind !== 'init' ? method.kind : isConstructor ? 'constructor' : 'method';
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'MethodDefinition',
    accessibility: undefined,
    computed,
    decorators,
    key,
    kind,
    optional,
    override: false,
    static: isStatic,
    value,
  });
}

export function createFieldDefinition(
  p: Site,
  decorators: unknown,
  isStatic: boolean,
  accessor: boolean,
  name: Key,
  value: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  return makeNode(p.layout, start, p.lastEnd, {
    type: accessor ? 'AccessorProperty' : 'PropertyDefinition',
    accessibility: undefined,
    computed,
    declare: false,
    decorators,
    definite: false,
    key: computed ? name.expression : name,
    optional: false,
    override: false,
    readonly: false,
    static: isStatic,
    typeAnnotation: undefined,
    value,
  });
}

const abstractTypes: Record<string, string> = {
  MethodDefinition: 'TSAbstractMethodDefinition',
  PropertyDefinition: 'TSAbstractPropertyDefinition',
  AccessorProperty: 'TSAbstractAccessorProperty',
};

export function addMemberModifiers(
  _p: Site,
  node: Built,
  accessibility: string | null,
  isAbstract: boolean,
  override: boolean,
): unknown {
  if (isAbstract) node.type = abstractTypes[node.type];
  node.accessibility = accessibility ?? undefined;
  node.override = override && node.kind !== 'constructor';
  return node;
}

export function addFieldModifiers(_p: Site, node: Built, declare: boolean, readonly: boolean): unknown {
  node.declare = declare;
  node.readonly = readonly;
  return node;
}

export function createTSClassImplements(p: Site, expression: unknown, typeArguments: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSClassImplements',
    expression,
    typeArguments: typeArguments ?? undefined,
  });
}
