/** A published package's files, without its dependencies and without running any of its code. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { cached, cacheFolder } from './cache.ts';

export interface PackagePin {
  /** What `npm pack` is given: `name@version`. */
  spec: string;
  /** Of the tarball, as `npm view <spec> dist.integrity` prints it. */
  integrity: string;
}

const PACK_TIMEOUT_MS: number = 5 * 60 * 1000;

/** The folder of the package's files. The first call for a pin needs the registry. */
export function unpackedPackage({ spec, integrity }: PackagePin, cache: string = cacheFolder('packages')): string {
  return cached(cache, spec.replace(/[^\w.@-]/g, '+'), (folder) => {
    execFileSync('npm', ['pack', spec, '--ignore-scripts', '--loglevel=error'], {
      cwd: folder,
      stdio: 'pipe',
      timeout: PACK_TIMEOUT_MS,
      // There, npm is a batch file.
      shell: process.platform === 'win32',
    });
    const file = join(folder, readdirSync(folder)[0]);
    const found = `sha512-${createHash('sha512').update(readFileSync(file)).digest('base64')}`;
    if (found !== integrity) throw new Error(`the tarball of ${spec} is not the pinned one: its hash is ${found}`);
    extract({ file, cwd: folder, strip: 1, sync: true, strict: true, preserveOwner: false });
    rmSync(file);
  });
}
