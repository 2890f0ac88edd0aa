/** The manual's examples that need a browser or a client, and so are run by checks of their own. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/build/entries.ts';
import { examplesIn } from './examples.ts';

function exampleNamed(fileName: string, path: string = 'docs/editors.md'): string {
  const page = readFileSync(join(projectRoot, path), 'utf8').replaceAll('\r\n', '\n');
  const example = examplesIn(page).find(({ code }) => code.startsWith(`// ${fileName}\n`));
  if (!example) throw new Error(`${path} has no example that starts with // ${fileName}`);
  return example.code;
}

export function editorSetup(): string {
  return exampleNamed('main.js');
}

export function languageServer(): string {
  return exampleNamed('server.mjs');
}

export function prettierConfig(): string {
  return exampleNamed('prettier.config.mjs', 'docs/migrating.md');
}

export function typedLintConfig(): string {
  return exampleNamed('eslint.config.mjs', 'docs/eslint.md');
}
