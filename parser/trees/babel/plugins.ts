/** Reads the option `plugins`. A name that Escarp does not know changes nothing, as in Babel. */

import type { Version } from './nodes.ts';

/** A plugin's name, alone or with its options. */
export type ParserPlugin = string | readonly [name: string, options?: object];

export interface Plugins {
  version: Version;
  names: Set<string>;
  decoratorsBeforeExport: boolean | undefined;
  allowCallParenthesized: boolean;
  dts: boolean;
  disallowAmbiguousJSXLike: boolean;
  /** Of `flow`: every file counts as one that says `@flow`. */
  all: boolean;
  /** Of `estree`. */
  classFeatures: boolean;
}

const RIVALS: readonly (readonly [string, string])[] = [
  ['decorators', 'decorators-legacy'],
  ['flow', 'typescript'],
  ['importAssertions', 'deprecatedImportAssert'],
];

export const REMOVED_IN_8: readonly string[] = [
  'decimal',
  'importAssertions',
  'importReflection',
  'moduleAttributes',
  'recordAndTuple',
];

export function readPlugins(list: readonly ParserPlugin[], version: Version): Plugins {
  const optionsByName = new Map<string, Record<string, unknown> | undefined>();
  for (const plugin of list) {
    const [name, options] = Array.isArray(plugin) ? plugin : [plugin];
    if (typeof name !== 'string') throw new TypeError('A plugin must be a name, or a list of a name and options.');
    // As in Babel, the first mention has the options.
    if (!optionsByName.has(name)) optionsByName.set(name, options);
  }
  const names = new Set(optionsByName.keys());
  const removed = version === 8 ? REMOVED_IN_8.find((name) => names.has(name)) : undefined;
  if (removed) throw new TypeError(`Babel 8 has no plugin '${removed}'.`);
  for (const [one, other] of RIVALS) {
    if (names.has(one) && names.has(other))
      throw new TypeError(`The plugins '${one}' and '${other}' cannot be used together.`);
  }
  const optionOf = (plugin: string, name: string): unknown => optionsByName.get(plugin)?.[name] ?? undefined;
  if (optionOf('importAttributes', 'deprecatedAssertSyntax')) names.add('deprecatedImportAssert');
  const before = version === 7 ? optionOf('decorators', 'decoratorsBeforeExport') : undefined;
  return {
    version,
    names,
    decoratorsBeforeExport: before === undefined ? before : !!before,
    allowCallParenthesized: !!(optionOf('decorators', 'allowCallParenthesized') ?? true),
    dts: !!optionOf('typescript', 'dts'),
    disallowAmbiguousJSXLike: !!optionOf('typescript', 'disallowAmbiguousJSXLike'),
    all: !!optionOf('flow', 'all'),
    classFeatures: !!optionOf('estree', 'classFeatures'),
  };
}
