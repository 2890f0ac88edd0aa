import { Facet } from '@codemirror/state';
import { checkOption } from '../shared/option-reader.ts';
import { type RecoveryOptions, recovery } from '../typescript/index.ts';
import { type Globals, knownNames } from './globals.ts';

export interface EscarpOptions extends RecoveryOptions {
  /** It tells the language, unless `lang` does. */
  fileName: string;
  /** The text is a module, unless this, `commonjs` or the ending `.cjs` says otherwise. */
  module?: boolean;
  /** The host's globals. With these, a variable that is declared nowhere gets a warning. */
  globals?: Globals;
  /** With `false`, the editor's completion is left as it is. */
  completion?: boolean;
}

export interface Settings {
  readonly fileName: string;
  readonly parserOptions: RecoveryOptions;
  /** Settings with the same one make the same tree of a text. */
  readonly reading: string;
  readonly globals: ReadonlySet<string> | undefined;
}

/** Of several, the one with the highest precedence counts. */
export const settings: Facet<Settings, Settings> = Facet.define({ combine: (all) => all[0] });

export function readOptions(options: EscarpOptions): Settings {
  if (typeof options?.fileName !== 'string') {
    throw new TypeError("The options must have a file name, as in escarp({ fileName: 'App.tsx' }).");
  }
  const { fileName, globals, completion, ...parserOptions } = options;
  checkOption('completion', completion, 'boolean');
  if (!(parserOptions.commonjs ?? /\.cjs$/i.test(fileName))) parserOptions.module ??= true;
  // A wrong option throws here, and not in the middle of a transaction.
  const { context, lang } = recovery('', fileName, parserOptions);
  return {
    fileName,
    parserOptions,
    reading: `${context} ${lang} ${fileName}`,
    globals: globals === undefined ? undefined : knownNames(globals),
  };
}
