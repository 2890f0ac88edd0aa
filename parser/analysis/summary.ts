/**
 * What one pass over a piece of the tree finds. A summary holds strings and numbers, never nodes, and says nothing
 * that depends on the text around its piece, so it holds wherever an update reuses that piece.
 */
import type { BindingKind, Export, Import, ScopeKind } from './types.ts';

export const enum Mark {
  None = 0,
  // What a declaration gives a name, or what a use needs of it.
  Value = 1,
  Type = 2,
  Namespace = 4,
  Meaning = Value | Type | Namespace,
  /** A use in the constraint of the `infer` that declares it, which it sees before the true branch. */
  SeesInferred = 1 << 19,
  Need = Meaning | SeesInferred,
  Read = 1 << 3,
  /** On the declaration of a `var`: it has an initializer. */
  Write = 1 << 4,
  ReadValue = Read | Value,
  WriteValue = Write | Value,
  /** A use in a type, or an import of a type alone. */
  TypeOnly = 1 << 5,
  Exported = 1 << 6,
  /** A parameter of either kind: it is in reach before the body of its scope starts. */
  InHead = 1 << 7,
  /** A plain function, which Annex B may hoist out of a block. */
  MayHoist = 1 << 8,
  /** The `var` that such a function is in sloppy code. */
  Hoisted = 1 << 9,
  /** `catch (a)`, where Annex B lets a `var a` pass. */
  PlainCatch = 1 << 10,
  /** `module 'a'` or `global`: its blocks merge, but no name leads to it. */
  Unlisted = 1 << 11,
  DirectEval = 1 << 12,
  // How the name is written, which a rename must know.
  Shorthand = 1 << 13,
  ImportShorthand = 1 << 14,
  ExportShorthand = 1 << 15,
  Tag = 1 << 16,
  ParameterProperty = 1 << 17,
  /** The tree came without its text, and leaves room for doubt about where the name stands in its node. */
  Unplaced = 1 << 18,
}

/** Under this name, which no use can have, a scope holds its blocks of `declare global`. */
export const GLOBAL_BLOCK = '{global}';

/** A block that has `export {}` or `export =` declares this. Even if it is ambient, it then exports only what it marks. */
export const EXPLICIT_EXPORTS = '{exports}';

/** A declaration or a use. */
export interface NameFact {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** Where it stands, which for a `var` is not always where it belongs. */
  readonly scope: ScopeFact;
  /** Null for a use. */
  readonly kind: BindingKind | null;
  marks: Mark;
}

export interface ScopeFact {
  readonly kind: ScopeKind;
  readonly start: number;
  readonly end: number;
  readonly parent: ScopeFact | null;
  /** In `Summary.scopes`. */
  readonly index: number;
  /** Before this offset, only what is marked `InHead` is in reach. */
  bodyStart: number;
  /** Before this one, among its type parameters, none of its values is. */
  valuesStart: number;
  /** By its own directive or kind. So is `isAmbient`: both also pass down to the scopes inside. */
  isStrict: boolean;
  isAmbient: boolean;
  hasArguments: boolean;
  /** Its text breaks off, so a cursor just after it is still inside. */
  isUnfinished: boolean;
  /** The name of the enum, namespace, class or interface that it belongs to. Those can be declared in several blocks. */
  owner: string | null;
  /** Those that belong to it, the ones from the parts inside included. In source order. */
  declarations: NameFact[] | null;
}

/** A statement or member inside, or a batch of them, with a summary of its own. */
export interface Part {
  readonly summary: Summary;
  readonly start: number;
  readonly end: number;
  readonly scope: ScopeFact;
}

/** Its offsets are those of the text in which it was made. */
export interface Summary {
  readonly start: number;
  /** Each comes after its parent. The first is the program's, or in a part, stands for the scope around that. */
  readonly scopes: readonly ScopeFact[];
  /** The others, in source order like all that follows. */
  readonly innerScopes: readonly ScopeFact[];
  readonly names: readonly NameFact[];
  readonly parts: readonly Part[];
  readonly imports: readonly Import[];
  /** Those of its first scope. */
  readonly exports: readonly Export[];
  /** The spellings in `names`, once a search has asked for them. */
  spellings: Set<string> | null;
}

export function holdsVars(kind: ScopeKind): boolean {
  return (
    kind === 'function' || kind === 'script' || kind === 'module' || kind === 'static-block' || kind === 'namespace'
  );
}
