/**
 * `npm run check-package [-- tarball|git]`: installs the package outside the checkout, from `npm pack` and from the
 * last commit by a git URL, and uses it there.
 */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { version } from '../../parser/version.ts';
import { projectRoot } from '../../scripts/build/entries.ts';
import { run } from './command.ts';
import { lintPackages, lintUsages } from './linting.ts';
import { gitInstallArguments, newestNpm } from './npm.ts';
import { type Usages, usages } from './usage.ts';

const counts: { passed: number; failed: number } = { passed: 0, failed: 0 };

async function attempt(name: string, action: () => unknown): Promise<boolean> {
  try {
    await action();
    console.log(`ok    ${name}`);
    counts.passed++;
    return true;
  } catch (error) {
    console.log(`FAIL  ${name}\n${(error as Error).message}`);
    counts.failed++;
    return false;
  }
}

async function installAndUse(project: string, specifiers: string[], uses: Usages, npm = ['npm']): Promise<void> {
  const origin = basename(project);
  cpSync(join(projectRoot, 'harness/package/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const install = [...npm, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers];
  if (!(await attempt(`${origin}: install`, () => run(project, install)))) return;
  for (const [name, use] of Object.entries(uses)) await attempt(`${origin}: ${name}`, () => use(project));
}

const origins: Record<string, (workspace: string) => Promise<void>> = {
  async tarball(workspace): Promise<void> {
    const tarball = join(workspace, `escarp-${version}.tgz`);
    const tool = (name: string): string => join(projectRoot, 'node_modules/.bin', name);
    if (!(await attempt('npm pack', () => run(projectRoot, ['npm', 'pack', '--pack-destination', workspace])))) return;
    await attempt('publint', () => run(workspace, [tool('publint'), 'run', tarball, '--strict']));
    await attempt('attw', () => run(workspace, [tool('attw'), tarball, '--no-definitely-typed']));
    await installAndUse(join(workspace, 'tarball'), [tarball], usages);
    await installAndUse(join(workspace, 'linting'), [tarball, ...lintPackages()], lintUsages);
  },
  async git(workspace): Promise<void> {
    // The tarball has shown what is in the package. These show that it gets built.
    const { import: imports, command, Chromium } = usages;
    const uses = { import: imports, command, Chromium };
    await installAndUse(join(workspace, 'git'), gitInstallArguments(), uses);
    await installAndUse(join(workspace, 'git-newest-npm'), gitInstallArguments(), uses, newestNpm());
  },
};

const chosen: string[] = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(origins);
if (!chosen.every((origin) => Object.hasOwn(origins, origin))) {
  console.error('Usage: npm run check-package [-- tarball|git]');
  process.exit(2);
}
const workspace: string = mkdtempSync(join(tmpdir(), 'escarp-package-'));
try {
  for (const origin of chosen) await origins[origin](workspace);
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
console.log(`\n${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed === 0 ? 0 : 1;
