/** A case takes the parser as an argument, so that `npm run mutate` can hold a broken one to it. */
import type { RecoveryOptions } from '../../../parser/entries/typescript/index.ts';
import { applyEdit, type Chain, type Step, versionsOf } from '../../fuzz/chain.ts';
import { runChain, type Updater } from '../../fuzz/run-chain.ts';

export interface ReuseCase {
  /** `«old|new»` marks the edit, and `‹old|new›` a second one, made to the result of the first. */
  text: string | ((parser: Updater) => string);
  options?: RecoveryOptions;
  /** The two marked edits are made at once, as by two cursors. */
  atOnce?: boolean;
  /** How many characters the last update may read. */
  mostRead?: number;
  /** How many it must read, for a precaution that no tree shows. */
  leastRead?: number;
  /** The index of a top-level statement that the first edit must leave the same object. */
  kept?: number;
  // A repair reuses the pass before it even in a full parse, so both sides of a comparison could be wrong alike.
  /** How many top-level statements the last version has. */
  statements?: number;
  /** A name that its tree must hold. */
  holds?: string;
}

const marks: readonly RegExp[] = [/«(.*?)\|(.*?)»/s, /‹(.*?)\|(.*?)›/s];

function chainOf(marked: string, options: RecoveryOptions): Chain {
  const unmarked = (text: string): string => marks.reduce((rest, mark) => rest.replace(mark, '$1'), text);
  const steps: Step[] = [];
  let text = marked;
  for (const mark of marks) {
    const match = mark.exec(text);
    if (match === null) break;
    const [, removed, insert] = match;
    steps.push({
      from: steps.length,
      start: unmarked(text.slice(0, match.index)).length,
      length: removed.length,
      insert,
    });
    text = text.replace(mark, '$2');
  }
  if (steps.length === 0) throw new Error('The case marks no edit.');
  return { text: unmarked(marked), options, steps };
}

function keeps(parser: Updater, { text, options, steps: [step] }: Chain, index: number): boolean {
  const old = parser.recovery(text, '', options);
  const root = parser.update(old, applyEdit(text, step), '', { span: step, newLength: step.insert.length });
  return root.leafs[index] === old.leafs[index];
}

/** Compares each edit's result with a full parse, and says what is wrong, if anything. */
export function checkReuseCase(parser: Updater, reuseCase: ReuseCase): string | null {
  const { text, options = {}, mostRead = Infinity, leastRead = 0, kept, statements, holds } = reuseCase;
  const chain = chainOf(typeof text === 'string' ? text : text(parser), { module: false, ...options });
  if (reuseCase.atOnce) {
    const [old, , last] = versionsOf(chain);
    chain.steps = [{ from: 0, start: 0, length: old.length, insert: last, changes: 'many' }];
  }
  const { failure, reports } = runChain(parser, chain);
  if (failure !== null) return `${failure.promise}: ${failure.detail}`;
  const { reparsed } = reports[reports.length - 1];
  if (reparsed > mostRead) return `${reparsed} characters were read, not ${mostRead} at most`;
  if (reparsed < leastRead) return `${reparsed} characters were read, not ${leastRead} at least`;
  const { leafs } = parser.recovery(versionsOf(chain)[chain.steps.length], '', chain.options);
  if (statements !== undefined && leafs.length !== statements) return `${leafs.length} statements, not ${statements}`;
  if (holds !== undefined && !JSON.stringify(leafs).includes(`"name":"${holds}"`)) return `${holds} is not in the tree`;
  return kept === undefined || keeps(parser, chain, kept) ? null : `leafs[${kept}] is a new object`;
}
