/** The `escarp` command, as a project that has installed the package runs it. */
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { version } from '../../parser/version.ts';
import { projectRoot } from '../../scripts/build/entries.ts';
import { run } from './command.ts';

const BROKEN = 'let a;\nlet a;\n';

const repository: Record<string, string | Buffer> = {
  '.gitignore': 'dist/\n',
  '.cache/a.js': BROKEN,
  'dist/a.js': BROKEN,
  'old/legacy.js': Buffer.from('// café\n', 'latin1'),
  'old/view.js': '<p>Hello!</p>;\n<p>it is</p>;\n',
  'src/.gitignore': '*.generated.ts\n',
  'src/a.generated.ts': BROKEN,
  'src/App.TSX': 'export const a: A = <b />;\n',
  'src/types.d.ts': 'export const a: A;\n',
};

export function checkCommand(project: string): void {
  const folder = join(project, 'repository');
  for (const [name, contents] of Object.entries(repository)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  const escarp = (args: string, status = 0): string =>
    run(folder, [join(project, 'node_modules/.bin/escarp'), ...args.split(' ')], status);

  assert.ok(escarp('--version').includes(version));
  for (const [format, type] of Object.entries({ native: 'Module', estree: 'Program', babel: 'File' })) {
    for (const file of ['old/legacy.js', 'src/App.TSX']) {
      assert.equal(JSON.parse(escarp(`parse ${file} --format ${format}`)).type, type);
    }
  }
  assert.equal(escarp('strip src/App.TSX'), 'export const a    = <b />;\n');
  assert.match(escarp('check dist', 1), /a\.js:2:5/);
  assert.match(escarp('check .', 1), /pass --jsx[\s\S]*Checked 4 files: 1 syntax error in 1 file/);
  assert.match(escarp('check . --jsx'), /Checked 4 files/);
  assert.match(escarp('check . --ignore view.{js,jsx}'), /Checked 3 files/);
  assert.match(escarp('check . --jsx --no-ignore', 1), /Checked 7 files: 3 syntax errors/);
  assert.match(escarp('check src/**/*.ts'), /Checked 1 file:/);
}

export function checkBundledLicences(project: string): void {
  const command = readFileSync(join(project, 'node_modules/escarp/dist/cli.js'), 'utf8');
  for (const licence of ['ignore/LICENSE-MIT', 'picomatch/LICENSE']) {
    assert.ok(command.includes(readFileSync(join(projectRoot, 'node_modules', licence), 'utf8').trim()), licence);
  }
}
