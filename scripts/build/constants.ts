/**
 * V8 assumes that a top-level `function` or `var` of an ES module may be assigned to, and keeps an exported binding in
 * a cell of its own. Optimised code then loads and checks it at each use. A `const` that is not itself exported is
 * compiled in: a call goes straight to its target, and a table's address and length are known.
 */
import type { ExportNamedDeclaration, FunctionDeclaration, VariableDeclaration, VariableDeclarator } from 'acorn';
import { analyze, type Variable } from 'eslint-scope';
import { nameOf, readModule, rewriteStatements, textOf } from './module-text.ts';

const SOURCE_NOTE: RegExp = /^\/\/ parser\/.*$/gm;
const LONGEST_ARROW = 300;
const OWN_BINDING: RegExp = /\b(this|arguments|new\.target)\b/;

/** esbuild's code for an enum reads the variable in its own initializer, which only `var` allows. */
function isConstant({ references }: Variable, { init, end }: VariableDeclarator): boolean {
  const isEarly = ({ from, identifier }: Variable['references'][number]): boolean =>
    from.variableScope.type === 'module' && (identifier.range as number[])[0] < end;
  return Boolean(init) && references.every((use) => use.init || (!use.isWrite() && !isEarly(use)));
}

/**
 * An arrow minifies to fewer bytes, but in a module V8 parses all of it on import, where it only skims a function. So
 * only a short one becomes an arrow. TypeScript lets no plain function be called with `new`.
 */
function asExpression({ start, end, id, body, async, generator }: FunctionDeclaration, code: string): string {
  const rest = code.slice(id.end, end);
  if (generator || rest.length > LONGEST_ARROW || OWN_BINDING.test(rest)) return code.slice(start, id.start) + rest;
  return `${async ? 'async ' : ''}${code.slice(id.end, body.start)}=> ${textOf(body, code)}`;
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
      const name = `${nameOf(local)}${copied.has(nameOf(local)) ? '$exported' : ''}`;
      return name === nameOf(exported) ? `  ${name}` : `  ${name} as ${nameOf(exported)}`;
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
    declared.add(statement.id.name);
    hoisted.push(`const ${statement.id.name} = ${asExpression(statement, code)};`);
    return '';
  });
  const hashbang = /^#!.*\n/.exec(rest)?.[0] ?? '';
  return `${hashbang}${hoisted.join('\n')}\n${rest.slice(hashbang.length)}`;
}
