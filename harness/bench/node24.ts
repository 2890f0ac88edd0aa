/** The Node 24 binary, which the npm package `node` brings. It is installed in `node24/` when first needed. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Runtime } from './results.ts';

export interface NodeBinary {
  execPath: string;
  runtime: Runtime;
}

const folder: string = fileURLToPath(new URL('node24', import.meta.url));
const execPath: string = join(folder, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

/** Undefined if the binary is absent, does not run, or is of another version. */
function findInstalled(version: string): NodeBinary | undefined {
  const { status, stdout } = spawnSync(execPath, ['--print', 'JSON.stringify(process.versions)'], { encoding: 'utf8' });
  if (status !== 0) return undefined;
  const { node, v8 } = JSON.parse(stdout);
  return node === version ? { execPath, runtime: { node, v8 } } : undefined;
}

function install(version: string): NodeBinary {
  console.error(`Installing Node ${version} in ${folder} …`);
  // Through a shell, as npm is a batch file on Windows.
  const { status, stderr, error } = spawnSync('npm ci --no-audit --no-fund', {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
  });
  const binary = findInstalled(version);
  if (binary !== undefined) return binary;
  const reason =
    status === 0
      ? `npm succeeded, but ${execPath} does not run. The package needs its install script, which npm may have skipped.`
      : (error?.message ?? stderr.trim());
  throw new Error(`Node ${version} could not be installed. To try by hand, run \`npm ci\` in ${folder}.\n${reason}`);
}

export function requireNode24(): NodeBinary {
  const version: string = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies.node;
  return findInstalled(version) ?? install(version);
}
