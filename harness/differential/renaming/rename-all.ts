/** Renames every binding of a text through `rename`: first some to names that the text already has, then all to new ones. */
import type { Analysis, Binding } from '../../../parser/analysis/types.ts';
import type { TextEdit } from '../../../parser/tools/rename.ts';
import type { Package } from '../../conformance/package.ts';
import { Random } from '../../fuzz/random.ts';
import { analysisOf, entryFor } from '../analysis/texts.ts';
import type { Text } from '../analysis/use.ts';

export interface RenameCounts {
  /** To a new name, and how many of those were refused. */
  renamed: number;
  refused: number;
  /** To the name of another binding, or of a global. */
  borrowed: number;
  refusedBorrowed: number;
}

/** Asks for one rename, and gives the refusal if there is one. */
type Rename = (binding: Binding, newName: string) => string | undefined;

/** How many uses before or after its declaration a binding may borrow from. So near, many would capture or clash. */
const NEAR: number = 8;

/** `export const a` would rename the export, which other files use. */
function privateBindings({ bindings, exports }: Analysis): Binding[] {
  const exported = new Set(
    exports.filter(({ kind }) => kind === 'declaration').map(({ localSpan }) => localSpan?.start),
  );
  return bindings.filter(
    ({ declarations }) => declarations.length > 0 && !declarations.some(({ start }) => exported.has(start)),
  );
}

function applyEdits(source: string, edits: TextEdit[]): string {
  let copied = 0;
  const pieces = edits
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, text }) => {
      if (start < copied) throw new Error(`The edits of two bindings overlap at ${start}.`);
      const piece = source.slice(copied, start) + text;
      copied = end;
      return piece;
    });
  return pieces.join('') + source.slice(copied);
}

/** Each name takes part in one granted rename at most. Then they cannot affect each other, and one analysis serves. */
function borrowNames(analysis: Analysis, rename: Rename, counts: RenameCounts): void {
  const { references } = analysis;
  const random = new Random(references.length);
  const involved = new Set<string>();
  let next = 0;
  for (const binding of privateBindings(analysis)) {
    while (next < references.length && references[next].start < binding.declarations[0].start) next++;
    const name = references[next + random.between(-NEAR, NEAR)]?.name ?? binding.name;
    if (name === binding.name || involved.has(name) || involved.has(binding.name)) continue;
    const isGranted = rename(binding, name) === undefined;
    if (isGranted) involved.add(name).add(binding.name);
    counts[isGranted ? 'borrowed' : 'refusedBorrowed']++;
  }
}

/** The files have no `with` and no direct `eval`, so nothing else has to keep its name. */
function isAlsoProperty({ kind, scope, isExported }: Binding, refusal: string): boolean {
  if (kind === 'parameter') return refusal.includes('parameter property');
  return kind === 'enum-member' || (scope.kind === 'namespace' && isExported);
}

function giveNewNames(analysis: Analysis, rename: Rename, counts: RenameCounts): void {
  for (const [index, binding] of privateBindings(analysis).entries()) {
    // A capital, so that a component stays one.
    const refusal = rename(binding, `R$${index}$`);
    if (refusal !== undefined && !isAlsoProperty(binding, refusal))
      throw new Error(`A new name is refused: ${refusal}`);
    counts[refusal === undefined ? 'renamed' : 'refused']++;
  }
}

export function renameAll(escarp: Package, text: Text, counts: RenameCounts): string {
  let { source } = text;
  for (const round of [borrowNames, giveNewNames]) {
    const analysis = analysisOf(escarp, { ...text, source });
    const edits: TextEdit[] = [];
    const rename: Rename = ({ declarations }, newName) => {
      const result = entryFor(escarp, text).rename(analysis, declarations[0].start, newName);
      for (const edit of result.edits ?? []) edits.push(edit);
      return result.refusal;
    };
    round(analysis, rename, counts);
    source = applyEdits(source, edits);
  }
  return source;
}
