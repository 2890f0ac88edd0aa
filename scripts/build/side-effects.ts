/**
 * Importing the library has no effect, as `sideEffects` in package.json says. But a user's bundler takes that only for
 * whole files. Within a file it keeps each call and spread at the top, with all that they name, unless they are marked.
 */

import type { AnyNode } from 'acorn';
import { readModule, rewriteStatements, textOf } from './module-text.ts';

/** Whether every bundler sees by itself that this value can be left out. */
function isPlain(node: AnyNode | null): boolean {
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'Identifier':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'UnaryExpression':
      return node.argument.type === 'Literal';
    case 'ArrayExpression':
      return node.elements.every(isPlain);
    case 'ObjectExpression':
      return node.properties.every(isPlain);
    case 'Property':
      return !node.computed && isPlain(node.value);
    case 'ClassExpression':
      return node.body.body.every((member) => member.type !== 'StaticBlock');
    default:
      return false;
  }
}

export function withPureValues(code: string): string {
  return rewriteStatements(code, readModule(code), (statement) => {
    if (statement.type === 'ImportDeclaration' || statement.type === 'ExportNamedDeclaration') return undefined;
    if (statement.type !== 'VariableDeclaration')
      throw new Error(`This would run on import. Make it a part of a constant's value: ${textOf(statement, code)}`);
    const [{ id, init }] = statement.declarations;
    if (!init || isPlain(init)) return undefined;
    const [name, value] = [textOf(id, code), textOf(init, code)];
    // A class gets its name from its declaration.
    const body = init.type === 'ClassExpression' ? `{ const ${name} = ${value}; return ${name}; }` : `(${value})`;
    return `${statement.kind} ${name} = /* @__PURE__ */ (() => ${body})();`;
  });
}
