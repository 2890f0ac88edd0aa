/** Outside inputs are never committed. Each is brought into a folder of `.cache/` once. */
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export function cacheFolder(name: string): string {
  return fileURLToPath(new URL(`../.cache/${name}`, import.meta.url));
}

/** Fills an entry under another name first, so that a run that fails or is interrupted never leaves half of one. */
export function cached(cache: string, key: string, fill: (directory: string) => void): string {
  const entry = join(cache, key);
  if (!existsSync(entry)) {
    mkdirSync(cache, { recursive: true });
    const staging = mkdtempSync(join(cache, 'partial-'));
    try {
      fill(staging);
      if (!existsSync(entry)) renameSync(staging, entry);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  return entry;
}
