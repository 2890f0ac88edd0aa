/** Functions and methods. */
import { type Call, type Entries, locate } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { ComputedKey, type Key } from './objects.ts';
import { markArrowPatterns } from './trailing-commas.ts';

function functionEntry(type: 'FunctionDeclaration' | 'FunctionExpression'): Entries['FunctionExpression'] {
  return function (this: Call, id, generator, async, params, body, start, end) {
    return { type, start, end, loc: locate(this, start, end), id, generator, async, params, body };
  };
}

export const functions: Entries = {
  FunctionDeclaration: functionEntry('FunctionDeclaration'),
  FunctionExpression: functionEntry('FunctionExpression'),
  ArrowFunction(parameters, body, isList, async, start, end) {
    const params = (isList ? parameters : [parameters]) as AnyNode[];
    markArrowPatterns(this.source, params, async);
    const loc = locate(this, start, end);
    return { type: 'ArrowFunctionExpression', start, end, loc, id: null, generator: false, async, params, body };
  },
  FunctionBody(directives, body, start, end) {
    return { type: 'BlockStatement', start, end, loc: locate(this, start, end), body, directives };
  },

  /** Makes the method of an object literal. `ClassElement` takes it apart again. */
  MethodDefinition(async, generator, getter, setter, name: Key, only, list, body, start, end) {
    const computed = name instanceof ComputedKey;
    return {
      type: 'ObjectMethod',
      start,
      end,
      loc: locate(this, start, end),
      method: !getter && !setter,
      key: computed ? name.expression : name,
      computed,
      kind: getter ? 'get' : setter ? 'set' : 'method',
      id: null,
      generator,
      async,
      params: only === null ? list : [only, ...list],
      body,
    };
  },
};
