/** Functions, methods and classes. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Call, type Entries, finish } from './layout.ts';
import type * as es from './nodes.ts';
import { type Key, unwrapKey } from './objects.ts';

function decorated(node: object, decorators: unknown[]): unknown {
  return decorators.length === 0 ? node : { ...node, decorators };
}

function isConstructorKey(key: es.Expression): boolean {
  return key.type === 'Identifier' ? key.name === 'constructor' : key.type === 'Literal' && key.value === 'constructor';
}

function functionEntry(type: 'FunctionDeclaration' | 'FunctionExpression'): Entries['FunctionExpression'] {
  return function (this: Call, id, generator, async, params, body, start, end) {
    return finish(this, { type, start, end, id, expression: false, generator, async, params, body });
  };
}

function classEntry(type: 'ClassDeclaration' | 'ClassExpression'): Entries['ClassExpression'] {
  return function (this: Call, decorators, id, superClass, elements, start, end) {
    const members = (elements.includes(null) ? elements.filter((element) => element !== null) : elements) as es.Span[];
    const head = (superClass ?? id ?? decorators.at(-1)) as es.Span | undefined;
    const brace = findCharacter(this.source, '{', head?.end ?? start, members[0]?.start ?? end);
    const body = finish(this, { type: 'ClassBody', start: brace, end, body: members });
    return decorated(finish(this, { type, start, end, id, superClass, body }), decorators);
  };
}

export const functions: Entries = {
  FunctionDeclaration: functionEntry('FunctionDeclaration'),
  FunctionExpression: functionEntry('FunctionExpression'),
  ArrowFunction(parameters, body: es.Node, isList, async, start, end) {
    const params = isList ? parameters : [parameters];
    const expression = body.type !== 'BlockStatement';
    const type = 'ArrowFunctionExpression';
    return finish(this, { type, start, end, id: null, expression, generator: false, async, params, body });
  },
  FunctionBody(directives, leafs, start, end) {
    const body = directives.length === 0 ? leafs : directives.concat(leafs);
    return finish(this, { type: 'BlockStatement', start, end, body });
  },

  /** Makes the method of an object literal. `ClassElement` takes it apart again. */
  MethodDefinition(
    async,
    generator,
    getter,
    setter,
    name: Key,
    only: es.Span | null,
    list: es.Span[],
    body: es.Span,
    start,
    end,
  ) {
    const params = only === null ? list : [only, ...list];
    const parenthesis = findCharacter(this.source, '(', name.end, (params.length > 0 ? params[0] : body).start);
    const value = finish(this, {
      type: 'FunctionExpression',
      start: parenthesis,
      end,
      id: null,
      expression: false,
      generator,
      async,
      params,
      body,
    });
    const kind = getter ? 'get' : setter ? 'set' : 'init';
    const method = kind === 'init';
    const computed = name.type === 'ComputedKey';
    const key = unwrapKey(name);
    return finish(this, { type: 'Property', start, end, method, shorthand: false, computed, key, value, kind });
  },

  ClassDeclaration: classEntry('ClassDeclaration'),
  ClassExpression: classEntry('ClassExpression'),
  ClassElement(decorators, isStatic, method: es.Property, start, end) {
    const { computed, key, value } = method;
    const isConstructor = !isStatic && !computed && isConstructorKey(key);
    const kind = method.kind !== 'init' ? method.kind : isConstructor ? 'constructor' : 'method';
    const node = finish(this, { type: 'MethodDefinition', start, end, static: isStatic, computed, key, kind, value });
    return decorated(node, decorators);
  },
  FieldDefinition(decorators, isStatic, accessor, name: Key, value, start, end) {
    const type = accessor ? 'AccessorProperty' : 'PropertyDefinition';
    const computed = name.type === 'ComputedKey';
    const node = finish(this, { type, start, end, static: isStatic, computed, key: unwrapKey(name), value });
    return decorated(node, decorators);
  },
  ClassStaticBlock(body, start, end) {
    return finish(this, { type: 'StaticBlock', start, end, body });
  },
  Semicolon() {
    return null;
  },
  Decorator(expression, start, end) {
    return finish(this, { type: 'Decorator', start, end, expression });
  },
};
