import type { ParseError } from '../../diagnostics/parse-error.ts';

/** ESLint reads `lineNumber` and `column`, both from 1, where a `ParseError` counts columns from 0. */
export function inEslintStyle(error: ParseError): SyntaxError {
  const place = { index: error.start, lineNumber: error.line, column: error.column + 1 };
  return Object.assign(new SyntaxError(error.message, { cause: error }), place);
}
