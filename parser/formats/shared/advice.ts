import type { ParseError } from '../../diagnostics/parse-error.ts';

/** Where the core's message names the entry for JSX or TypeScript, a format says what its own user should do. */
export function advise(error: ParseError, forJsx: string, forTypeScript: string): void {
  if (error.code !== 'jsx-syntax' && error.code !== 'typescript-syntax') return;
  error.message = error.message.replace(
    /use escarp\/typescript$/,
    error.code === 'jsx-syntax' ? forJsx : forTypeScript,
  );
}
