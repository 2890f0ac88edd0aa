export type Lang = 'js' | 'jsx' | 'ts' | 'tsx' | 'dts';

/** By TypeScript's rule for file names. The harness has its own, so that a wrong `languageOf` cannot excuse itself. */
export function langOf(fileName: string): Lang | undefined {
  if (/\.d\.([cm]ts|([^/]*\.)?ts)$/.test(fileName)) return 'dts';
  if (/\.[cm]?ts$/.test(fileName)) return 'ts';
  if (/\.[cm]?js$/.test(fileName)) return 'js';
  return (['tsx', 'jsx'] as const).find((lang) => fileName.endsWith(`.${lang}`));
}

/** The peers take the language from a file's name. */
export function fileNameOf(lang: Lang): string {
  return `input.${lang === 'dts' ? 'd.ts' : lang}`;
}
