import { bitIfSet, contextOf } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import type { NodeOf } from '../../tools/strip/eraser.ts';
import { stripDeclarationFile, stripTree } from '../../tools/strip/strip.ts';
import { type Options, ParseError, parseModule, parseScript } from './parse.ts';

export interface StripOptions extends Omit<Options, 'offsets' | 'loc' | 'cst'> {
  /** Reads the text as a module, or as a script. Unless it is given, a text that is no module is tried as a script. */
  module?: boolean;
}

function parseEither(source: string, given: StripOptions): NodeOf<'Script' | 'Module'> {
  const options = { ...given, offsets: true, loc: false, cst: false } as const;
  if (bitIfSet('module', given.module, Context.Module)) return parseModule(source, options);
  if (given.module === false || given.commonjs) return parseScript(source, options);
  try {
    return parseModule(source, options);
  } catch (moduleError) {
    if (!(moduleError instanceof ParseError)) throw moduleError;
    try {
      return parseScript(source, { commonjs: true, ...options });
    } catch (scriptError) {
      // The reading that got further is the likelier one.
      throw (scriptError as ParseError).start > moduleError.start ? scriptError : moduleError;
    }
  }
}

/** The JavaScript of a text, with blanks for its types. It throws a `ParseError` for what cannot be erased. */
export function stripTypes(source: string, options: StripOptions = {}): string {
  contextOf(source, options);
  const tree = parseEither(source, options);
  return options.lang === 'dts' ? stripDeclarationFile(source, tree) : stripTree(source, tree);
}
