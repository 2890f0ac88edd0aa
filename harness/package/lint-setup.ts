/** What the README tells a new user who wants to lint TypeScript. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/build/entries.ts';
import { examplesIn } from './examples.ts';

export interface LintSetup {
  /** To install beside Escarp. */
  packages: string[];
  configName: string;
  config: string;
}

export function lintSetupIn(readme: string): LintSetup {
  const section = /^## Linting TypeScript.*\n([\s\S]*?)(?=^## |(?![\s\S]))/m.exec(readme)?.[1] ?? '';
  const packages = /^npm install --save-dev (.+)$/m.exec(section)?.[1].split(' ');
  const config = examplesIn(section)[0]?.code;
  const configName = /^\/\/ (eslint\.config\.\w+)\n/.exec(config ?? '')?.[1];
  if (!packages || !configName)
    throw new Error("The README's section on linting lacks its command or its configuration.");
  return { packages, configName, config };
}

export function readLintSetup(): LintSetup {
  return lintSetupIn(readFileSync(join(projectRoot, 'README.md'), 'utf8').replaceAll('\r\n', '\n'));
}
