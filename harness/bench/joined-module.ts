/** No project has a TSX file so large that an editor slows down, so one is made of real files, as a bundler would. */
import { analyze, type Binding, BindingFlags } from 'yuku-analyzer';

function isImport(binding: Binding): boolean {
  return binding.has(BindingFlags.Import);
}

function withSuffix(text: string, bindings: Binding[], suffix: string): string {
  const names = bindings.flatMap(({ name, declarations, references }) =>
    [...declarations, ...references.map(({ node }) => node)].map(({ start }) => start + name.length),
  );
  const ends = [0, ...new Set(names)].sort((a, b) => a - b);
  return ends.map((end, index) => text.slice(end, ends[index + 1])).join(suffix);
}

/**
 * Takes the files in order until it has `length` characters, but for those with a default export or a re-export. A name
 * that is declared again gets its file's number. What no file declares is imported at the top.
 */
export function joinModules(texts: readonly string[], length: number): string {
  const declared = new Set<string>();
  const imported = new Map<string, string>();
  let body = '';
  for (const [index, text] of texts.entries()) {
    if (body.length >= length) break;
    const { rootScope, imports, exports, ast } = analyze(text, { lang: 'tsx' });
    if (!exports.every(({ name, local }) => name === local?.name && !isImport(local))) continue;
    const own = rootScope.bindings.filter((binding) => !isImport(binding));
    const clashing = own.filter(({ name }) => declared.has(name));
    for (const { name } of own) declared.add(name);
    for (const { local, specifier } of imports) if (local) imported.set(local.name, specifier);
    const start = ast.body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0;
    body += `${withSuffix(text, clashing, `_${index}`).slice(start).trim()}\n\n`;
  }
  if (body.length < length) throw new Error(`The files make only ${body.length} of ${length} characters.`);
  const header = [...imported].filter(([name]) => !declared.has(name));
  return `${header.map(([name, specifier]) => `import { ${name} } from '${specifier}';`).join('\n')}\n\n${body}`;
}
