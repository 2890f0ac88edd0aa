import { languageComparisons } from '../comparisons.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { readProjects, timeProjects } from '../typescript-batches.ts';
import { speedTable } from '../warm-speed.ts';

const ROUNDS: number = 5;
/** Of each project, for a peer that reads about a megabyte a second. */
const SAMPLE_BYTES: number = 1_500_000;

export async function measureTypeScriptTrees(run: Run): Promise<Findings> {
  const [whole, sampled] = [readProjects(run), readProjects(run, SAMPLE_BYTES)];
  const findings: Findings = {
    tables: [],
    notes: [
      'The method is that of the section on speed, and each pair takes its turns apart. typescript-eslint is slow, so its ' +
        `two pairs read files at even steps through each project, about ${SAMPLE_BYTES / 1e6} MB at most. The others read every file.`,
      'Both `parseForESLint` run as ESLint calls them without a project, and analyse scopes with the same package. ' +
        "typescript-estree gives `range`, `loc`, tokens and comments, as Escarp's `parse` always does, and skips JSDoc.",
      "For Babel's tree both parsers have the same plugins, and attach comments. Babel has `allowUndeclaredExports`, without " +
        'which it refuses some files of @types/node.',
      'oxc-parser has all early errors on, and runs with `rawTransfer` and without nodes for parentheses.',
    ],
  };
  for (const { id, tree, against, pair, isSampled } of languageComparisons) {
    if (run.choose(pair).length === 0) continue;
    const times = await timeProjects(run, isSampled ? sampled : whole, [pair], ROUNDS);
    findings.tables.push(speedTable(id, `${tree}, beside ${against}`, [pair], times));
  }
  return findings;
}
