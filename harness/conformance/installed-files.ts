/** Every JavaScript file in `node_modules`, judged by Escarp and by acorn. */
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'acorn';
import type { Selection } from './arguments.ts';
import type { Case, CheckResult } from './case.ts';
import type { Core } from './package.ts';
import { isInSample } from './sample.ts';
import { complaintAbout, verdictOf } from './verdict.ts';

function* javaScriptFiles(root: string, folder = ''): Iterable<string> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const file = folder + entry.name;
    if (entry.isDirectory()) yield* javaScriptFiles(root, `${file}/`);
    else if (entry.isFile() && /\.[cm]?js$/.test(file)) yield file;
  }
}

/** A `.js` file is tried as a module where it is no valid CommonJS, as Node does for a package without a `type`. */
function goalsOf(file: string): Case['goal'][] {
  if (file.endsWith('.mjs')) return ['module'];
  return file.endsWith('.cjs') ? ['script'] : ['script', 'module'];
}

function acornAccepts(source: string, goal: Case['goal']): boolean {
  try {
    parse(source, { ecmaVersion: 'latest', sourceType: goal === 'module' ? 'module' : 'commonjs' });
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

export async function compareInstalledFiles(
  core: Core,
  root: string,
  { filter, quick }: Selection,
  onFile: () => void,
): Promise<CheckResult> {
  const failures: string[] = [];
  const summary = { files: 0, characters: 0, verdicts: 0, refusals: 0 };
  for (const file of javaScriptFiles(root)) {
    if (!file.includes(filter)) continue;
    // Waiting for the file lets this process go on feeding the checks.
    const source = await readFile(join(root, file), 'utf8');
    if (quick && !isInSample({ name: file, source }, 'node_modules')) continue;
    summary.files++;
    summary.characters += source.length;
    for (const goal of goalsOf(file)) {
      const valid = acornAccepts(source, goal);
      const verdict = verdictOf(core, { source, goal, options: { commonjs: goal === 'script' } });
      const complaint = complaintAbout({ name: `${file} (${goal})`, valid }, verdict);
      if (complaint !== null) failures.push(`${complaint} (acorn ${valid ? 'accepts' : 'refuses'} it)`);
      summary.verdicts++;
      if (valid) break;
      summary.refusals++;
    }
    onFile();
  }
  return { failures, summary };
}
