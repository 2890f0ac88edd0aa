/**
 * For `import * as builders`, esbuild defines a getter for each export as the module loads. That takes time, and a user's
 * bundler must keep it with all that it names. An object literal with the same getters has no effect, so it may be dropped.
 */
import type { AnyNode, ArrowFunctionExpression, Identifier, ObjectExpression, Property } from 'acorn';
import { readModule, rewriteStatements, textOf } from './module-text.ts';

/** The arguments of a statement `__export(namespace, { a: () => a })`. */
function filledBy(statement: AnyNode): [Identifier, ObjectExpression] | undefined {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'CallExpression') return undefined;
  const { callee, arguments: list } = statement.expression;
  return callee.type === 'Identifier' && callee.name === '__export'
    ? (list as [Identifier, ObjectExpression])
    : undefined;
}

export function withLiteralNamespaces(code: string): string {
  const program = readModule(code);
  const literals = new Map<string, string>();
  for (const [namespace, exports] of program.body.map(filledBy).filter((pair) => pair !== undefined)) {
    const getters = (exports.properties as Property[]).map(
      ({ key, value }) =>
        `  get ${textOf(key, code)}() { return ${textOf((value as ArrowFunctionExpression).body, code)}; },\n`,
    );
    literals.set(namespace.name, `{\n${getters.join('')}}`);
  }
  return rewriteStatements(code, program, (statement) => {
    if (filledBy(statement)) return '';
    if (statement.type !== 'VariableDeclaration') return undefined;
    const declarators = statement.declarations.map((declarator) => {
      const name = textOf(declarator.id, code);
      return literals.has(name) ? `${name} = ${literals.get(name)}` : null;
    });
    if (declarators.every((text) => text === null)) return undefined;
    const texts = declarators.map((text, index) => text ?? textOf(statement.declarations[index], code));
    return `${statement.kind} ${texts.join(', ')};`;
  });
}
