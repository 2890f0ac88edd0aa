/** `escarp/codemirror`: an extension for CodeMirror 6, on the parser of `escarp/typescript`. */
import type { Extension } from '@codemirror/state';
import { completion } from './completion.ts';
import { diagnostics } from './diagnostics.ts';
import { keys } from './keys.ts';
import { type EscarpOptions, readOptions, settings } from './options.ts';
import { parseField } from './parse.ts';
import { renamePrompt } from './rename.ts';
import { unusedMarks } from './unused.ts';
import { useMarks } from './uses.ts';

export { completeNames } from './completion.ts';
export type { Globals } from './globals.ts';
export { goToDefinition, nextUse, previousUse } from './navigation.ts';
export type { EscarpOptions } from './options.ts';
export { analysisOf, rootOf } from './parse.ts';
export { startRename } from './rename.ts';

/** Diagnostics, marks, completion and commands for one file. Colours and indentation are left to `javascript()`. */
export function escarp(options: EscarpOptions): Extension {
  return [
    settings.of(readOptions(options)),
    parseField,
    diagnostics,
    unusedMarks,
    useMarks,
    renamePrompt,
    options.completion === false ? [] : completion,
    keys,
  ];
}
