/** Babel's plugins that Escarp does not have. Their syntax is an error, whose place tells which one it needs. */
import type { ParseError } from '../../diagnostics/parse-error.ts';
import type { Version } from '../../trees/babel/nodes.ts';
import { REMOVED_IN_8 } from '../../trees/babel/plugins.ts';

const ADDED_IN_8: readonly string[] = ['structs', 'importSync', 'deferredReexports', 'namespaceImportFilter'];

/** Each pattern is tried where the error starts, and only for its code, if it has one. */
const signs = (): [plugin: string, sign: RegExp, code?: string][] => [
  ['structs', /(?<=\bstruct\s+)[\w$]+\s*(?:\{|extends\b)|(?<=\bexport\s+)struct\s/y],
  ['importSync', /(?<=\bimport\s*\.\s*)sync\b/y],
  ['deferredReexports', /(?<=\bexport\s+)defer\s*[{*]/y],
  ['namespaceImportFilter', /(?<=\b(?:import|export)\b[^;{}]*\{[^{}]*\}\s*)as\b/y],
  ['doExpressions', /do\s*\{/y, 'expected-expression'],
  ['asyncDoExpressions', /(?<=\basync\s+)do\s*\{/y],
  ['throwExpressions', /throw\b/y, 'expected-expression'],
  ['pipelineOperator', /(?<=\|)>/y],
  ['functionBind', /::|(?<=:):/y],
  ['partialApplication', /(?<=[(,]\s*)\?\s*[,)]/y],
  ['recordAndTuple', /#[[{]|(?<=[[{])\|/y],
  ['decimal', /m\b/y, 'identifier-after-number'],
  ['v8intrinsic', /%\w+\s*\(/y],
  ['moduleBlocks', /(?<=\bmodule\s*)\{/y],
  ['functionSent', /(?<=\bfunction\s*)\.\s*sent\b/y],
  ['exportDefaultFrom', /(?<=\bexport\s+)[\w$]+\s*(?:from\b|,)|(?<=\bexport\s+default\s+from\s*)['"]/y],
  ['destructuringPrivate', /#[\w$]+\s*:/y, 'misplaced-private-name'],
  ['discardBinding', /void\s*[=,)\]}]|(?<=\bvoid\s*)[=,)\]}]/y],
  ['importReflection', /(?<=\bimport\s+module\s+)[\w$]/y],
  ['moduleAttributes', /(?<=['"]\s*with\s+)[\w$]/y],
];

export function lackingPluginFor(error: ParseError, source: string, version: Version): string | undefined {
  const target =
    error.code === 'invalid-assignment-target' ? source.slice(error.start, error.start + error.length) : '';
  if (/^\(*[^(]*\?\./.test(target)) return 'optionalChainingAssign';
  const unknown = version === 8 ? REMOVED_IN_8 : ADDED_IN_8;
  return signs().find(([plugin, sign, code = error.code]) => {
    sign.lastIndex = error.start;
    return code === error.code && !unknown.includes(plugin) && sign.test(source);
  })?.[0];
}

export function needsLacking(plugin: string): string {
  return `needs the '${plugin}' plugin, which Escarp lacks`;
}
