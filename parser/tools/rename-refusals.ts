/** Why a binding must keep its name, or cannot take a certain one, whatever other names the file has. */
import type { LiveBinding } from '../analysis/binding.ts';
import type { FileNames, Occurrence } from '../analysis/file-names.ts';
import type { LiveScope } from '../analysis/scope.ts';
import { GLOBAL_BLOCK, Mark } from '../analysis/summary.ts';
import { isIntrinsicTag } from '../analysis/tags.ts';
import { isIdentifierPart, isIdentifierStart } from '../lexer/unicode.ts';

export interface Renaming {
  readonly file: FileNames;
  readonly binding: LiveBinding;
  /** Its declarations and uses, in source order. */
  readonly occurrences: readonly Occurrence[];
  readonly newName: string;
}

/** With those that only strict code, modules or generators reserve: code moves, and a rename should not stop it. */
const RESERVED_WORDS: string =
  ' arguments await break case catch class const continue debugger default delete do else enum eval export extends ' +
  'false finally for function if implements import in instanceof interface let new null package private protected ' +
  'public return static super switch this throw true try typeof undefined var void while with yield ';

const TYPE_WORDS: string =
  ' abstract any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol unique ' +
  'unknown ';

function isIdentifier(name: string): boolean {
  const [first, ...rest] = [...name].map((character) => character.codePointAt(0) as number);
  return first !== undefined && isIdentifierStart(first) && rest.every(isIdentifierPart);
}

/** `for (async of a)` and `for (using of of a)` are no loops, and a type named `string` could not be named. */
function isReserved({ binding, occurrences, newName }: Renaming): boolean {
  if (newName === 'async') return occurrences.some(({ reference }) => reference?.isWrite);
  if (newName === 'of') return binding.kind === 'using';
  const namesType = binding.kind === 'import' ? binding.references.some(({ isType }) => isType) : binding.isType;
  return RESERVED_WORDS.includes(` ${newName} `) || (namesType && TYPE_WORDS.includes(` ${newName} `));
}

export function findUnfitName(renaming: Renaming): string | undefined {
  const { occurrences, newName } = renaming;
  if (!isIdentifier(newName)) return `${JSON.stringify(newName)} is not a valid name`;
  if (isReserved(renaming)) return `'${newName}' is a reserved word here`;
  if (isIntrinsicTag(newName) && occurrences.some(({ marks }) => marks & Mark.Tag)) {
    return `<${newName}> would be a built-in element: a component's name must not start with a lower-case letter`;
  }
  return undefined;
}

/** A member can also be reached as `A.b`, which is no use of `b` that an analysis could follow. */
function findOwnerInUse(member: LiveBinding): string | undefined {
  for (let { scope } = member; scope.owner !== null && (scope.kind === 'enum' || member.has(Mark.Exported)); ) {
    if (scope.owner === GLOBAL_BLOCK) return 'is a global';
    const owner = scope.parent?.declared(scope.owner);
    if (owner === undefined) break;
    if (owner.references.length > 0) return `is also a property, which the uses of '${owner.name}' may read`;
    member = owner;
    scope = owner.scope;
  }
  return undefined;
}

/** `interface A<T> {} interface A<T> {}`, but not `interface A<T> {} const A = 1`. */
function isOfMergedType({ scope }: LiveBinding, file: FileNames): boolean {
  const owner = scope.owner === null ? undefined : scope.parent?.declared(scope.owner);
  const types = owner?.declarations.filter(({ start }) => (file.occurrenceAt(start) as Occurrence).marks & Mark.Type);
  return types !== undefined && types.length > 1;
}

function passesWith(from: LiveScope, binding: LiveBinding): boolean {
  let scope: LiveScope | null = from;
  while (scope !== null && scope !== binding.scope && scope.kind !== 'with') scope = scope.parent;
  return scope?.kind === 'with';
}

function whyFixed({ file, binding, occurrences }: Renaming): string | undefined {
  const { name, kind, scope } = binding;
  if (name === 'arguments' && (kind === 'arguments' || kind === 'var' || binding.has(Mark.Hoisted)))
    return 'is made by its function';
  if (binding.has(Mark.ParameterProperty)) return 'is a parameter property, so it also names a member of the class';
  if (kind === 'type-parameter' && isOfMergedType(binding, file)) return `must have one name in every '${scope.owner}'`;
  if (binding.has(Mark.Unplaced)) return 'cannot be found in a stored tree that lacks its text: parse the text again';
  if (occurrences.some(({ declares, reference }) => declares && reference)) {
    return "names both a 'catch' parameter and a 'var' in one place";
  }
  if ([...file.scopesWithEval].some((each) => scope.contains(each))) return "is in reach of a direct 'eval'";
  if (occurrences.some((each) => passesWith(each.scope, binding))) return "is used in a 'with' statement";
  return findOwnerInUse(binding);
}

export function findFixedName(renaming: Renaming): string | undefined {
  const reason = whyFixed(renaming);
  return reason && `'${renaming.binding.name}' ${reason}`;
}
