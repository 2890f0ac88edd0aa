/** The names of one version of a file: what stands at an offset, and where a name is used. */
import type { TextRange } from '../text/range.ts';
import { lastStartingBy } from '../text/search.ts';
import type { LiveBinding, LiveReference } from './binding.ts';
import { exportsOf } from './entries.ts';
import { Piece } from './piece.ts';
import type { LiveScope } from './scope.ts';
import { startOfSpan } from './spans.ts';
import { Mark, type Summary } from './summary.ts';
import type { Export } from './types.ts';

/** A name in the text. The `a` of `catch (a) { var a = 1; }` both declares one binding and uses another. */
export interface Occurrence extends TextRange {
  readonly name: string;
  readonly marks: Mark;
  readonly scope: LiveScope;
  readonly declares: LiveBinding | undefined;
  readonly reference: LiveReference | null;
}

/** A search for one name goes through the whole file. After this many, all names are sorted out in one go. */
const MOST_SEARCHES = 16;
/** A look for a first use is quicker, and an editor takes one for each name that is declared in view. */
const MOST_LOOKS = 256;

function addTo<Key>(groups: Map<Key, LiveReference[]>, key: Key, reference: LiveReference): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [reference]);
  else group.push(reference);
}

export class FileNames {
  readonly program: Piece;
  readonly hasAnnexB: boolean;
  readonly text: string | undefined;
  /** The names whose uses are in the two maps, or null once all are. */
  #searched: Set<string> | null = new Set();
  readonly #byName = new Map<string, LiveReference[]>();
  readonly #byBinding = new Map<LiveBinding | null, LiveReference[]>();
  #lookCount = 0;
  #references: LiveReference[] | undefined;
  #scopesWithEval: Set<LiveScope> | undefined;
  #exports: Export[] | undefined;
  #exportedLocals: Set<string | null> | undefined;

  constructor(summary: Summary, hasAnnexB: boolean, text: string | undefined) {
    this.hasAnnexB = hasAnnexB;
    this.text = text;
    this.program = new Piece(this, summary, summary.start, null);
  }

  get references(): readonly LiveReference[] {
    this.#references ??= this.program.gatherReferences([]);
    return this.#references;
  }

  get exports(): readonly Export[] {
    this.#exports ??= exportsOf(this.program.summary);
    return this.#exports;
  }

  get scopesWithEval(): ReadonlySet<LiveScope> {
    this.#scopesWithEval ??= new Set(
      this.usesNamed('eval')
        .filter(({ start }) => (this.occurrenceAt(start) as Occurrence).marks & Mark.DirectEval)
        .map(({ scope }) => scope),
    );
    return this.#scopesWithEval;
  }

  exportsLocal(name: string): boolean {
    this.#exportedLocals ??= new Set(this.exports.map(({ local }) => local));
    return this.#exportedLocals.has(name);
  }

  /** The name that holds the character at `offset`. */
  occurrenceAt(offset: number): Occurrence | undefined {
    const piece = this.program.pieceAt(offset);
    const index = piece.indexOfNameAt(offset);
    const fact = piece.summary.names[index];
    if (index < 0 || fact.marks & Mark.Unlisted) return undefined;
    return {
      name: fact.name,
      start: fact.start + piece.shift,
      end: fact.end + piece.shift,
      marks: fact.marks,
      scope: piece.scopes[fact.scope.index],
      declares: fact.kind === null ? undefined : piece.declaredBy(fact),
      reference: piece.reference(index),
    };
  }

  /** The innermost scope that holds the character at `offset`. */
  scopeAround(offset: number): LiveScope {
    return this.program.pieceAt(offset).scopeAround(offset);
  }

  referencesIn({ start, end }: TextRange): LiveReference[] {
    const { references } = this;
    const firstFrom = (offset: number): number => lastStartingBy(references, offset - 1, startOfSpan) + 1;
    return references.slice(firstFrom(start), firstFrom(end));
  }

  usesNamed(name: string): readonly LiveReference[] {
    this.#search(name);
    return this.#byName.get(name) ?? [];
  }

  isUsed(binding: LiveBinding): boolean {
    if (this.#lookCount++ >= MOST_LOOKS) return this.referencesTo(binding).length > 0;
    const { scope } = binding;
    // The other blocks of an enum or a namespace see its members, and the whole file sees a `declare global`.
    const isShared = scope.kind === 'enum' || scope.kind === 'namespace';
    return this.program.uses(binding, isShared ? this.program.scopes[0] : scope);
  }

  referencesTo(binding: LiveBinding): readonly LiveReference[] {
    this.#search(binding.name);
    return this.#byBinding.get(binding) ?? [];
  }

  #search(name: string): void {
    const searched = this.#searched;
    if (searched === null || searched.has(name)) return;
    const isLast = searched.size === MOST_SEARCHES;
    for (const reference of isLast ? this.references : this.program.gatherReferences([], name)) {
      if (searched.has(reference.name)) continue;
      addTo(this.#byName, reference.name, reference);
      addTo(this.#byBinding, reference.binding, reference);
    }
    this.#searched = isLast ? null : searched.add(name);
  }
}
