/** No project has a TSX file of the size at which an editor slows down, so one is made of real files, as a bundler would. */
import { analyze, type Binding, BindingFlags } from 'yuku-analyzer';

function isImport(binding: Binding): boolean {
  return binding.has(BindingFlags.Import);
}

/**
 * Takes the files in order until it has `length` characters, but for those that declare a name again, or have a default
 * export. What none of them declares is imported at the top.
 */
export function joinModules(texts: readonly string[], length: number): string {
  const declared = new Set<string>();
  const imported = new Map<string, string>();
  let body = '';
  for (const text of texts) {
    if (body.length >= length) break;
    const { rootScope, imports, exports, ast } = analyze(text, { lang: 'tsx' });
    const names = rootScope.bindings.filter((binding) => !isImport(binding)).map(({ name }) => name);
    const exportsOnlyItsOwn = exports.every(({ name, local }) => name === local?.name && !isImport(local));
    if (!exportsOnlyItsOwn || names.some((name) => declared.has(name))) continue;
    for (const name of names) declared.add(name);
    for (const { local, specifier } of imports) if (local) imported.set(local.name, specifier);
    body += `${text.slice(ast.body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0).trim()}\n\n`;
  }
  const header = [...imported].filter(([name]) => !declared.has(name));
  return `${header.map(([name, specifier]) => `import { ${name} } from '${specifier}';`).join('\n')}\n\n${body}`;
}
