/**
 * `npm run check-package [-- tarball|git]`: installs the package outside the checkout, from `npm pack` and from the
 * last commit by a git URL, and uses it there.
 */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../parser/version.ts';
import { projectRoot } from '../../scripts/build/entries.ts';
import { run } from './command.ts';
import { lintPackages, lintUsages } from './linting.ts';
import { usages } from './usage.ts';

const counts: { passed: number; failed: number } = { passed: 0, failed: 0 };

function attempt(name: string, action: () => void): boolean {
  try {
    action();
    console.log(`ok    ${name}`);
    counts.passed++;
    return true;
  } catch (error) {
    console.log(`FAIL  ${name}\n${(error as Error).message}`);
    counts.failed++;
    return false;
  }
}

function installAndUse(workspace: string, origin: string, specifiers: string[], uses = usages): void {
  const project = join(workspace, origin);
  cpSync(join(projectRoot, 'harness/package/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const install = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers];
  if (!attempt(`${origin}: install`, () => run(project, install))) return;
  for (const [name, use] of Object.entries(uses)) attempt(`${origin}: ${name}`, () => use(project));
}

const origins: Record<string, (workspace: string) => void> = {
  tarball(workspace): void {
    const tarball = join(workspace, `escarp-${version}.tgz`);
    const tool = (name: string): string => join(projectRoot, 'node_modules/.bin', name);
    if (!attempt('npm pack', () => run(projectRoot, ['npm', 'pack', '--pack-destination', workspace]))) return;
    attempt('publint', () => run(workspace, [tool('publint'), 'run', tarball, '--strict']));
    attempt('attw', () => run(workspace, [tool('attw'), tarball, '--no-definitely-typed']));
    installAndUse(workspace, 'tarball', [tarball]);
    installAndUse(workspace, 'linting', [tarball, ...lintPackages()], lintUsages);
  },
  git: (workspace) => installAndUse(workspace, 'git', [`git+${pathToFileURL(projectRoot.slice(0, -1))}`]),
};

const chosen: string[] = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(origins);
if (!chosen.every((origin) => Object.hasOwn(origins, origin))) {
  console.error('Usage: npm run check-package [-- tarball|git]');
  process.exit(2);
}
const workspace: string = mkdtempSync(join(tmpdir(), 'escarp-package-'));
try {
  for (const origin of chosen) origins[origin](workspace);
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
console.log(`\n${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed === 0 ? 0 : 1;
