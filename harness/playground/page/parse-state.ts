/** Keeps Escarp's tree in the editor's state: `update` for each change of the text, `recovery` for new options. */
import { StateEffect, type StateEffectType, StateField, type Text, type Transaction } from '@codemirror/state';
import {
  type RecoveryOptions,
  type RootNode,
  recovery,
  reparsedRanges,
  update,
} from '../../../parser/entries/typescript/index.ts';

export interface Parse {
  root: RootNode;
  call: 'recovery' | 'update';
  milliseconds: number;
  /** What that call read. */
  ranges: readonly { start: number; end: number }[];
}

/** It names no language: the options do. */
const FILE_NAME: string = 'playground';

export const setOptions: StateEffectType<RecoveryOptions> = StateEffect.define();

function parseAll(doc: Text, options: RecoveryOptions): Parse {
  const text = doc.toString();
  const started = performance.now();
  const root = recovery(text, FILE_NAME, options);
  return {
    root,
    call: 'recovery',
    milliseconds: performance.now() - started,
    ranges: [{ start: 0, end: text.length }],
  };
}

/** Several changes at once, as from indenting a block, go to `update` as the one span that covers them. */
function parseChange(previous: RootNode, { changes, newDoc }: Transaction): Parse {
  let start = changes.length;
  let oldEnd = 0;
  let newEnd = 0;
  changes.iterChangedRanges((fromOld, toOld, _fromNew, toNew) => {
    start = Math.min(start, fromOld);
    oldEnd = toOld;
    newEnd = toNew;
  });
  const inserted = newDoc.sliceString(start, newEnd);
  const change = { span: { start, length: oldEnd - start }, newLength: inserted.length };
  const started = performance.now();
  const root = update(previous, inserted, FILE_NAME, change);
  return { root, call: 'update', milliseconds: performance.now() - started, ranges: reparsedRanges(root) };
}

export function createParseField(initialOptions: RecoveryOptions): StateField<Parse> {
  return StateField.define({
    create: (state) => parseAll(state.doc, initialOptions),
    update(parse, transaction): Parse {
      const options = transaction.effects.find((effect) => effect.is(setOptions));
      if (options) return parseAll(transaction.newDoc, options.value);
      return transaction.docChanged ? parseChange(parse.root, transaction) : parse;
    },
  });
}
