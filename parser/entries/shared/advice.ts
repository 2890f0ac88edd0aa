import type { LanguageDiagnostic } from '../../diagnostics/diagnostic.ts';
import { withAdvice } from '../../diagnostics/diagnostic.ts';

/** Where the core's message names the entry for JSX or TypeScript, a format says what its own user should do. */
export function advise(
  error: Pick<LanguageDiagnostic, 'code' | 'message'>,
  forJsx: string,
  forTypeScript: string,
): void {
  if (error.code === 'jsx-syntax') error.message = withAdvice(error, forJsx);
  else if (error.code === 'typescript-syntax') error.message = withAdvice(error, forTypeScript);
}

export function adviseOnLang(error: Pick<LanguageDiagnostic, 'code' | 'message'>): void {
  advise(error, "set the option 'lang' to 'jsx'", "set the option 'lang' to 'ts' or 'tsx'");
}
