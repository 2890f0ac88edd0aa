/** Reads the option `plugins`. */
import { checkOption, refuseOption } from '../shared/option-reader.ts';
import { pluginSyntax } from './plugin-checks.ts';

/** A plugin's name, alone or with its options. */
export type ParserPlugin = string | readonly [name: string, options?: object];

export interface Plugins {
  names: Set<string>;
  decoratorsBeforeExport: boolean | undefined;
  dts: boolean;
  disallowAmbiguousJSXLike: boolean;
}

/** Their syntax has become standard, so they change nothing. */
const STANDARD_PLUGINS: string[] = `asyncGenerators bigInt classPrivateMethods classPrivateProperties classProperties
  classStaticBlock dynamicImport explicitResourceManagement exportNamespaceFrom importAttributes importMeta jsonStrings
  logicalAssignment moduleStringNames nullishCoalescingOperator numericSeparator objectRestSpread optionalCatchBinding
  optionalChaining privateIn regexpUnicodeSets topLevelAwait`.split(/\s+/);

function isSupported(name: string): boolean {
  return (
    name === 'jsx' || name === 'typescript' || Object.hasOwn(pluginSyntax, name) || STANDARD_PLUGINS.includes(name)
  );
}

function readFlag(options: Record<string, unknown> | undefined, name: string): boolean | undefined {
  checkOption(name, options?.[name], 'boolean');
  return (options?.[name] ?? undefined) as boolean | undefined;
}

export function readPlugins(list: readonly ParserPlugin[]): Plugins {
  const names = new Set<string>();
  const plugins: Plugins = { names, decoratorsBeforeExport: undefined, dts: false, disallowAmbiguousJSXLike: false };
  let allowsAssert = false;
  for (const plugin of list) {
    const [name, options] = Array.isArray(plugin) ? plugin : [plugin];
    if (typeof name !== 'string') throw new TypeError('A plugin must be a name, or a list of a name and options.');
    if (!isSupported(name)) throw new TypeError(`The plugin '${name}' is not supported.`);
    if (name === 'importAttributes') allowsAssert ||= readFlag(options, 'deprecatedAssertSyntax') === true;
    else if (name === 'decorators') {
      refuseOption('allowCallParenthesized', options?.allowCallParenthesized, false);
      plugins.decoratorsBeforeExport = readFlag(options, 'decoratorsBeforeExport');
    } else if (name === 'typescript' && !names.has(name)) {
      // As in Babel, the first mention has the options.
      plugins.dts = readFlag(options, 'dts') === true;
      plugins.disallowAmbiguousJSXLike = readFlag(options, 'disallowAmbiguousJSXLike') === true;
    }
    names.add(name);
  }
  if (names.has('decorators') && names.has('decorators-legacy')) {
    throw new TypeError("The plugins 'decorators' and 'decorators-legacy' cannot be used together.");
  }
  if (allowsAssert) names.add('deprecatedImportAssert');
  if (names.has('deprecatedImportAssert') && !names.has('typescript')) {
    const what = allowsAssert ? "option 'deprecatedAssertSyntax'" : "plugin 'deprecatedImportAssert'";
    throw new TypeError(`The ${what} is not supported without the plugin 'typescript'.`);
  }
  return plugins;
}
