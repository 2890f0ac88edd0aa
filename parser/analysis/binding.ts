import type { TextRange } from '../text/range.ts';
import type { FileNames } from './file-names.ts';
import type { LiveScope } from './scope.ts';
import { Mark, type NameFact } from './summary.ts';
import type { Binding, BindingKind, Reference } from './types.ts';

export interface LiveReference extends Reference {
  readonly binding: LiveBinding | null;
  readonly scope: LiveScope;
}

export class LiveBinding implements Binding {
  readonly name: string;
  readonly kind: BindingKind;
  readonly scope: LiveScope;
  readonly declarations: TextRange[] = [];
  isValue = false;
  isType = false;
  readonly #file: FileNames;
  /** Those of all its declarations, and of the ones before the body of its scope. */
  #marks: Mark = Mark.None;
  #headMarks: Mark = Mark.None;

  constructor(file: FileNames, scope: LiveScope, name: string, kind: BindingKind) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
    this.#file = file;
  }

  get references(): readonly LiveReference[] {
    return this.#file.referencesTo(this);
  }

  get isUsed(): boolean {
    return this.#file.isUsed(this);
  }

  get isExported(): boolean {
    return this.has(Mark.Exported) || (this.scope.parent === null && this.#file.exportsLocal(this.name));
  }

  mark(marks: Mark): void {
    this.#marks |= marks;
    if (marks & Mark.InHead) this.#headMarks |= marks;
    if (marks & Mark.Value && !(marks & Mark.TypeOnly)) this.isValue = true;
    if (marks & (Mark.Type | Mark.Namespace)) this.isType = true;
  }

  declare({ start, end, marks }: NameFact, shift: number): void {
    this.declarations.push({ start: start + shift, end: end + shift });
    this.mark(marks);
  }

  /** Whether a declaration has any of these marks. */
  has(marks: Mark, isInHead = false): boolean {
    return ((isInHead ? this.#headMarks : this.#marks) & marks) !== 0;
  }

  get meaning(): Mark {
    return this.#marks & Mark.Meaning;
  }
}
