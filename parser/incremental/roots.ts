/** Runs the passes over a text, and makes the root that users get. */

import { emptyList, release } from '../ast/finished-list.ts';
import type { Module, RootNode } from '../ast/generated/language-nodes.ts';
import { WITH_LANGUAGES } from '../build-flags.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { withoutDetail } from '../diagnostics/diagnostic.ts';
import { createDecorator, type Decorator, decorateTree } from '../grammar/decorate.ts';
import { findUseStrict } from '../grammar/functions/bodies.ts';
import { recordLanguage } from '../grammar/languages.ts';
import { isStackOverflow, lackOfStack } from '../grammar/nesting.ts';
import { Context } from '../lexer/context.ts';
import type { Repair } from '../lexer/repairs.ts';
import { isRepaired } from '../lexer/repairs.ts';
import { explain } from '../recovery/explain.ts';
import { type Job, type Outcome, runPass } from '../recovery/pass.ts';
import { findRepairs } from '../recovery/repairs.ts';
import type { LineIndex } from '../text/lines.ts';
import { Attached } from './attached.ts';
import { closeRecorder, createRecorder } from './recorder.ts';
import { type List, noShift } from './records.ts';
import type { Source } from './search.ts';
import { copyNodes, hiddenIn } from './show.ts';
import type { Stretch } from './stretches.ts';
import { stretchAt, wholeText } from './stretches.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The bits of `RootNode.mutualFlags`. Stored trees hold them, so their values never change. */
const enum Found {
  StrictDirective = 1,
}

export interface PastPass {
  readonly root: List | null;
  readonly repairs: readonly Repair[];
  readonly reused: number[];
  readonly hasEarlyErrors: boolean;
}

type RecordedPass = Outcome & PastPass;

interface RecordedJob extends Job {
  readonly vocabulary: Vocabulary;
  readonly decorate: Decorator | null;
}

/** What an update needs of a root. It is hidden in the root, which stays a plain object. */
export interface Memory {
  readonly text: string;
  readonly context: Context;
  readonly lines: LineIndex | undefined;
  vocabulary: Vocabulary;
  /** In the order in which they ran. */
  readonly passes: PastPass[];
  /** The one that the root shows. */
  readonly shown: PastPass;
}

function sourceOf(
  { root, repairs: own, hasEarlyErrors }: PastPass,
  stretches: readonly Stretch[],
  repairs: readonly Repair[],
): Source {
  const wanted = repairs.flatMap(({ kind, at }) => {
    const stretch = stretchAt(stretches, at);
    return stretch === undefined ? [] : { kind, at: at - stretch.delta };
  });
  const changedRepairs = [...own, ...wanted]
    .filter(({ kind, at }) => isRepaired({ repairs: own }, kind, at) !== isRepaired({ repairs: wanted }, kind, at))
    .map(({ at }) => at);
  return { path: root ? [root] : [], stretches, changedRepairs, hasEarlyErrors };
}

function createRoot(
  { text, context, decorate }: Omit<RecordedJob, 'vocabulary'>,
  fileName: string,
  { directives, leafs, webCompat }: Pick<Module, 'directives' | 'leafs' | 'webCompat'>,
  diagnostics: Diagnostic[],
): RootNode {
  const mutualFlags = findUseStrict(null, directives) ? Found.StrictDirective : 0;
  const fields = {
    directives,
    leafs,
    webCompat,
    text,
    fileName,
    diagnostics: diagnostics.map(withoutDetail),
    context,
    mutualFlags,
  };
  const root = { type: 'RootNode', ...fields, start: 0, end: text.length } as RootNode;
  if (WITH_LANGUAGES) recordLanguage(root);
  if (decorate !== null) decorateTree(root, decorate);
  return root;
}

function parseRoot(
  job: RecordedJob,
  fileName: string,
  lines: LineIndex | undefined,
  before: [Memory, readonly Stretch[]] | null,
): RootNode {
  const { text, context, vocabulary, decorate } = job;
  const outcomes: RecordedPass[] = [];
  const run = (repairs: Repair[], best?: RecordedPass): RecordedPass => {
    const sources = emptyList<Source>();
    if (before !== null) {
      const [{ shown, passes }, stretches] = before;
      // While the same mistake stands, each pass is most like its counterpart of the last version.
      for (const pass of new Set([shown, passes[outcomes.length] ?? shown]))
        sources.push(sourceOf(pass, stretches, repairs));
    }
    if (best) sources.push(sourceOf(best, wholeText, repairs));
    const recorder = createRecorder(sources, decorate);
    const { program, raised, clues } = runPass(job, repairs, recorder);
    const hasEarlyErrors = raised.some(({ source }) => source === 'early');
    const { reused } = recorder;
    const outcome = { program, repairs, raised, clues, root: closeRecorder(recorder), reused, hasEarlyErrors };
    outcomes.push(outcome);
    return outcome;
  };
  const first = run([]);
  const best = findRepairs(text, first, run);

  let root = createRoot(job, fileName, best.program, explain(job, first, best));
  if (best.root?.nodes.length === 0) root = copyNodes([root], [best.root], noShift, 0)[0] as RootNode;

  const passes = outcomes.map(({ root, repairs, reused, hasEarlyErrors }) => ({
    root,
    repairs,
    reused,
    hasEarlyErrors,
  }));
  const memory: Memory = { text, context, lines, vocabulary, passes, shown: passes[outcomes.indexOf(best)] };
  release(outcomes);
  const hidden = hiddenIn(root);
  if (hidden) hidden.memory = memory;
  else new Attached(root, { memory });
  return root;
}

/** `context` holds the options. With `before`, the parse reuses what it can of that version. */
export function recover(
  text: string,
  fileName: string,
  context: Context,
  vocabulary: Vocabulary,
  lines: LineIndex | undefined,
  before: [Memory, readonly Stretch[]] | null,
): RootNode {
  const decorate =
    context & (Context.Loc | Context.Cst) ? createDecorator(text, context | Context.Offsets, lines) : null;
  try {
    return parseRoot({ text, context, vocabulary, decorate }, fileName, lines, before);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    const program = { directives: [], leafs: [], webCompat: !(context & Context.NoWebCompat) };
    return createRoot({ text, context, decorate }, fileName, program, [lackOfStack(text)]);
  }
}
