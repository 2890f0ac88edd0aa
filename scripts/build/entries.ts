import { fileURLToPath } from 'node:url';

/** What a copy of the grammar reads. */
export type Reach = 'ECMAScript' | 'JSX' | 'TypeScript';

export const projectRoot: string = fileURLToPath(new URL('../../', import.meta.url));

/** The package's sub-paths: source files by their name in `dist/`. */
export const libraryEntries: Record<string, string> = {
  index: 'parser/entries/escarp/index.ts',
  typescript: 'parser/entries/typescript/index.ts',
  acorn: 'parser/entries/acorn/index.ts',
  estree: 'parser/entries/estree/index.ts',
  babel: 'parser/entries/babel/index.ts',
  babel8: 'parser/entries/babel8/index.ts',
  eslint: 'parser/entries/eslint/index.ts',
  'typescript-eslint': 'parser/entries/typescript-eslint/index.ts',
  codemirror: 'parser/entries/codemirror/index.ts',
};

/** The builders that an entry's copy of the grammar calls. The others make native nodes. */
export const buildersOfEntry: Record<string, string> = {
  'acorn-core': 'parser/trees/estree/builders.ts',
  babel: 'parser/trees/babel/builders.ts',
  babel8: 'parser/trees/babel/builders.ts',
  eslint: 'parser/trees/estree/builders.ts',
  'typescript-estree': 'parser/trees/typescript-estree/builders.ts',
};

/** The entries that read more than ECMAScript. */
export const reachOfEntry: Record<string, Reach> = {
  typescript: 'TypeScript',
  babel: 'TypeScript',
  babel8: 'TypeScript',
  'acorn-core': 'JSX',
  eslint: 'JSX',
  'typescript-estree': 'TypeScript',
  'typescript-eslint': 'TypeScript',
  cli: 'TypeScript',
};

/** All that the sub-paths share at run time. */
export const sharedEntries: Record<string, string> = {
  'parse-error': 'parser/diagnostics/parse-error.ts',
  'acorn-core': 'parser/entries/acorn/core.ts',
  'typescript-estree': 'parser/trees/typescript-estree/index.ts',
};

export const commandEntry: string = 'parser/cli/main.ts';

/** File contents by their path in `dist/`. */
export type Output = Map<string, string>;
