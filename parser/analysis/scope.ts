/** A scope in one version of the text. Its table of names is filled when a name is first looked up in it. */

import { LiveBinding } from './binding.ts';
import type { FileNames } from './file-names.ts';
import { EXPLICIT_EXPORTS, GLOBAL_BLOCK, holdsVars, Mark, type NameFact, type ScopeFact } from './summary.ts';
import type { BindingKind, Scope, ScopeKind } from './types.ts';

type Table = Map<string, LiveBinding>;

export class LiveScope implements Scope {
  readonly kind: ScopeKind;
  readonly start: number;
  readonly end: number;
  readonly parent: LiveScope | null;
  readonly isStrict: boolean;
  readonly #file: FileNames;
  readonly #fact: ScopeFact;
  /** From the offsets of the fact to those of this version. */
  readonly #shift: number;
  readonly #isAmbient: boolean;
  readonly #depth: number;
  #isFilled = false;
  #table: Table | null = null;
  /** What it does not declare but shows: the members of its sibling blocks, or of a `declare global` in it. */
  #borrowed: Table | null = null;
  /** The `var`s that Annex B makes of functions, by where those are declared. */
  #hoisted: Map<number, LiveBinding> | null = null;
  #arguments: LiveBinding | null = null;
  #bindings: LiveBinding[] | null = null;
  #captures: LiveBinding[] | null = null;

  constructor(file: FileNames, fact: ScopeFact, shift: number, parent: LiveScope | null) {
    this.kind = fact.kind;
    this.start = fact.start + shift;
    this.end = fact.end + shift;
    this.parent = parent;
    this.isStrict = fact.isStrict || (parent?.isStrict ?? false);
    this.#file = file;
    this.#fact = fact;
    this.#shift = shift;
    this.#depth = parent === null ? 0 : parent.#depth + 1;
    this.#isAmbient = fact.isAmbient || (parent === null ? false : parent.#isAmbient);
  }

  get isDynamic(): boolean {
    return this.kind === 'with' || this.#file.scopesWithEval.has(this);
  }

