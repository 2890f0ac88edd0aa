/** `analyze`, and the questions that users ask of its result. */
import { findUseStrict } from '../grammar/functions/bodies.ts';
import { describeType } from '../grammar/options.ts';
import { charAt, isLineBreak, isWhiteSpace } from '../lexer/chars.ts';
import { Context } from '../lexer/context.ts';
import { startsWord } from '../lexer/words.ts';
import type { LiveBinding } from './binding.ts';
import { createScope, type NodeOf } from './collect/collector.ts';
import { summarizeProgram } from './collect/summarize.ts';
import { importsOf } from './entries.ts';
import { FileNames, type Occurrence } from './file-names.ts';
import type { LiveScope } from './scope.ts';
import { inSourceOrder } from './spans.ts';
import { Mark } from './summary.ts';
import type { Analysis, Export, Import, Reference } from './types.ts';

type Program = NodeOf<'Script' | 'Module' | 'RootNode'>;

/** The name that a cursor is in or just after. */
export function occurrenceAtCursor(file: FileNames, offset: number): Occurrence | undefined {
  if (typeof offset !== 'number') throw new TypeError(`The offset must be a number, not ${describeType(offset)}`);
  return file.occurrenceAt(offset) ?? file.occurrenceAt(offset - 1);
}

/** In `function f(a) { b; ‸`, the function ends at the semicolon, but the user goes on typing in it. */
function unfinishedScopeBefore(file: FileNames, offset: number): LiveScope | undefined {
  const { text } = file;
  if (text === undefined || startsWord(text, offset)) return undefined;
  let end = Math.min(offset, text.length);
  while (isWhiteSpace(charAt(text, end - 1)) || isLineBreak(charAt(text, end - 1))) end--;
  let scope: LiveScope | null = file.scopeAround(end - 1);
  while (scope !== null && scope.end <= offset && !scope.isUnfinished) scope = scope.parent;
  return scope !== null && scope.end <= offset ? scope : undefined;
}

function placeOf({ declarations, scope }: LiveBinding): number {
  return (declarations[0] ?? scope).start;
}

export class LiveAnalysis implements Analysis {
  readonly #file: FileNames;
  #scopes: LiveScope[] | undefined;
  #bindings: LiveBinding[] | undefined;
  #unresolved: Reference[] | undefined;
  #imports: Import[] | undefined;

  constructor(file: FileNames) {
    this.#file = file;
  }

  static fileOf(analysis: Analysis): FileNames {
    if (!(analysis instanceof LiveAnalysis)) throw new TypeError('The analysis must come from analyze of this entry');
    return analysis.#file;
  }

  get scopes(): readonly LiveScope[] {
    const { program } = this.#file;
    this.#scopes ??= [program.scopes[0], ...inSourceOrder(program.gatherScopes([]))];
    return this.#scopes;
  }

  get bindings(): readonly LiveBinding[] {
    this.#bindings ??= this.scopes.flatMap(({ bindings }) => bindings).sort((a, b) => placeOf(a) - placeOf(b));
    return this.#bindings;
  }

  get references(): readonly Reference[] {
    return this.#file.references;
  }

  get unresolved(): readonly Reference[] {
    this.#unresolved ??= this.references.filter(({ binding }) => binding === null);
    return this.#unresolved;
  }

  get imports(): readonly Import[] {
    this.#imports ??= importsOf(this.#file.program.summary);
    return this.#imports;
  }

  get exports(): readonly Export[] {
    return this.#file.exports;
  }

  bindingAt(offset: number): LiveBinding | undefined {
    const found = occurrenceAtCursor(this.#file, offset);
    return found?.reference?.binding ?? found?.declares;
  }

  scopeAt(offset: number): LiveScope {
    const file = this.#file;
    // The end of `a => a` is the end of a name in the function.
    const used = occurrenceAtCursor(file, offset)?.reference;
    return used?.scope ?? unfinishedScopeBefore(file, offset) ?? file.scopeAround(offset);
  }

  visibleAt(offset: number): LiveBinding[] {
    const visible: LiveBinding[] = [];
    const taken = new Map<string, Mark>();
    for (let scope: LiveScope | null = this.scopeAt(offset); scope !== null; scope = scope.outer) {
      for (const binding of scope.offeredAt(offset)) {
        const meanings = taken.get(binding.name) ?? Mark.None;
        if (!(meanings & binding.meaning)) visible.push(binding);
        taken.set(binding.name, meanings | binding.meaning);
      }
    }
    return visible;
  }
}

function checkTree(tree: Program): void {
  const type: unknown = tree?.type;
  if (type !== 'Script' && type !== 'Module' && type !== 'RootNode') {
    const given = typeof type === 'string' ? `a '${type}' node` : describeType(tree);
    throw new TypeError(
      `analyze needs Escarp's own tree, not ${given}: pass what recovery or update returns, or what parseScript or ` +
        'parseModule returns with { offsets: true }',
    );
  }
  if (typeof tree.start !== 'number') {
    throw new TypeError(
      'analyze needs a tree with offsets: parse with { offsets: true }, or pass what recovery returns',
    );
  }
}

/** What a `Script` or a `Module` was parsed from, which only a recovered root has fields for. */
export interface Origin {
  readonly language: Context;
  readonly source: string | undefined;
}

export function analyzeTree(given: object, origin?: Origin): Analysis {
  const tree = given as Program;
  checkTree(tree);
  const root = tree.type === 'RootNode' ? tree : undefined;
  const context = root?.context ?? (tree.type === 'Module' ? Context.Module : Context.None);
  const text = root?.text ?? origin?.source;
  const scope = createScope(context & Context.Module ? 'module' : 'script', tree.start, tree.end, null, 0);
  scope.isStrict = (context & (Context.Module | Context.Strict)) !== 0 || Boolean(findUseStrict(null, tree.directives));
  scope.isAmbient = root?.lang === 'dts' || ((origin?.language ?? 0) & Context.Ambient) !== 0;
  return new LiveAnalysis(new FileNames(summarizeProgram(tree, scope, text), tree.webCompat, text));
}
