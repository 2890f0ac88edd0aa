/** Completes the names in reach, in place of the guess that comes with `javascript()`. */
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  type CompletionSource,
  completeFromList,
} from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import type { BindingKind, NameBinding } from '../typescript/index.ts';
import { type Expected, expectedAt } from './expected.ts';
import { settings } from './options.ts';
import { analysisOf, hasEscarp, rootOf } from './parse.ts';

const WORD_BEFORE: RegExp = /[\p{ID_Continue}$\u200c\u200d]+$/u;
const WORD: RegExp = /^[\p{ID_Continue}$\u200c\u200d]*$/u;
/** How many sources of completion can be at one place, Escarp's among them. */
const MOST_SOURCES: number = 17;

/** CodeMirror's icons. The other kinds are variables. */
const icons: Partial<Record<BindingKind, string>> = {
  const: 'constant',
  using: 'constant',
  'enum-member': 'constant',
  function: 'function',
  class: 'class',
  interface: 'interface',
  type: 'type',
  'type-parameter': 'type',
  enum: 'enum',
  namespace: 'namespace',
};

function fits({ isValue, isType }: NameBinding, expected: Expected): boolean {
  return expected === 'either' || (expected === 'type' ? isType : isValue);
}

/** Among equal matches, the file's inner names come first, then its outer ones, keywords and globals. */
function optionFor({ name, kind, scope }: NameBinding): Completion {
  return { label: name, type: icons[kind] ?? 'variable', detail: kind, boost: scope.parent === null ? 1 : 2 };
}

/** The source of completion for the names in reach, and for `globals`. */
export function completeNames(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const from = context.matchBefore(WORD_BEFORE)?.from ?? pos;
  if (!hasEscarp(state) || (from === pos && !explicit)) return null;
  const expected = expectedAt(rootOf(state), from, explicit);
  if (expected === 'none') return null;
  const bindings = analysisOf(state).visibleAt(from);
  const options = bindings.filter((binding) => fits(binding, expected)).map(optionFor);
  const taken = new Set(options.map(({ label }) => label));
  const globals = expected === 'type' ? [] : (state.facet(settings).globals ?? []);
  for (const label of globals) {
    if (!taken.has(label)) options.push({ label, type: 'variable', detail: 'global', boost: -1 });
  }
  return { from, options, validFor: WORD };
}

/** Stands in for the source at this index in the language data, less the guess. */
function sourceAt(index: number): CompletionSource {
  return (context) => {
    const sources = context.state.languageDataAt<CompletionSource | Completion[]>('autocomplete', context.pos);
    const source = sources.filter((each) => each !== localCompletionSource)[index];
    if (source === undefined) return null;
    return (Array.isArray(source) ? completeFromList(source) : source)(context);
  };
}

/** CodeMirror cannot take one source away. It can only put a fixed list in the place of them all. */
export const completion: Extension = [
  Prec.high(EditorState.languageData.of(() => [{ autocomplete: completeNames }])),
  autocompletion({ override: Array.from({ length: MOST_SOURCES }, (_, index) => sourceAt(index)) }),
];
