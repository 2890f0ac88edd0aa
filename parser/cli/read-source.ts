import { createReadStream, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { type Decoded, decode } from './decode.ts';
import { Failure } from './failure.ts';
import type { Host } from './host.ts';

/** The argument that names standard input. */
export const STDIN = '-';
export const SIZE_LIMIT_MIB = 64;

function checkSize(bytes: number): void {
  if (bytes > SIZE_LIMIT_MIB * 2 ** 20) throw new Failure(`larger than the limit of ${SIZE_LIMIT_MIB} MiB`);
}

async function readStream(stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** What messages call an input. */
export function nameOf(input: string): string {
  return input === STDIN ? '<stdin>' : input;
}

export function readFile(path: string): Decoded {
  return decode(readFileSync(path));
}

export async function readSource(input: string, host: Pick<Host, 'stdin' | 'cwd'>): Promise<Decoded> {
  if (input === STDIN) return decode(await readStream(host.stdin));
  const path = resolve(host.cwd, input);
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Failure('is a folder; expected a file');
  checkSize(stats.size);
  // A pipe or a device does not know its size beforehand.
  return stats.isFile() ? readFile(path) : decode(await readStream(createReadStream(path)));
}
