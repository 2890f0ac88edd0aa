/** Gives a `ParseError` what Babel's errors have. */

import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { createDiagnostic, withoutDetail } from '../../diagnostics/diagnostic.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import { quote } from '../../grammar/expect.ts';
import type { Layout } from '../../trees/babel/layout.ts';
import type { ErrorPlace, Position } from '../../trees/babel/nodes.ts';
import { PluginError, refusal } from '../../trees/babel/plugin-checks.ts';
import type { Plugins } from '../../trees/babel/plugins.ts';
import { lackingPluginFor, needsLacking } from './lacking-plugins.ts';
import { reasonCodes } from './reason-codes.ts';
import { moved } from './relocate.ts';

/** What `parse` throws: a `ParseError` with Babel's fields too. */
export interface BabelError extends ParseError, ErrorPlace {
  /** The plugin that the syntax needs, if it is not among the options. */
  missingPlugin?: string[];
  /** Babel's name for the error, where it has one for just that. */
  reasonCode?: string;
}

function needing(error: ParseError, plugin: string, cause: string): void {
  error.message = `${cause}; it needs the '${plugin}' plugin`;
  Object.assign(error, { missingPlugin: [plugin] });
}

/** With `typescript` alone a tag reads as a type assertion, and the error comes somewhere after it. */
export function blameMissingJsx(error: ParseError): void {
  needing(error, 'jsx', `${error.message}. The text has JSX`);
}

/** The errors that Flow's syntax gives. */
// biome-ignore format: a plain list
const flowCodes: readonly string[] = [
  'unexpected-token', 'expected-expression', 'missing-semicolon', 'unclosed-bracket', 'unclosed-tag', 'invalid-jsx-text',
  'missing-initializer', 'reserved-word',
];

/** Without its plugin, a placeholder or a parameter's decorator is just a token with no use. */
function pluginAt(source: string, { code, start }: ParseError): string | undefined {
  if (source.startsWith('%%', start)) return 'placeholders';
  return source[start] === '@' && code === 'unexpected-token' ? 'decorators-legacy' : undefined;
}

/** Says which plugin the text needs, if the error comes from one's syntax. */
export function blamePlugin(error: ParseError, source: string, { names, version }: Plugins): void {
  if (error instanceof PluginError) return;
  const { code, start, length } = error;
  const lacking = lackingPluginFor(error, source, version);
  const unlisted = pluginAt(source, error);
  const isForeign = code === 'jsx-syntax' || code === 'typescript-syntax';
  const cause = isForeign ? `Unexpected ${quote(source, start, start + length)}` : error.message;
  if (lacking !== undefined) {
    error.message = `${cause}. This looks like a proposal that ${needsLacking(lacking)}`;
    // For a plugin that is on, @babel/core would only tell its user to turn it on.
    if (!names.has(lacking)) Object.assign(error, { missingPlugin: [lacking] });
  } else if (unlisted !== undefined && !names.has(unlisted)) needing(error, unlisted, error.message);
  else if (code === 'jsx-syntax') needing(error, 'jsx', `${cause}: this looks like JSX`);
  else if (code === 'flow-syntax') error.message += `; it ${needsLacking('flow')}`;
  else if (!names.has('flow')) {
    if (isForeign) needing(error, 'typescript', `${cause}: this looks like TypeScript`);
  } else if (isForeign) error.message = `${cause}: this looks like Flow; it ${needsLacking('flow')}`;
  else if (flowCodes.includes(error.code)) error.message += `. If this is Flow, it ${needsLacking('flow')}`;
}

export function inBabelStyle(error: ParseError, origin: Position): BabelError {
  if (error.code === 'module-syntax-in-script') {
    // @babel/core looks for this code, and then tells how to make the file a module.
    const reasonCode = error.length > 'import'.length ? 'ImportMetaOutsideModule' : 'ImportOutsideModule';
    Object.assign(error, { code: 'BABEL_PARSER_SOURCETYPE_MODULE_REQUIRED', reasonCode });
  } else if (error.code in reasonCodes && !('missingPlugin' in error || 'reasonCode' in error))
    Object.assign(error, { reasonCode: reasonCodes[error.code] });
  const loc = moved({ line: error.line, column: error.column, index: error.start }, origin);
  error.message += ` (${loc.line}:${loc.column})`;
  return Object.assign(error, { pos: loc.index, loc });
}

/** An error of `errorRecovery`. */
export type ListedError = ParseError & Diagnostic;

/** A `ParseError` counts the lines before it, which for many would take quadratic time. */
export function listedError(layout: Layout, diagnostic: Diagnostic): ListedError {
  const { line, column } = layout.positionAt(diagnostic.start);
  return Object.assign(new ParseError({ ...diagnostic, start: 0 }, ''), withoutDetail(diagnostic), { line, column });
}

/** Without `errorRecovery`, it throws the first. */
export function errorsOfObjections(layout: Layout, errorRecovery: boolean): ListedError[] {
  const objections = layout.objections.sort((one, other) => one.start - other.start);
  return objections.map(({ code, start, end, message, reasonCode }) => {
    if (!errorRecovery) throw Object.assign(refusal(layout, code, { start, end }, message), { reasonCode });
    return Object.assign(listedError(layout, { ...createDiagnostic(code, start, end), message }), { reasonCode });
  });
}
