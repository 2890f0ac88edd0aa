import { withAdvice } from '../../diagnostics/diagnostic.ts';
import type { ParseError } from '../../diagnostics/parse-error.ts';

/** Where the core's message names the entry for JSX or TypeScript, a format says what its own user should do. */
export function advise(error: ParseError, forJsx: string, forTypeScript: string): void {
  if (error.code === 'jsx-syntax') error.message = withAdvice(error, forJsx);
  else if (error.code === 'typescript-syntax') error.message = withAdvice(error, forTypeScript);
}
