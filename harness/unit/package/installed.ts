import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { buildIfStale, DIST } from '../../../scripts/build.ts';

let project: Promise<string> | undefined;

async function install() {
  // Under the checkout, so that examples also find the development dependencies.
  mkdirSync(join(projectRoot, '.cache'), { recursive: true });
  const directory = mkdtempSync(join(projectRoot, '.cache', 'user-'));
  process.on('exit', () => rmSync(directory, { recursive: true, force: true }));
  writeFileSync(join(directory, 'package.json'), '{ "type": "module" }');
  await buildIfStale();
  cpSync(DIST, join(directory, 'node_modules/escarp/dist'), { recursive: true });
  copyFileSync(join(projectRoot, 'package.json'), join(directory, 'node_modules/escarp/package.json'));
  return directory;
}

/** A user's project with a fresh build in its `node_modules`, made once for all tests. */
export function userProject() {
  project ??= install();
  return project;
}
