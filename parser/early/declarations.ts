/**
 * Every name that is declared goes into one log. A scope is just a position in that log: it allocates nothing, and
 * is checked in one sweep when it closes. A clash therefore belongs to the scope, not to either statement, which is
 * what lets an update reuse the two apart.
 */

import { readsTypes } from '../build-flags.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { type Lexer, raiseDuplicate, type Word } from '../lexer/lexer.ts';
import { typedClashesOf } from './merging.ts';

export const enum Kind {
  /** Not declared in any scope that can have a clash, as the name of a function expression. */
  None = 0,
  /** A `var`, or a function at the top of a function or script. */
  Var = 1 << 0,
  /** `let`, `const` and `using`. */
  Let = 1 << 1,
  /** Any other block-scoped name: a class, an import, a function in a block, a `catch` pattern. */
  Lexical = 1 << 2,
  /** Annex B: a plain function in a sloppy block, which may be repeated. */
  SloppyFunction = 1 << 3,
  /** Also a `catch` parameter that is one name, which Annex B lets a `var` repeat. */
  Parameter = 1 << 4,
  DefaultClause = 1 << 5,
  BlockScoped = Let | Lexical | SloppyFunction | DefaultClause,
  Variable = Var | Let | Lexical | SloppyFunction | Parameter,

  Export = 1 << 6,
  /** The `a` of `export { a }`, which must be declared. */
  ExportedLocal = 1 << 7,

  PrivateUse = 1 << 8,
  Constructor = 1 << 9,
  PrivateGetter = 1 << 10,
  PrivateSetter = 1 << 11,
  /** A field or method, which takes the place of both. */
  PrivateMember = PrivateGetter | PrivateSetter,
  Static = 1 << 12,
  /** What outlives a block. */
  Hoisted = Var | PrivateUse,

  // TypeScript tells more apart, since some declarations merge: see `merging.ts`.
  /** A function with a body where ECMAScript makes it a `Var`. */
  TopFunction = 1 << 13,
  /** One in a block of strict code. */
  BlockFunction = 1 << 14,
  /** A function with no body. */
  Signature = 1 << 15,
  Class = 1 << 16,
  AmbientClass = 1 << 17,
  Enum = 1 << 18,
  ConstEnum = 1 << 19,
  /** A namespace that declares a value, and so is one. */
  ValueNamespace = 1 << 20,
  Namespace = 1 << 21,
  Interface = 1 << 22,
  Alias = 1 << 23,
  /** It may be a value, a type or both, which only its module can tell. */
  Import = 1 << 24,
  /** An async function or a generator in a sloppy block, which TypeScript hoists like a plain one. */
  HoistedFunction = 1 << 25,
  Function = TopFunction | BlockFunction | SloppyFunction | HoistedFunction,
  /** What an export of the same name would define a second time. */
  Definition = Var | Let | Function | Class,
  Value = Variable | Function | Signature | Class | AmbientClass | Enum | ValueNamespace,
  Declared = Value | ConstEnum | Namespace | Interface | Alias | Import,

  // Beside the kind of a function's name, so that an update can find that kind anew at another level.
  OfPlainFunction = 1 << 26,
  OfOtherFunction = 1 << 27,
  OfFunction = OfPlainFunction | OfOtherFunction,
}

export interface Entry {
  readonly word: Word;
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
}

export interface Scopes extends Lexer {
  /** Valid below `logTop`. It is never shortened, which would make the engine shrink and regrow it. */
  readonly log: Entry[];
  logTop: number;
  /** The number of the check of the log that is under way. A word whose `stamp` equals it was met in this check. */
  scopeCheck: number;
}

export function declare(p: Scopes, word: Word, kind: Kind, start: number, end: number): void {
  p.log[p.logTop++] = { word, kind, start, end };
}

/** Notes the entry at `index` for this check, and gives the kinds under which its word was met before. */
export function meet(p: Scopes, index: number): number {
  const { word, kind } = p.log[index];
  if (word.stamp !== p.scopeCheck) {
    word.stamp = p.scopeCheck;
    word.kinds = 0;
    word.first = index;
  }
  const before = word.kinds;
  word.kinds |= kind;
  return before;
}

function clashesOf(kind: Kind): number {
  if (kind & Kind.Var) return Kind.BlockScoped;
  return kind & Kind.SloppyFunction ? Kind.Variable & ~kind : Kind.Variable | Kind.DefaultClause;
}

function checkRedeclarations(p: Scopes, base: number, escaping: Kind): void {
  p.scopeCheck++;
  for (let index = base; index < p.logTop; index++) {
    const entry = p.log[index];
    const { word, kind } = entry;
    if (!(kind & (readsTypes(p) ? Kind.Declared | Kind.DefaultClause : Kind.Variable | Kind.DefaultClause))) continue;
    const clashes =
      meet(p, index) & (readsTypes(p) ? typedClashesOf(kind, escaping === Kind.Hoisted) : clashesOf(kind));
    if (!clashes || kind === Kind.Parameter) continue;
    const code = kind === Kind.DefaultClause ? Code.DuplicateDefaultClause : Code.DuplicateDeclaration;
    raiseDuplicate(p, code, word.spelling, entry, p.log[word.first]);
  }
}

/** Checks the scope that opened at `base`, and drops its entries, but for the kinds that `escape` it. */
export function closeScope(p: Scopes, base: number, escaping: Kind): void {
  const { log, logTop } = p;
  let kinds = 0;
  for (let index = base; index < logTop; index++) kinds |= log[index].kind & ~Kind.OfFunction;
  const mayClash = kinds & (readsTypes(p) ? ~(Kind.Var | Kind.Parameter | Kind.PrivateUse) : Kind.BlockScoped);
  if (mayClash !== 0 && logTop > base + 1) checkRedeclarations(p, base, escaping);
  if ((kinds & ~escaping) === 0) return;
  p.logTop = base;
  if (!(kinds & escaping)) return;
  for (let index = base; index < logTop; index++) {
    if (log[index].kind & escaping) log[p.logTop++] = log[index];
  }
}

export function closeBlockScope(p: Scopes, base: number): void {
  if (p.logTop > base) closeScope(p, base, Kind.Hoisted);
}

export function closeFunctionScope(p: Scopes, base: number): void {
  if (p.logTop > base) closeScope(p, base, Kind.PrivateUse);
}

/** Whether a name repeats among the parameters since `base`. With `isError`, each repeat is reported. */
export function findRepeatedParameters(p: Scopes, base: number, isError: boolean): boolean {
  let found = false;
  p.scopeCheck++;
  for (let index = base; index < p.logTop; index++) {
    const entry = p.log[index];
    if (entry.kind !== Kind.Parameter || meet(p, index) === 0) continue;
    found = true;
    if (isError) raiseDuplicate(p, Code.DuplicateParameter, entry.word.spelling, entry, p.log[entry.word.first]);
  }
  return found;
}
