import { fileURLToPath } from 'node:url';

export const projectRoot: string = fileURLToPath(new URL('../../', import.meta.url));

/** The package's sub-paths: source files by their name in `dist/`. */
export const libraryEntries: Record<string, string> = {
  index: 'parser/index.ts',
  estree: 'parser/formats/estree/index.ts',
  babel: 'parser/formats/babel/index.ts',
  eslint: 'parser/formats/eslint/index.ts',
};

export const commandEntry: string = 'parser/cli/main.ts';

/** File contents by their path in `dist/`. */
export type Output = Map<string, string>;
