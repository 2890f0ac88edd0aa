import { statSync } from 'node:fs';
import { type SourceFile, sourceFilesOf, type TypeScriptProject } from '../../../corpora/typescript-projects.ts';
import { editFiles } from '../edited-files.ts';
import { readSource } from '../inputs.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { updateTables } from '../update-findings.ts';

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
  if (inputs.length === 0) return { tables: [], notes: [] };
  return {
    tables: updateTables('typescript-update', await editFiles(run, inputs)),
    notes: [
      'The method is that of the section on incremental updates, on the largest file of two projects in TypeScript and ' +
        'two in TSX. Escarp is `escarp/typescript`, Lezer has its dialect `ts` or `ts jsx`, and TypeScript is version 6.0.',
    ],
  };
}
