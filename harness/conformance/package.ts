/** What the checks examine: the public entries. Conformance passes them the build, and unit tests the source. */
export interface Package {
  core: typeof import('../../parser/entries/escarp/index.ts');
  languages: typeof import('../../parser/entries/typescript/index.ts');
  estree: typeof import('../../parser/entries/estree/index.ts');
  babel: typeof import('../../parser/entries/babel/index.ts');
  babel8: typeof import('../../parser/entries/babel8/index.ts');
  eslint: typeof import('../../parser/entries/eslint/index.ts');
  typescriptEslint: typeof import('../../parser/entries/typescript-eslint/index.ts');
}

export type Core = Package['core'];
export type Languages = Package['languages'];

/** A package goes to another process as the URL of a module that exports it as `escarp`. */
export async function loadPackage(url: URL): Promise<Package> {
  return (await import(url.href)).escarp;
}

/** Escarp's code for an error. `escarp/babel` gives one of them under the name that @babel/core looks for. */
export function ownCodeOf({ code }: { code: string }): string {
  return code === 'BABEL_PARSER_SOURCETYPE_MODULE_REQUIRED' ? 'module-syntax-in-script' : code;
}
