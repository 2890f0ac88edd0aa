/** How a new name would collide with the other names of the file. */
import type { LiveBinding } from '../analysis/binding.ts';
import type { Occurrence } from '../analysis/file-names.ts';
import type { LiveScope } from '../analysis/scope.ts';
import { Mark } from '../analysis/summary.ts';
import type { TextRange } from '../text/range.ts';
import type { Renaming } from './rename-refusals.ts';

function isInside({ start }: TextRange, scope: TextRange): boolean {
  return start >= scope.start && start < scope.end;
}

/** What a use of the new name at this place would mean after the rename. */
function meaningAfter({ binding, newName }: Renaming, { scope: from, marks, start }: Occurrence): LiveBinding | null {
  const meaning = marks & Mark.Need;
  for (let scope: LiveScope | null = from; scope !== null; scope = scope.outer) {
    const other = scope.find(newName, meaning, start);
    if (other !== undefined) return other;
    if (scope.find(binding.name, meaning, start) === binding) return binding;
  }
  return null;
}

/** Whether a declaration of `name` stands in this block but belongs further out, as a `var` does. */
function isCrossedBy(block: LiveScope, name: string): boolean {
  const { varScope } = block;
  return block !== varScope && (varScope.declared(name)?.declarations.some((each) => isInside(each, block)) ?? false);
}

/** The scopes in which a declaration excludes another of its name. */
function claimedScopes({ file, binding }: Renaming, declaration: Occurrence): LiveScope[] {
  const scopes = [declaration.scope];
  if (binding.scope.contains(declaration.scope)) {
    for (let { scope } = declaration; scope !== binding.scope; scopes.push(scope)) scope = scope.parent as LiveScope;
  }
  const { kind, parent, end } = declaration.scope;
  // `catch (a) { let a; }` is an error. The clause ends with its block.
  if (kind === 'catch') scopes.push(file.scopeAround(end - 1));
  if (kind === 'block' && parent?.kind === 'catch') scopes.push(parent);
  return scopes;
}

function clashes(renaming: Renaming): boolean {
  const { file, binding, occurrences, newName } = renaming;
  const claimed = new Set(occurrences.flatMap((each) => (each.declares ? claimedScopes(renaming, each) : [])));
  const { scope } = binding;
  const renamesExport = scope.parent === null && binding.has(Mark.Exported);
  if (renamesExport && file.exports.some(({ exported }) => exported === newName)) return true;
  return isCrossedBy(scope, newName) || [...claimed].some((each) => each.find(newName, Mark.Meaning, each.end));
}

/**
 * Annex B hoists a function out of its block unless another declaration of its name is in the way. After a rename of
 * either, it is hoisted, and so may take the uses of a name in the whole function.
 */
function changesHoisting({ file, binding, newName }: Renaming): boolean {
  const { scope, name } = binding;
  const { varScope } = scope;
  if (scope === varScope || scope.isStrict || !file.hasAnnexB) return false;
  const wouldTake = (taken: string): boolean =>
    varScope.declared(taken) !== undefined ||
    file.usesNamed(taken).some((use) => isInside(use, varScope) && (use.binding?.scope.contains(varScope) ?? true));
  if (binding.has(Mark.MayHoist) && wouldTake(newName)) return true;
  const holdsBack = (inner: LiveScope): boolean =>
    inner !== scope && isInside(inner, scope) && inner.declared(name)?.has(Mark.MayHoist) === true;
  return wouldTake(name) && file.program.gatherScopes([]).some((each) => holdsBack(each) && each.varScope === varScope);
}

export function findConflict(renaming: Renaming): string | undefined {
  const { file, binding, occurrences, newName } = renaming;
  if (clashes(renaming)) return `'${newName}' is already declared here, and the two would clash`;
  if (occurrences.some((each) => each.reference && meaningAfter(renaming, each) !== binding)) {
    return `Another '${newName}' would capture a use of '${binding.name}'`;
  }
  const others = file.usesNamed(newName).map(({ start }) => file.occurrenceAt(start) as Occurrence);
  if (others.some((each) => meaningAfter(renaming, each) === binding)) {
    return `'${binding.name}' would capture a use of another '${newName}'`;
  }
  if (changesHoisting(renaming)) return 'A function would be hoisted out of its block, and capture another name';
  return undefined;
}
