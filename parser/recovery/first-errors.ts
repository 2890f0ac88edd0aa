/** For a text that may be dense with errors, whose whole recovery would take much time and memory. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Context } from '../lexer/context.ts';
import { createWordTable } from '../lexer/word-table.ts';
import { explain } from './explain.ts';
import type { OpenList } from './open-list.ts';
import { type Job, type Pass, type Recorder, runPass } from './pass.ts';

/** If one pass finds more than `most` errors, it stops there and gives them. Otherwise this gives null. */
export function errorsIfMoreThan(most: number, text: string, context: Context): Diagnostic[] | null {
  const job: Job = { text, context, vocabulary: { words: createWordTable(text.length), counter: { scopeCheck: 0 } } };
  const ignore = (): void => {};
  let full: Pass | undefined;
  const recorder: Recorder<OpenList> = {
    createRecording: (list) => list,
    beginList: ignore,
    reuseItems: () => false,
    beginItem: ignore,
    beginHead: ignore,
    endItem(_p, { pass }) {
      if (pass.raised.length <= most) return;
      full = pass;
      throw full;
    },
    endList: ignore,
    unfold: (items) => items,
  };
  let found: Pick<Pass, 'raised' | 'clues'>;
  try {
    found = runPass(job, [], recorder);
  } catch (thrown) {
    if (thrown !== full) throw thrown;
    found = thrown as Pass;
  }
  if (found.raised.length <= most) return null;
  const findings = { raised: found.raised.slice(0, most), clues: found.clues, repairs: [] };
  return explain(job, findings, findings);
}
