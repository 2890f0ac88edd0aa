import type { RootNode as LanguageRoot } from '../ast/generated/language-nodes.ts';
import type { RootNode } from '../ast/generated/nodes.ts';
import { WITH_LANGUAGES } from '../build-flags.ts';
import { goalOf, languageBitsOf } from '../grammar/languages.ts';
import { checkString, contextOf, type RecoveryOptions } from '../grammar/options.ts';
import { Context } from '../lexer/context.ts';
import { LineIndex } from '../text/lines.ts';
import type { TextRange } from '../text/range.ts';
import type { TextChanges } from './change.ts';
import { applyChanges } from './change.ts';
import { type Memory, recover } from './roots.ts';
import { hiddenIn } from './show.ts';
import { findStretches } from './stretches.ts';
import { createVocabulary, prune } from './vocabulary.ts';

export function parseAfresh(text: string, fileName: string, context: Context): RootNode {
  const lines = context & Context.Loc ? new LineIndex(text) : undefined;
  return recover(text, fileName, context, createVocabulary(text.length), lines, null) as RootNode;
}

/** Parses any text to a whole tree with offsets, and lists its errors in `diagnostics`. */
export function recovery(text: string, fileName: string, options?: RecoveryOptions): RootNode {
  const context = contextOf(text, options);
  return parseAfresh(text, fileName, context | goalOf(fileName, context, options) | Context.Offsets);
}

/** A root that was revived from JSON or copied has none. */
function memoryOf(root: RootNode): Memory | undefined {
  if (root?.type !== 'RootNode' || typeof root.text !== 'string' || !Number.isInteger(root.context)) {
    throw new TypeError('The root must be a RootNode from recovery or update');
  }
  const memory = hiddenIn<Memory>(root)?.memory;
  return memory?.text === root.text &&
    memory.context === (WITH_LANGUAGES ? root.context | languageBitsOf(root) : root.context)
    ? memory
    : undefined;
}

/**
 * What `recovery` would give for the changed text, made by reusing `root`, which stays as it is. `text` is the whole
 * new text, or with a single change, only what was inserted. With no `changes`, it finds what differs.
 */
export function update(root: RootNode, text: string, fileName: string, changes?: TextChanges): RootNode {
  if ((root as LanguageRoot)?.lang) throw new TypeError('The root has a lang; update it with escarp/typescript');
  return updateRoot(root, text, fileName, changes);
}

export function updateRoot(root: RootNode, text: string, fileName: string, changes?: TextChanges): RootNode {
  const memory = memoryOf(root);
  checkString('text', text);
  checkString('file name', fileName);
  const [newText, made] = applyChanges(root.text, text, changes);
  if (memory === undefined)
    return parseAfresh(
      newText,
      fileName,
      (root.context & Context.Options) | Context.Offsets | (WITH_LANGUAGES ? languageBitsOf(root) : 0),
    );
  const roots = memory.passes.flatMap((pass) => pass.root ?? []);
  memory.vocabulary = prune(memory.vocabulary, roots, newText.length);
  const [stretches, lines] = findStretches(newText, made, memory.lines);
  return recover(newText, fileName, memory.context, memory.vocabulary, lines, [memory, stretches]) as RootNode;
}

/** What the parse that made this root read, in order. For a root from `recovery`, that is all of its text. */
export function reparsedRanges(root: RootNode): TextRange[] {
  const read: TextRange[] = [];
  for (const { reused } of memoryOf(root)?.passes ?? [{ reused: [] }]) {
    const edges = [0, ...reused, root.text.length];
    for (let index = 0; index < edges.length; index += 2) read.push({ start: edges[index], end: edges[index + 1] });
  }
  const ranges: TextRange[] = [];
  for (const range of read.sort((first, second) => first.start - second.start)) {
    const last = ranges[ranges.length - 1];
    if (last !== undefined && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else if (range.end > range.start) ranges.push(range);
  }
  return ranges;
}
