/** Gives a `ParseError` what Babel's errors have. */
import type { ParseError } from '../../diagnostics/parse-error.ts';
import type { ErrorPlace, Position } from './nodes.ts';
import { moved } from './relocate.ts';

/** What `parse` throws: a `ParseError` with Babel's fields too. */
export interface BabelError extends ParseError, ErrorPlace {
  /** The plugin that the syntax needs. */
  missingPlugin?: string[];
}

/** How the grammar's messages for a language that it was not asked to read end. */
const OTHER_ENTRY: string = ', which is not JavaScript; use escarp/typescript';

function needing(error: ParseError, plugin: string, cause: string): void {
  error.message = `${cause}; it needs the '${plugin}' plugin`;
  Object.assign(error, { missingPlugin: [plugin] });
}

/** With `typescript` alone a tag reads as a type assertion, and the error comes somewhere after it. */
export function blameMissingJsx(error: ParseError): void {
  needing(error, 'jsx', `${error.message}. The text has JSX`);
}

export function inBabelStyle(error: ParseError, origin: Position): BabelError {
  if (error.message.endsWith(OTHER_ENTRY)) {
    needing(error, error.code === 'jsx-syntax' ? 'jsx' : 'typescript', error.message.slice(0, -OTHER_ENTRY.length));
  }
  const loc = moved({ line: error.line, column: error.column, index: error.start }, origin);
  error.message += ` (${loc.line}:${loc.column})`;
  return Object.assign(error, { pos: loc.index, loc });
}
