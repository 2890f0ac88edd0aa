/** The members of classes, and decorators. */

import { decorated } from '../shared/classes.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { checkDecoratorCall, requirePlugin } from './plugin-checks.ts';

function classMethod({ layout, lastEnd: end }: Site, isStatic: boolean, method: AnyNode, start: number): AnyNode {
  const { computed, generator, async, params, body } = method;
  const key = method.key as AnyNode;
  const isConstructor = !isStatic && !computed && (key.type === 'Identifier' ? key.name : key.value) === 'constructor';
  const kind = isConstructor ? 'constructor' : method.kind;
  const isPrivate = key.type === 'PrivateName';
  // Babel gives a private element `computed` only after a word that might have been its key, such as `get`.
  const hasComputed = !isPrivate || kind !== 'method' || async;
  if (body === null) {
    const node: AnyNode = makeNode(layout, start, end, {
      type: 'TSDeclareMethod',
      static: isStatic,
      key,
      computed,
      kind,
      id: null,
      generator,
      async,
      params,
    });
    if (!hasComputed) delete node.computed;
    return node;
  }
  const type = isPrivate ? 'ClassPrivateMethod' : 'ClassMethod';
  return hasComputed
    ? makeNode(layout, start, end, {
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
      })
    : makeNode(layout, start, end, { type, static: isStatic, key, kind, id: null, generator, async, params, body });
}

export function createClassElement(
  p: Site,
  decorators: unknown[],
  isStatic: boolean,
  method: AnyNode,
  start: number,
): unknown {
  const node = classMethod(p, isStatic, method, start);
  if (p.layout.settings.isTypeScript) {
    const { optional, typeParameters, returnType } = method;
    if (optional) node.optional = true;
    if (typeParameters) node.typeParameters = typeParameters;
    if (returnType) node.returnType = returnType;
  }
  return decorated(node, decorators);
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
    return decorated(
      makeNode(layout, start, end, { type: 'ClassPrivateProperty', static: isStatic, key, value }),
      decorators,
    );
  }
  const type = accessor ? 'ClassAccessorProperty' : 'ClassProperty';
  return decorated(makeNode(layout, start, end, { type, static: isStatic, key, computed, value }), decorators);
}

export function createDecorator({ layout, lastEnd: end }: Site, expression: AnyNode, start: number): unknown {
  if (!layout.settings.hasLegacyDecorators) {
    requirePlugin(layout, 'decorators', start, end);
    checkDecoratorCall(layout, expression);
    // Babel notes no trailing comma in a decorator's own call.
    if (expression.extra && !expression.extra.parenthesized) delete expression.extra;
  }
  return makeNode(layout, start, end, { type: 'Decorator', expression });
}
