/** The functions of `escarp/typescript` that read a text. */

import type { Placed } from '../../ast/base.ts';
import type { Module, RootNode, Script } from '../../ast/generated/language-nodes.ts';
import type { LanguageCode, LanguageDiagnostic } from '../../diagnostics/diagnostic.ts';
import { ParseError as SharedError } from '../../diagnostics/parse-error.ts';
import { bitsOfLanguage, goalOf, type Language, languageOf } from '../../grammar/languages.ts';
import { type Options as CoreOptions, checkString, contextOf, type Placing } from '../../grammar/options.ts';
import { parse } from '../../grammar/strict.ts';
import { parseAfresh } from '../../incremental/index.ts';
import { Context } from '../../lexer/context.ts';
import type { ConvertedInAnyLanguage as Converted } from '../../trees/dictionary/conversion.ts';
import type { Dictionary } from '../../trees/dictionary/generated/language-dictionary.ts';
import { parseWithDictionary } from '../../trees/dictionary/parse.ts';
import { advised, advising } from './advice.ts';
import { parsedIn } from './tree-language.ts';

export interface Options extends CoreOptions {
  /** The language. It is `'ts'` unless it is given. */
  lang?: Language;
}

export interface RecoveryOptions extends Options {
  /** The language. Unless it is given, it is what the file name tells, or else `'ts'`. */
  lang?: Language;
  /** Reads the text as a module. Unless it is given, TypeScript, JSX and a `.mjs` file are modules. */
  module?: boolean;
}

export interface ParseError extends Omit<SharedError, 'code'> {
  readonly code: LanguageCode;
}

/** The one class of all entries. Here its `code` may be that of any language. */
export const ParseError = SharedError as new (diagnostic: LanguageDiagnostic, source: string) => ParseError;

export function contextFor(source: string, options: Options | undefined, fallback: Language = 'ts'): Context {
  return contextOf(source, options) | bitsOfLanguage(options?.lang === undefined ? fallback : options.lang);
}

/** Parses a script, or throws a `ParseError`. */
export function parseScript(source: string, options: Options & Placing): Placed<Script>;
/** Parses a script, or throws a `ParseError`. */
export function parseScript(source: string, options?: Options): Script;
export function parseScript(source: string, options?: Options): Script {
  const context = contextFor(source, options);
  return parsedIn(context, source, advising(() => parse(source, context)) as Script);
}

/** Parses a module, or throws a `ParseError`. */
export function parseModule(source: string, options: Options & Placing): Placed<Module>;
/** Parses a module, or throws a `ParseError`. */
export function parseModule(source: string, options?: Options): Module;
export function parseModule(source: string, options?: Options): Module {
  const context = contextFor(source, options);
  return parsedIn(context, source, advising(() => parse(source, context | Context.Module)) as Module);
}

/** Parses a script into the tree that `dictionary` builds, and returns what its `Script` entry returns. */
export function parseCustomScript<Entries extends Dictionary>(
  source: string,
  dictionary: Entries,
  options?: Options,
): Converted<Entries, 'Script'> {
  const context = contextFor(source, options);
  return advising(() => parseWithDictionary(source, context, dictionary)) as Converted<Entries, 'Script'>;
}

/** Parses a module into the tree that `dictionary` builds, and returns what its `Module` entry returns. */
export function parseCustomModule<Entries extends Dictionary>(
  source: string,
  dictionary: Entries,
  options?: Options,
): Converted<Entries, 'Module'> {
  const context = contextFor(source, options) | Context.Module;
  return advising(() => parseWithDictionary(source, context, dictionary)) as Converted<Entries, 'Module'>;
}

/** Parses any text to a whole tree with offsets, and lists its errors in `diagnostics`. */
export function recovery(text: string, fileName: string, options?: RecoveryOptions): RootNode {
  checkString('source', text);
  const context = contextFor(text, options, languageOf(fileName));
  return advised(parseAfresh(text, fileName, context | goalOf(fileName, context, options) | Context.Offsets));
}
