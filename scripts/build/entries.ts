import { fileURLToPath } from 'node:url';
import type { Reach } from './languages.ts';

export const projectRoot: string = fileURLToPath(new URL('../../', import.meta.url));

/** The package's sub-paths: source files by their name in `dist/`. */
export const libraryEntries: Record<string, string> = {
  index: 'parser/index.ts',
  typescript: 'parser/typescript.ts',
  estree: 'parser/formats/estree/index.ts',
  babel: 'parser/formats/babel/index.ts',
  eslint: 'parser/formats/eslint/index.ts',
  'typescript-eslint': 'parser/formats/typescript-eslint/index.ts',
};

/** The builders that an entry's copy of the grammar calls. The others make native nodes. */
export const buildersOfEntry: Record<string, string> = {
  estree: 'parser/formats/estree/builders.ts',
  babel: 'parser/formats/babel/builders.ts',
  eslint: 'parser/formats/estree/builders.ts',
  'typescript-estree': 'parser/formats/typescript-estree/builders.ts',
};

/** The entries that read more than ECMAScript. */
export const reachOfEntry: Record<string, Reach> = {
  typescript: 'TypeScript',
  babel: 'TypeScript',
  estree: 'JSX',
  eslint: 'JSX',
  'typescript-estree': 'TypeScript',
  'typescript-eslint': 'TypeScript',
  cli: 'TypeScript',
};

/** All that the sub-paths share at run time. */
export const sharedEntries: Record<string, string> = {
  'parse-error': 'parser/diagnostics/parse-error.ts',
  'typescript-estree': 'parser/formats/typescript-estree/index.ts',
};

export const commandEntry: string = 'parser/cli/main.ts';

/** File contents by their path in `dist/`. */
export type Output = Map<string, string>;
