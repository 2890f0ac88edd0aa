import type { TextRange } from '../text/range.ts';
import { lastStartingBy } from '../text/search.ts';
import type { LiveBinding, LiveReference } from './binding.ts';
import type { FileNames } from './file-names.ts';
import { LiveScope } from './scope.ts';
import { startOfSpan } from './spans.ts';
import { Mark, type NameFact, type ScopeFact, type Summary } from './summary.ts';

function mentions(summary: Summary, name: string): boolean {
  summary.spellings ??= new Set(summary.names.map((fact) => fact.name));
  return summary.spellings.has(name) || summary.parts.some((part) => mentions(part.summary, name));
}

/** Whether `test` holds for the index of any span that may overlap the range. */
function someIn(spans: readonly TextRange[], start: number, end: number, test: (index: number) => boolean): boolean {
  const last = lastStartingBy(spans, end, startOfSpan);
  for (let index = Math.max(0, lastStartingBy(spans, start, startOfSpan)); index <= last; index++) {
    if (test(index)) return true;
  }
  return false;
}

/** A summary at its place in one version of the text. Its parts and references are made when they are asked for. */
export class Piece {
  readonly summary: Summary;
  /** From the summary's offsets to those of this version. */
  readonly shift: number;
  readonly scopes: LiveScope[] = [];
  readonly #file: FileNames;
  readonly #parts: (Piece | undefined)[];
  readonly #references: (LiveReference | null | undefined)[];

  /** Only the program has no scope `around` it. */
  constructor(file: FileNames, summary: Summary, start: number, around: LiveScope | null) {
    this.summary = summary;
    this.shift = start - summary.start;
    this.#file = file;
    this.#parts = new Array(summary.parts.length);
    this.#references = new Array(summary.names.length);
    for (const fact of summary.scopes) {
      const parent = fact.parent && this.scopes[fact.parent.index];
      this.scopes.push(parent === null && around !== null ? around : new LiveScope(file, fact, this.shift, parent));
    }
  }

  part(index: number): Piece {
    const { summary, start, scope } = this.summary.parts[index];
    this.#parts[index] ??= new Piece(this.#file, summary, start + this.shift, this.scopes[scope.index]);
    return this.#parts[index];
  }

  /** The innermost one that holds the character at `offset`. */
  pieceAt(offset: number): Piece {
    const { parts } = this.summary;
    const index = lastStartingBy(parts, offset - this.shift, startOfSpan);
    return index >= 0 && offset - this.shift < parts[index].end ? this.part(index).pieceAt(offset) : this;
  }

  /** Of its own scopes, the innermost that holds the character at `offset`. */
  scopeAround(offset: number): LiveScope {
    const { scopes, innerScopes } = this.summary;
    let fact: ScopeFact = innerScopes[lastStartingBy(innerScopes, offset - this.shift, startOfSpan)] ?? scopes[0];
    while (fact.parent !== null && fact.end <= offset - this.shift) fact = fact.parent;
    return this.scopes[fact.index];
  }

  /** The index of its own name that holds the character at `offset`, or -1. */
  indexOfNameAt(offset: number): number {
    const { names } = this.summary;
    const index = lastStartingBy(names, offset - this.shift, startOfSpan);
    return index >= 0 && offset - this.shift < names[index].end ? index : -1;
  }

  declaredBy({ name, kind, scope }: NameFact): LiveBinding | undefined {
    const around = this.scopes[scope.index];
    return (kind === 'var' ? around.varScope : around).declared(name);
  }

  /** Null if that name only declares. */
  reference(index: number): LiveReference | null {
    let reference = this.#references[index];
    if (reference === undefined) {
      reference = this.#resolve(this.summary.names[index]);
      this.#references[index] = reference;
    }
    return reference;
  }

  #resolve(fact: NameFact): LiveReference | null {
    const { name, kind, marks } = fact;
    if (kind !== null && !(kind === 'var' && marks & Mark.Write)) return null;
    const scope = this.scopes[fact.scope.index];
    const start = fact.start + this.shift;
    const binding = scope.resolve(name, marks & Mark.Need, start);
    // Annex B.3.4: in `catch (a) { var a = 1; }`, the value goes to the parameter.
    if (kind !== null && binding?.kind !== 'catch') return null;
    return {
      name,
      start,
      end: fact.end + this.shift,
      binding,
      scope,
      isRead: (marks & Mark.Read) !== 0,
      isWrite: (marks & Mark.Write) !== 0,
      isType: (marks & Mark.TypeOnly) !== 0,
    };
  }

  /** Adds its references to `found` in source order. With a `name`, it opens only the parts that mention that. */
  gatherReferences(found: LiveReference[], name?: string): LiveReference[] {
    const { names, parts } = this.summary;
    let next = 0;
    for (let part = 0; part <= parts.length; part++) {
      const limit = part < parts.length ? parts[part].start : Number.POSITIVE_INFINITY;
      for (; next < names.length && names[next].start < limit; next++) {
        const reference = name === undefined || names[next].name === name ? this.reference(next) : null;
        if (reference !== null) found.push(reference);
      }
      if (part < parts.length && (name === undefined || mentions(parts[part].summary, name))) {
        this.part(part).gatherReferences(found, name);
      }
    }
    return found;
  }

  /** Whether it has a reference to the binding. It looks only in `range`, which must hold them all. */
  uses(binding: LiveBinding, range: TextRange): boolean {
    const { names, parts } = this.summary;
    const start = range.start - this.shift;
    const end = range.end - this.shift;
    const { name } = binding;
    return (
      someIn(names, start, end, (at) => names[at].name === name && this.reference(at)?.binding === binding) ||
      someIn(parts, start, end, (at) => mentions(parts[at].summary, name) && this.part(at).uses(binding, range))
    );
  }

  /** Adds all the scopes inside it to `found`. */
  gatherScopes(found: LiveScope[]): LiveScope[] {
    for (const { index } of this.summary.innerScopes) found.push(this.scopes[index]);
    for (const index of this.summary.parts.keys()) this.part(index).gatherScopes(found);
    return found;
  }
}
