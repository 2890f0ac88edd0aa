/**
 * V8 assumes that a top-level `function` or `var` of an ES module may be assigned to, and keeps an exported binding in
 * a cell of its own. Optimised code then loads and checks it at each use. A `const` that is not itself exported is
 * compiled in: a call goes straight to its target, and a table's address and length are known.
 */
import type { ExportNamedDeclaration, VariableDeclaration, VariableDeclarator } from 'acorn';
import { analyze, type Variable } from 'eslint-scope';
import { nameOf, readModule, rewriteStatements, textOf } from './module-text.ts';

const SOURCE_NOTE: RegExp = /^\/\/ parser\/.*$/gm;

/** esbuild's code for an enum reads the variable in its own initializer, which only `var` allows. */
function isConstant({ references }: Variable, { init, end }: VariableDeclarator): boolean {
  const isEarly = ({ from, identifier }: Variable['references'][number]): boolean =>
    from.variableScope.type === 'module' && (identifier.range as number[])[0] < end;
  return Boolean(init) && references.every((use) => use.init || (!use.isWrite() && !isEarly(use)));
}

export function withConstantBindings(code: string): string {
  const program = readModule(code);
  const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
  const declared = new Set<string>();
  const sourceNotes = [...code.matchAll(SOURCE_NOTE)];
  const hoisted: string[] = [];
  let lastNote: string | undefined;

  function declare({ declarations }: VariableDeclaration): string {
    const lines = declarations.map((declarator) => {
      const variables = scopes.getDeclaredVariables(declarator as never);
      const constant = variables.every((variable) => isConstant(variable, declarator));
      if (constant) for (const { name } of variables) declared.add(name);
      return `${constant ? 'const' : 'var'} ${textOf(declarator, code)};`;
    });
    return lines.join('\n');
  }

  function exportCopies({ specifiers }: ExportNamedDeclaration): string {
    const copied = new Set(specifiers.map(({ local }) => nameOf(local)).filter((name) => declared.has(name)));
    const list = specifiers.map(({ local, exported }) => {
      return `  ${nameOf(local)}${copied.has(nameOf(local)) ? '$exported' : ''} as ${nameOf(exported)}`;
    });
    return [
      ...[...copied].map((name) => `const ${name}$exported = ${name};`),
      `export {\n${list.join(',\n')}\n};`,
    ].join('\n');
  }

  const rest = rewriteStatements(code, program, (statement) => {
    if (statement.type === 'VariableDeclaration' && statement.kind === 'var') return declare(statement);
    if (statement.type === 'ExportNamedDeclaration' && !statement.declaration) return exportCopies(statement);
    if (statement.type !== 'FunctionDeclaration') return undefined;
    // Declarations are hoisted, so their constants go to the top, under the note that names their source file.
    const note = sourceNotes.findLast(({ index }) => index < statement.start)?.[0];
    if (note !== lastNote) hoisted.push(`\n${note}`);
    lastNote = note;
    const { id } = statement;
    declared.add(id.name);
    hoisted.push(`const ${id.name} = ${code.slice(statement.start, id.start)}${code.slice(id.end, statement.end)};`);
    return '';
  });
  const hashbang = /^#!.*\n/.exec(rest)?.[0] ?? '';
  return `${hashbang}${hoisted.join('\n')}\n${rest.slice(hashbang.length)}`;
}
