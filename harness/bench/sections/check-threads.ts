/** `escarp check` on a large folder, with its worker threads and without. */

import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceFilesOf } from '../../../corpora/typescript-projects.ts';
import { run as runCommand } from '../../package/command.ts';
import { bytesOf } from '../inputs.ts';
import { requireNode24 } from '../node24.ts';
import { projectUrl } from '../packages.ts';
import type { Findings } from '../results.ts';
import { interleave } from '../rounds.ts';
import type { Run } from '../run.ts';
import { makeTable } from '../tables.ts';

const FILES: number = 10_000;
const FILES_IN_A_FOLDER: number = 50;
const ROUNDS: number = 7;

const flags = { 'escarp-check': [], 'escarp-check-alone': ['--threads', '1'] };

export async function measureCheckThreads(run: Run): Promise<Findings> {
  const sources = [
    ...run.projects.flatMap((project) => run.filesOf(project)),
    ...run.typescriptProjects.flatMap(sourceFilesOf),
  ];
  if (sources.length === 0 || run.choose(['escarp']).length === 0) return { tables: [], notes: [] };
  const { execPath, runtime } = requireNode24();
  const files = Array.from({ length: run.count(FILES) }, (_, index) => sources[index % sources.length]);
  const folder = fileURLToPath(new URL('.cache/bench/checked', projectUrl));
  rmSync(folder, { recursive: true, force: true });
  for (const [index, { path }] of files.entries())
    cpSync(path, join(folder, String(Math.floor(index / FILES_IN_A_FOLDER)), `${index}-${basename(path)}`));

  const command = [execPath, fileURLToPath(new URL('dist/cli.js', projectUrl)), 'check', '.', '--no-ignore'];
  const outputs = new Set<string>();
  const subjects = Object.keys(flags) as (keyof typeof flags)[];
  const rounds = await interleave(subjects, run.rounds(ROUNDS), async (subject) => {
    run.show(subject);
    const started = performance.now();
    outputs.add(runCommand(folder, [...command, ...flags[subject]]));
    return performance.now() - started;
  });
  rmSync(folder, { recursive: true });
  if (outputs.size > 1) throw new Error('The command did not print the same with threads and without.');
  const times = [{ input: `${files.length} files`, bytes: bytesOf(files), rounds }];
  return {
    tables: [makeTable({ id: 'check-threads', title: 'A whole run of `escarp check`', unit: 'ms' }, times)],
    notes: [
      "Each round is the command on copies of the projects' files, in every language, timed from its start to its exit.",
    ],
    runtime,
  };
}
