import type { Options } from '../../../parser/entries/escarp/index.ts';
import type { Core, Languages } from '../package.ts';
import type { LanguageCase } from './case.ts';

export type Tree = ReturnType<Languages['parseScript' | 'parseModule']>;

/** The tree, or the `ParseError`. Any other exception is passed on. */
export function parseCase(
  languages: Languages,
  { source, lang, goal }: LanguageCase,
  options: Options = {},
): Tree | (Error & InstanceType<Languages['ParseError']>) {
  try {
    return (goal === 'module' ? languages.parseModule : languages.parseScript)(source, { ...options, lang });
  } catch (error) {
    if (error instanceof languages.ParseError) return error;
    throw error;
  }
}

/** For the checks that both entries share. They are typed for ECMAScript's nodes, and read any node by the tables. */
export function asCore(languages: Languages): Core {
  return languages as unknown as Core;
}
