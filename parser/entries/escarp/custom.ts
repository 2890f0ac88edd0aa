import { contextOf, type Options } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import type { Converted } from '../../trees/dictionary/conversion.ts';
import type { Dictionary } from '../../trees/dictionary/generated/dictionary.ts';
import { parseWithDictionary } from '../../trees/dictionary/parse.ts';

export type { Conversion, Converted } from '../../trees/dictionary/conversion.ts';
export { convert } from '../../trees/dictionary/convert.ts';
export type { Dictionary } from '../../trees/dictionary/generated/dictionary.ts';

/** Parses a script into the tree that `dictionary` builds, and returns what its `Script` entry returns. */
export function parseCustomScript<Entries extends Dictionary>(
  source: string,
  dictionary: Entries,
  options?: Options,
): Converted<Entries, 'Script'> {
  return parseWithDictionary(source, contextOf(source, options), dictionary) as Converted<Entries, 'Script'>;
}

/** Parses a module into the tree that `dictionary` builds, and returns what its `Module` entry returns. */
export function parseCustomModule<Entries extends Dictionary>(
  source: string,
  dictionary: Entries,
  options?: Options,
): Converted<Entries, 'Module'> {
  const context = contextOf(source, options) | Context.Module;
  return parseWithDictionary(source, context, dictionary) as Converted<Entries, 'Module'>;
}
