import { analyze, recovery, rename } from '../../../parser/entries/typescript/index.ts';

/** Which declarations and uses belong together, and what the file imports, with no word of the local names. */
function meaningOf(root) {
  const { bindings, references, imports } = analyze(root);
  const starts = bindings.flatMap(({ declarations }) => declarations.map(({ start }) => start)).sort((a, b) => a - b);
  return JSON.stringify([
    root.diagnostics.length,
    references.map(({ name, binding }) => binding?.declarations.map(({ start }) => starts.indexOf(start)) ?? name),
    imports.map(({ imported }) => imported),
  ]);
}

/** Gives each binding each name that the text has. Returns how many renames went through, and those that were wrong. */
export function tryEveryRename(text, fileName, options = undefined) {
  const root = recovery(text, fileName, options);
  const analysis = analyze(root);
  const names = new Set(['Fresh', ...[...analysis.bindings, ...analysis.references].map(({ name }) => name)]);
  const meaning = meaningOf(root);
  const wrong = [];
  let count = 0;
  for (const { start } of analysis.bindings.flatMap(({ declarations }) => declarations.slice(0, 1))) {
    for (const name of names) {
      const { edits } = rename(analysis, start, name);
      if (edits === undefined) continue;
      const changed = edits.reduceRight(
        (rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end),
        text,
      );
      if (meaningOf(recovery(changed, fileName, options)) !== meaning) wrong.push(`${text}\n→ ${changed}`);
      count++;
    }
  }
  return { count, wrong };
}
