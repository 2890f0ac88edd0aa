/** The members of classes, and decorators. */

import * as shared from '../shared/classes.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import { withSignature } from './functions.ts';
import { withDecoratorsBefore } from './key-order.ts';
import type { Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { checkDecoratorArguments } from './objections.ts';
import { checkDecoratorCall, requirePlugin } from './plugin-checks.ts';
import { checkOverload } from './typescript/objections.ts';

type ClassBuilder = typeof shared.createClassDeclaration;

function classOf(
  create: ClassBuilder,
  ...[p, decorators, id, superClass, elements, start]: Parameters<ClassBuilder>
): unknown {
  const node = create(p, decorators, id, superClass, elements, start) as AnyNode;
  return withDecoratorsBefore(node, 'id', decorators);
}

export const createClassDeclaration: ClassBuilder = (...values) => classOf(shared.createClassDeclaration, ...values);
export const createClassExpression: ClassBuilder = (...values) => classOf(shared.createClassExpression, ...values);

function classMethod({ layout, lastEnd: end }: Site, isStatic: boolean, method: AnyNode, start: number): AnyNode {
  const { computed, generator, async, params, body, typeParameters = null, returnType = null } = method;
  const key = method.key as AnyNode;
  const isConstructor = !isStatic && !computed && (key.type === 'Identifier' ? key.name : key.value) === 'constructor';
  const kind = isConstructor ? 'constructor' : method.kind;
  const isPrivate = key.type === 'PrivateName';
  // Babel gives a private element `computed` only after a word that might have been its key, such as `get`.
  const hasComputed = !isPrivate || kind !== 'method' || async;
  const type = body === null ? 'TSDeclareMethod' : isPrivate ? 'ClassPrivateMethod' : 'ClassMethod';
  if (hasComputed && body !== null && typeParameters === null && returnType === null) {
    return makeNode(layout, start, end, {
      type,
      static: isStatic,
      key,
      computed,
      kind,
      id: null,
      generator,
      async,
      params,
      body,
    });
  }
  const head = hasComputed
    ? makeNode(layout, start, end, { type, static: isStatic, key, computed, kind, id: null, generator, async })
    : makeNode(layout, start, end, { type, static: isStatic, key, kind, id: null, generator, async });
  const node = withSignature(head, typeParameters, params, returnType);
  if (body !== null) node.body = body;
  else if (layout.isBabel8) checkOverload(layout, node);
  return node;
}

export function createClassElement(
  p: Site,
  decorators: unknown[],
  isStatic: boolean,
  method: AnyNode,
  start: number,
): unknown {
  const node = classMethod(p, isStatic, method, start);
  if (method.optional) node.optional = true;
  return withDecoratorsBefore(node, 'static', decorators);
}

export function createFieldDefinition(
  { layout, lastEnd: end }: Site,
  decorators: unknown[],
  isStatic: boolean,
  accessor: boolean,
  name: Key,
  value: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  if (accessor) {
    requirePlugin(layout, 'decoratorAutoAccessors', start, end);
  } else if (key.type === 'PrivateName') {
    const field = makeNode(layout, start, end, { type: 'ClassPrivateProperty', static: isStatic, key, value });
    return withDecoratorsBefore(field, 'static', decorators);
  }
  const type = accessor ? 'ClassAccessorProperty' : 'ClassProperty';
  const field = makeNode(layout, start, end, { type, static: isStatic, key, computed, value });
  return withDecoratorsBefore(field, 'static', decorators);
}

export function createDecorator({ layout, lastEnd: end }: Site, expression: AnyNode, start: number): unknown {
  if (!layout.settings.hasLegacyDecorators) {
    requirePlugin(layout, 'decorators', start, end);
    if (layout.isBabel8) checkDecoratorArguments(layout, expression);
    else checkDecoratorCall(layout, expression);
    // Babel notes no trailing comma in a decorator's own call.
    if (expression.extra && !expression.extra.parenthesized) delete expression.extra;
  }
  return makeNode(layout, start, end, { type: 'Decorator', expression });
}
