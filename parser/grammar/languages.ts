/** The languages, by name, by file name, and as bits of a `Context`. */

import type { RootNode } from '../ast/generated/language-nodes.ts';
import { Context } from '../lexer/context.ts';
import type { RecoveryOptions } from './options.ts';
import { bitIfSet, checkString, describeType } from './options.ts';

export type Language = 'js' | 'jsx' | 'ts' | 'tsx' | 'dts';

const bitsByLanguage: ReadonlyMap<unknown, Context> = new Map<Language, Context>([
  ['js', Context.None],
  ['jsx', Context.Jsx],
  ['ts', Context.Types],
  ['tsx', Context.Types | Context.Jsx],
  ['dts', Context.Types | Context.Ambient],
]);

const languageBits: Context = Context.Types | Context.Jsx | Context.Ambient;

/** The language that a file's name tells, if it tells one. */
export function languageOf(fileName: string): Language | undefined {
  checkString('file name', fileName);
  const base = fileName.slice(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
  const [, ...endings] = base.toLowerCase().split('.');
  const last = endings.pop();
  if (last === 'jsx' || last === 'tsx') return last;
  if (last === 'js' || last === 'mjs' || last === 'cjs') return 'js';
  // `a.d.css.ts` declares the types of `a.css`.
  if (last === 'ts') return endings.includes('d') ? 'dts' : 'ts';
  if (last === 'mts' || last === 'cts') return endings.at(-1) === 'd' ? 'dts' : 'ts';
  return undefined;
}

/**
 * What `recovery` reads a file as, in the language of `context`. Unless an option says, a `.mjs` file is a module, and so
 * is TypeScript or JSX; a `.cjs` file is CommonJS; and other JavaScript is a script.
 */
export function goalOf(fileName: string, context: Context, options: RecoveryOptions = {}): Context {
  const language = languageOf(fileName) ?? 'js';
  if (options.module !== undefined || options.commonjs) return bitIfSet('module', options.module, Context.Module);
  const extension = fileName.slice(-4).toLowerCase();
  if (extension === '.cjs') return options.commonjs === false ? Context.None : Context.CommonJs;
  return extension === '.mjs' || language !== 'js' || context & languageBits ? Context.Module : Context.None;
}

export function hasTypes(language: Language | undefined): boolean {
  return language === 'ts' || language === 'tsx' || language === 'dts';
}

/** Checks the option `lang`. */
export function bitsOfLanguage(language: unknown): Context {
  const bits = bitsByLanguage.get(language);
  if (bits !== undefined) return bits;
  const found = typeof language === 'string' ? JSON.stringify(language.slice(0, 40)) : describeType(language);
  throw new TypeError(`The option 'lang' must be 'js', 'jsx', 'ts', 'tsx' or 'dts', not ${found}`);
}

export function languageBitsOf({ lang = 'js' }: { lang?: Language; type: 'RootNode' }): Context {
  return bitsOfLanguage(lang);
}

/** The language that a context's bits tell, unless it is JavaScript. */
export function languageIn(context: Context): RootNode['lang'] {
  for (const [language, own] of bitsByLanguage) {
    if (own === (context & languageBits) && language !== 'js') return language as RootNode['lang'];
  }
  return undefined;
}

/** Moves the language of a new root from its `context`, whose bits are the options alone, to `lang`. */
export function recordLanguage(root: RootNode): void {
  const language = languageIn(root.context);
  root.context &= ~languageBits;
  if (language !== undefined) root.lang = language;
}
