/** Gathers the imports and exports of a file from its summaries, at this version's offsets. */
import { inSourceOrder, moveSpan } from './spans.ts';
import type { Summary } from './summary.ts';
import type { Export, Import, ModuleEntry } from './types.ts';

/** A copy, so that what users do to it reaches no summary. */
function moveEntry<Kind extends string>(entry: ModuleEntry<Kind>, shift: number): ModuleEntry<Kind> {
  const { attributes, statement, specifierSpan, localSpan } = entry;
  return {
    ...entry,
    ...moveSpan(entry, shift),
    attributes: { ...attributes },
    statement: moveSpan(statement, shift),
    specifierSpan: specifierSpan && moveSpan(specifierSpan, shift),
    localSpan: localSpan && moveSpan(localSpan, shift),
  };
}

function gatherImports({ imports, parts }: Summary, shift: number, found: Import[]): Import[] {
  for (const entry of imports) found.push(moveEntry(entry, shift));
  for (const { summary, start } of parts) gatherImports(summary, shift + start - summary.start, found);
  return found;
}

function gatherExports({ exports, parts }: Summary, shift: number, found: Export[]): Export[] {
  for (const entry of exports) found.push(moveEntry(entry, shift));
  for (const { summary, start, scope } of parts) {
    if (scope.parent === null) gatherExports(summary, shift + start - summary.start, found);
  }
  return found;
}

export function importsOf(program: Summary): Import[] {
  return inSourceOrder(gatherImports(program, 0, []));
}

/** The overloads of a function, and the blocks of an interface or a namespace, are exported once. */
export function exportsOf(program: Summary): Export[] {
  const seen = new Set<string>();
  return inSourceOrder(gatherExports(program, 0, [])).filter(({ kind, exported, local, isType }) => {
    if (kind !== 'declaration' && kind !== 'default') return true;
    const key = `${exported} ${local} ${isType}`;
    return !seen.has(key) && seen.add(key);
  });
}