  get bindings(): readonly LiveBinding[] {
    if (this.#bindings !== null) return this.#bindings;
    this.#fill();
    // Resolving its uses is what makes the binding of `arguments`.
    if (this.#fact.hasArguments) this.#file.usesNamed('arguments');
    const declared = [...(this.#table?.values() ?? [])].filter(
      (each) => each.scope === this && !each.has(Mark.Unlisted),
    );
    this.#bindings = this.#arguments === null ? declared : [this.#arguments, ...declared];
    return this.#bindings;
  }

  get captures(): readonly LiveBinding[] {
    this.#captures ??= [...new Set(this.#file.referencesIn(this).map(({ binding }) => binding))].filter(
      (binding): binding is LiveBinding => binding !== null && !this.contains(binding.scope),
    );
    return this.#captures;
  }

  get isUnfinished(): boolean {
    return this.#fact.isUnfinished;
  }

  get owner(): string | null {
    return this.#fact.owner;
  }

  /** Where a lookup goes on. The decorator of a parameter passes over the function. */
  get outer(): LiveScope | null {
    return this.kind === 'decorator' ? (this.parent as LiveScope).parent : this.parent;
  }

  get varScope(): LiveScope {
    let scope: LiveScope = this;
    while (!holdsVars(scope.kind)) scope = scope.parent as LiveScope;
    return scope;
  }

  contains(other: LiveScope): boolean {
    return other === this || (other.#depth > this.#depth && other.start >= this.start && other.end <= this.end);
  }

  /** The binding of a declaration in it. */
  declared(name: string): LiveBinding | undefined {
    this.#fill();
    return this.#table?.get(name);
  }

  /** What it offers to a use at `offset` that needs `meaning`. */
  find(name: string, meaning: Mark, offset: number): LiveBinding | undefined {
    const own = this.declared(name);
    if (own !== undefined && this.#isInReach(own, meaning, offset - this.#shift)) return own;
    const borrowed = this.#borrowed?.get(name);
    return borrowed?.has(meaning) ? borrowed : undefined;
  }

  /** All that it offers at `offset`. */
  offeredAt(offset: number): LiveBinding[] {
    const implicit = this.bindings.filter(({ kind }) => kind === 'arguments');
    const names = new Set([...(this.#table?.keys() ?? []), ...(this.#borrowed?.keys() ?? [])]);
    return [...[...names].flatMap((name) => this.find(name, Mark.Meaning, offset) ?? []), ...implicit];
  }

  resolve(name: string, meaning: Mark, offset: number): LiveBinding | null {
    for (let scope: LiveScope | null = this; scope !== null; scope = scope.outer) {
      const found = scope.find(name, meaning, offset);
      if (found !== undefined) return found;
      if (scope.#fact.hasArguments && name === 'arguments' && meaning & Mark.Value) return scope.#ownArguments();
    }
    return null;
  }

  #isInReach(own: LiveBinding, need: Mark, offset: number): boolean {
    const { valuesStart, bodyStart } = this.#fact;
    const isInHead = offset < bodyStart && !(need & Mark.SeesInferred && this.kind === 'conditional-type');
    return own.has(offset < valuesStart ? need & ~Mark.Value : need, isInHead);
  }

  #ownArguments(): LiveBinding {
    this.#arguments ??= new LiveBinding(this.#file, this, 'arguments', 'arguments');
    this.#arguments.mark(Mark.Value);
    return this.#arguments;
  }

  get #isBlock(): boolean {
    return this.kind === 'enum' || this.kind === 'namespace';
  }

  #fill(): void {
    if (this.#isFilled) return;
    // A block needs the table around it, and `namespace A.B.C…` nests to any depth, so this takes no stack.
    const waiting: LiveScope[] = [];
    for (let scope: LiveScope = this; scope.#isBlock && !scope.#isFilled; scope = scope.parent as LiveScope)
      waiting.push(scope);
    for (const block of waiting.reverse()) block.#fillBlocks();
    if (!this.#isBlock) this.#declareAll(null);
  }

  /** The blocks of one enum or namespace are filled together, in source order, since they share bindings. */
  #fillBlocks(): void {
    const siblings = (this.parent as LiveScope).#blocksOf(this.owner as string, this.kind);
    // To find them fills the scope around, and that fills its `declare global`.
    if (this.#isFilled) return;
    const members: Table = new Map();
    // In broken text a block may lack its name or have no width. The others cannot find it, so it stands alone.
    for (const block of siblings.includes(this) ? new Set(siblings) : [this]) block.#declareAll(members);
  }

  #blocksOf(owner: string, kind: ScopeKind): LiveScope[] {
    return (this.declared(owner)?.declarations ?? []).flatMap(({ end }) => {
      const block = this.#file.scopeAround(end);
      return block.start === end && block.kind === kind ? block : [];
    });
  }

  #borrowGlobals(): void {
    const globals = this.#blocksOf(GLOBAL_BLOCK, 'namespace').flatMap((block) => block.bindings);
    this.#borrowed = new Map([...globals.map((each) => [each.name, each] as const), ...(this.#borrowed ?? [])]);
  }

  /** `members` are those of the enum or namespace that it is a block of. */
  #declareAll(members: Table | null): void {
    const { declarations } = this.#fact;
    this.#isFilled = true;
    this.#borrowed = members;
    if (declarations === null) return;
    const table: Table = new Map();
    this.#table = table;
    if (members !== null) this.#joinMembers(declarations, table, members);
    const hoists = !this.isStrict && this.#file.hasAnnexB;
    for (const fact of declarations) {
      if (fact.marks & Mark.MayHoist && hoists) this.#declareFunction(fact, table);
      else if (!(fact.marks & Mark.Hoisted)) this.#bindingFor(fact, table).declare(fact, this.#shift);
    }
    if (table.has(GLOBAL_BLOCK)) this.#borrowGlobals();
  }

  #bindingFor({ name, kind }: NameFact, table: Table): LiveBinding {
    let binding = table.get(name);
    if (binding === undefined) {
      binding = new LiveBinding(this.#file, this, name, kind as BindingKind);
      table.set(name, binding);
    }
    return binding;
  }

  #joinMembers(declarations: readonly NameFact[], table: Table, members: Table): void {
    const exportsAll =
      this.kind === 'enum' || (this.#isAmbient && !declarations.some(({ name }) => name === EXPLICIT_EXPORTS));
    for (const fact of declarations) {
      const isMember = fact.marks & Mark.Exported || (exportsAll && fact.kind !== 'import');
      if (!isMember || fact.marks & Mark.Hoisted) continue;
      table.set(fact.name, this.#bindingFor(fact, members));
      if (this.kind === 'namespace') table.get(fact.name)?.mark(Mark.Exported);
    }
  }

  /** A function that Annex B hoists is one binding, which both its block and the function around show. */
  #declareFunction(fact: NameFact, table: Table): void {
    const start = fact.start + this.#shift;
    const home = this.varScope;
    home.#fill();
    const hoisted = home.#hoisted?.get(start);
    const binding = hoisted ?? this.#bindingFor(fact, table);
    if (hoisted === undefined) binding.declare(fact, this.#shift);
    else table.set(fact.name, hoisted);
    if (!(fact.marks & Mark.Hoisted)) return;
    this.#hoisted ??= new Map();
    this.#hoisted.set(start, binding);
  }
}
