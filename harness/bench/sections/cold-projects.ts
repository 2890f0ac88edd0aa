import { comparedPairs, subjectsOf } from '../comparisons.ts';
import { bytesOf } from '../inputs.ts';
import type { Findings } from '../results.ts';
import { timeNewProcesses } from '../rounds.ts';
import type { Run } from '../run.ts';
import type { Measurement } from '../tables.ts';
import { speedTable } from '../warm-speed.ts';

export async function measureColdProjects(run: Run): Promise<Findings> {
  const measurements: Measurement[] = [];
  for (const project of run.projects) {
    run.show(project.name);
    const files = run.filesOf(project);
    const rounds = await timeNewProcesses(run.choose(subjectsOf(comparedPairs)), files, run.rounds(3));
    measurements.push({ input: project.name, bytes: bytesOf(files), rounds });
  }
  return {
    tables: [speedTable('cold-projects', 'Import and one pass over a project', comparedPairs, measurements)],
    notes: [
      "Each round is a new process, timed from before the parser's import until it has parsed the last file. Node's " +
        'own start and reading the files are left out.',
    ],
  };
}
