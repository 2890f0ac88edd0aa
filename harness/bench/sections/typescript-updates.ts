import { statSync } from 'node:fs';
import { type SourceFile, sourceFilesOf, type TypeScriptProject } from '../../../corpora/typescript-projects.ts';
import { editFiles } from '../edited-files.ts';
import { readSource } from '../inputs.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { ratioTarget } from '../tables.ts';
import { updateFindings } from '../update-findings.ts';

/** By project, the language of the file to edit. */
const editedLangs: Record<string, SourceFile['lang'] | undefined> = {
  zod: 'ts',
  rxjs: 'ts',
  '@blueprintjs/core': 'tsx',
  'ra-ui-materialui': 'tsx',
};

function largestFile(project: TypeScriptProject): SourceFile[] {
  const edited = editedLangs[project.name];
  const files = edited ? sourceFilesOf(project).filter(({ lang }) => lang === edited) : [];
  return files.sort((a, b) => statSync(b.path).size - statSync(a.path).size).slice(0, 1);
}

export async function measureTypeScriptUpdates(run: Run): Promise<Findings> {
  const inputs = run.typescriptProjects.flatMap(largestFile).map(readSource);
  if (inputs.length === 0) return { tables: [], targets: [], notes: [] };
  const files = await editFiles(run, inputs);
  const label = 'TypeScript and TSX';
  const { tables, targets, medians } = updateFindings('typescript-update', ` (${label})`, files);
  const { name, statement } = medians;
  return {
    tables,
    targets: [
      ...ratioTarget(`${label}, update of a name: speed against Lezer`, name, 'lezer', 'more than', 1),
      ...ratioTarget(`${label}, typing a statement: speed against Lezer`, statement, 'lezer', 'more than', 1),
      ...targets,
    ],
    notes: [
      'The method is that of the section on incremental updates, on the largest file of two projects in TypeScript and ' +
        'two in TSX. Escarp is `escarp/typescript`, Lezer has its dialect `ts` or `ts jsx`, and TypeScript is version 6.0.',
    ],
  };
}
