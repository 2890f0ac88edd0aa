/**
 * For `import * as builders`, esbuild defines a getter for each export as the module loads. That takes time, and a user's
 * bundler must keep it with all that it names. A literal has no effect. It stands last, where each builder has its value.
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
    const fields = (exports.properties as Property[]).map(
      ({ key, value }) => `${textOf(key, code)}: ${textOf((value as ArrowFunctionExpression).body, code)}`,
    );
    literals.set(namespace.name, `{ ${fields.join(', ')} }`);
  }
  const rest = rewriteStatements(code, program, (statement) => {
    if (filledBy(statement)) return '';
    if (statement.type !== 'VariableDeclaration') return undefined;
    const others = statement.declarations.filter(({ id }) => !literals.has(textOf(id, code)));
    return others.length === 0 ? '' : `${statement.kind} ${others.map((other) => textOf(other, code)).join(', ')};`;
  });
  return rest + [...literals].map(([name, literal]) => `var ${name} = ${literal};\n`).join('');
}
