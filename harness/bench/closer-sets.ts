/** Deletes closing braces and tags in a set of files, and scores each parser on them. */
import { mapInParallel } from '../support/processes.ts';
import { type CloserVerdict, closerKinds, complainers, generateDeletions } from './closers.ts';
import type { Input } from './inputs.ts';
import { withProcess } from './processes.ts';
import type { CloserScore, CloserSet } from './results.ts';
import type { Run } from './run.ts';

const SEED: number = 1;
/** Of each kind. */
export const DELETIONS_FOR_A_FILE: number = 12;

export function scoreDeletions(subject: string, verdicts: readonly CloserVerdict[]): CloserScore {
  return {
    subject,
    deletions: verdicts.length,
    atCause: verdicts.filter(({ isAtCause }) => isAtCause).length,
    oneDiagnostic: verdicts.filter(({ diagnostics }) => diagnostics === 1).length,
    mostDiagnostics: Math.max(...verdicts.map(({ diagnostics }) => diagnostics)),
  };
}

/** A set for each kind of closer, named after `prefix`. Only the files with JSX count. */
export async function measureClosers(run: Run, prefix: string, all: Input[]): Promise<CloserSet[]> {
  const subjects = run.choose(Object.keys(complainers));
  const files = all.filter(({ lang }) => lang?.endsWith('x'));
  const deletions = files.map((file) => generateDeletions(file, run.count(DELETIONS_FOR_A_FILE), SEED));
  const verdicts = await mapInParallel(subjects, (subject) =>
    withProcess('closers', subject, {}, async (call) => {
      const found: CloserVerdict[] = [];
      for (const [index, file] of files.entries())
        found.push(...(await call('judge', subject, file, deletions[index])));
      return found;
    }),
  );
  const ofKind = (index: number, kind: string): CloserVerdict[] => verdicts[index].filter((each) => each.kind === kind);
  return closerKinds
    .filter((kind) => subjects.length > 0 && ofKind(0, kind).length > 0)
    .map((kind) => ({
      name: `${prefix}${kind}s`,
      files: [...new Set(files.map(({ name }) => name))],
      scores: subjects.map((subject, index) => scoreDeletions(subject, ofKind(index, kind))),
    }));
}
