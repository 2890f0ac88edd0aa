import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFilesOf } from '../../../corpora/typescript-projects.ts';
import { type Major, pinsOf, prepareClient } from '../../clients/eslint/client.ts';
import { run as runCommand } from '../../package/command.ts';
import { readLintSetup } from '../../package/lint-setup.ts';
import { eslintPair } from '../comparisons.ts';
import { bytesOf } from '../inputs.ts';
import type { Findings } from '../results.ts';
import { interleave } from '../rounds.ts';
import type { Run } from '../run.ts';
import { speedTable } from '../warm-speed.ts';

const MAJOR: Major = '10';
const PROJECT: string = 'ra-ui-materialui';
const ROUNDS: number = 3;
/** ESLint's exit status when it has found problems. */
const PROBLEMS_FOUND: number = 1;

/** The README's configuration, and the same with the peer in place of Escarp. */
function writeConfigs(folder: string): void {
  const { config } = readLintSetup();
  const [own, peer] = eslintPair;
  writeFileSync(join(folder, `${own}.mjs`), config);
  writeFileSync(
    join(folder, `${peer}.mjs`),
    config.replace("'escarp/typescript-eslint'", "'@typescript-eslint/parser'"),
  );
}

export async function measureEslintRun(run: Run): Promise<Findings> {
  const project = run.typescriptProjects.find(({ name }) => name === PROJECT);
  const subjects = run.choose(eslintPair);
  if (!project || subjects.length === 0) return { tables: [], notes: [] };
  const all = sourceFilesOf(project);
  const files = all.slice(0, run.count(all.length));
  const modules = join(prepareClient(MAJOR), 'node_modules');
  // Here the configuration finds the client's packages.
  const folder = join(modules, '.linted');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeConfigs(folder);
  for (const { name, path } of files) cpSync(path, join(folder, name));

  const outputs = new Set<string>();
  const rounds = await interleave(subjects, run.rounds(ROUNDS), async (subject) => {
    run.show(subject);
    const command = [process.execPath, join(modules, 'eslint/bin/eslint.js'), '--config', `${subject}.mjs`, PROJECT];
    const started = performance.now();
    outputs.add(runCommand(folder, command, PROBLEMS_FOUND));
    return performance.now() - started;
  });
  if (outputs.size > 1) throw new Error('ESLint did not print the same with both parsers.');

  const { eslint, 'typescript-eslint': plugin } = pinsOf(MAJOR);
  const times = [{ input: PROJECT, bytes: bytesOf(files), rounds }];
  return {
    tables: [speedTable('eslint-run', 'A whole run of ESLint', [eslintPair], times)],
    notes: [
      `Each round is the command \`eslint\` on ${files.length} files, timed from its start to its exit, with ESLint ${eslint}, ` +
        `typescript-eslint ${plugin} and the README's configuration. Only the parser differs, and both runs print the same. ` +
        'Loading the plugin, which loads TypeScript, and running the rules take as long with either parser.',
    ],
  };
}
