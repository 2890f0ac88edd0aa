import { bitIfSet } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import { strip, stripEither } from '../../tools/strip/strip.ts';
import { advising } from './advice.ts';
import { contextFor, type Options } from './parse.ts';

export interface StripOptions extends Omit<Options, 'offsets' | 'loc' | 'cst'> {
  /** Reads the text as a module, or as a script. Unless it is given, a text that is no module is tried as CommonJS. */
  module?: boolean;
}

/** The JavaScript of a text, with blanks for its types. It throws a `ParseError` for what cannot be erased. */
export function stripTypes(source: string, options?: StripOptions): string {
  const context = contextFor(source, options);
  if (options?.module === undefined && !options?.commonjs) return advising(() => stripEither(source, context));
  return advising(() => strip(source, context | bitIfSet('module', options.module, Context.Module)));
}
