import { ParseError } from '../../diagnostics/parse-error.ts';
import { advise } from './advice.ts';

/** ESLint reads `lineNumber` and `column`, both from 1, where a `ParseError` counts columns from 0. */
export function inEslintStyle(error: ParseError): SyntaxError {
  const place = { index: error.start, lineNumber: error.line, column: error.column + 1 };
  return Object.assign(new SyntaxError(error.message, { cause: error }), place);
}

/** For `escarp/eslint`. Any other error stays as it is. */
export function inEspreeStyle(error: unknown): unknown {
  if (!(error instanceof ParseError)) return error;
  advise(error, 'set parserOptions.ecmaFeatures.jsx', 'use escarp/typescript-eslint');
  return inEslintStyle(error);
}
