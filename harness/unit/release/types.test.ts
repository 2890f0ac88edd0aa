import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { entryFor, folderOf, readRecords, releasesWith } from '../../release/records.ts';
import { project } from './shipped.ts';

function programsOf(release) {
  const programs = new Map();
  for (const file of readdirSync(folderOf(release)).filter((name) => name.endsWith('.ts'))) {
    programs.set(file.slice(0, -'.ts'.length), readFileSync(join(folderOf(release), file), 'utf8'));
  }
  for (const { entry, values, types } of readRecords(release, 'exports')) {
    const names = new Set([...Object.keys(values), ...types]);
    programs.set(`names-${entry.replace('/', '-')}`, `export type { ${[...names]} } from '${entry}';`);
  }
  const codes = readRecords(release, 'codes').map(
    (example) => `'${example.name}' satisfies import('${entryFor(example)}').DiagnosticCode`,
  );
  programs.set('codes', `export const codes = [${codes}];`);
  return programs;
}

for (const release of releasesWith('exports')) {
  test(`${release}: a user's TypeScript compiles, as an ES module and as CommonJS`, () => {
    const folder = join(project, `types-${release}`);
    mkdirSync(folder);
    for (const [name, code] of programsOf(release)) {
      for (const extension of ['mts', 'cts']) writeFileSync(join(folder, `${name}.${extension}`), code);
    }
    // The declarations are checked too: a broken import in them would make a type `any`, which fits everything.
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: false, module: 'nodenext', types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const compiler = join(projectRoot, 'node_modules/typescript7/bin/tsc');
    const env = { ...process.env, NODE_V8_COVERAGE: '' };
    const { status, stdout, stderr } = spawnSync(process.execPath, [compiler], { cwd: folder, env, encoding: 'utf8' });
    assert.is(status, 0, stdout + stderr);
  });
}

test.run();
