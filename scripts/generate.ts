/**
 * Runs every `generate-*.ts` beside this file, or those named as arguments. Each exports `generate`, which returns
 * file contents by path. With `--check`, nothing is written, and a stale file fails the run.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

interface Generator {
  generate(): Record<string, string> | Promise<Record<string, string>>;
}

const root: URL = new URL('../', import.meta.url);
const biome: string = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');

function format(path: string, input: string): string {
  if (!path.endsWith('.ts')) return input;
  const command = [biome, 'format', `--stdin-file-path=${path}`];
  return execFileSync(process.execPath, command, { input, encoding: 'utf8', cwd: fileURLToPath(root) });
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const scripts: string[] = positionals.length
  ? positionals.map((name) => `generate-${name}.ts`)
  : readdirSync(new URL('scripts/', root)).filter((name) => name.startsWith('generate-'));

for (const script of scripts) {
  const generator: Generator = await import(`./${script}`);
  for (const [path, contents] of Object.entries(await generator.generate())) {
    const file = new URL(path, root);
    const formatted = format(path, contents);
    if (existsSync(file) && readFileSync(file, 'utf8') === formatted) continue;
    if (values.check) {
      console.error(`${path} is stale: run \`npm run generate\`.`);
      process.exitCode = 1;
    } else {
      mkdirSync(new URL('.', file), { recursive: true });
      writeFileSync(file, formatted);
      console.log(`wrote ${path}`);
    }
  }
}
