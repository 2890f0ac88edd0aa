/** Lints a small project with the manual's configuration for a few rules that need types. */
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ESLint } from 'eslint';
import { describeDifference, firstDifference } from '../../differential/compare.ts';
import { typedLintConfig } from '../../package/editor-examples.ts';
import { inTemporaryFolder } from '../temporary-folder.ts';
import { folderOf, type Major } from './client.ts';

/** Only its type shows that the promise floats. The `any` needs none. */
const SOURCE: string = 'export async function save(data: any) {\n  return data;\n}\nsave(1);\n';

const expected: Record<string, { parser: string; rules: (string | null)[] }> = {
  'src/page.ts': { parser: 'escarp/typescript-eslint', rules: ['@typescript-eslint/no-explicit-any'] },
  'src/server/store.ts': {
    parser: 'typescript-eslint/parser',
    rules: ['@typescript-eslint/no-explicit-any', '@typescript-eslint/no-floating-promises'],
  },
};

/** Null if each file gets its parser and its messages. The client must have been prepared. */
export function faultOfTypedRecipe(major: Major): Promise<string | null> {
  return inTemporaryFolder(async (cwd) => {
    symlinkSync(join(folderOf(major), 'node_modules'), join(cwd, 'node_modules'), 'junction');
    mkdirSync(join(cwd, 'src/server'), { recursive: true });
    writeFileSync(join(cwd, 'eslint.config.mjs'), typedLintConfig());
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions: { lib: ['es2015'], types: [] } }));
    for (const name of Object.keys(expected)) writeFileSync(join(cwd, name), SOURCE);

    const eslint: ESLint = new (createRequire(join(cwd, 'index.js'))('eslint').ESLint)({ cwd });
    const actual: typeof expected = {};
    for (const name of Object.keys(expected)) {
      const [{ messages }] = await eslint.lintFiles(name);
      const { languageOptions } = await eslint.calculateConfigForFile(name);
      actual[name] = { parser: languageOptions.parser.meta.name, rules: messages.map(({ ruleId }) => ruleId) };
    }
    const difference = firstDifference(actual, expected);
    return difference && describeDifference(difference);
  });
}
