/** Runs the command in this process, in a folder of its own, and collects what it writes. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { run } from '../../../parser/cli/run.ts';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'escarp-cli-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these contents by path. Unless it says otherwise, its package has no type. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, contents] of Object.entries({ 'package.json': '{}', ...files })) {
    if (contents === null) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** A stream that keeps its chunks, or fails every write with `errorCode`. */
export function sink({ isTTY = false, errorCode = '' } = {}) {
  const chunks = [];
  const write = (chunk, _encoding, done) => {
    chunks.push(String(chunk));
    done(errorCode ? Object.assign(new Error(errorCode), { code: errorCode }) : null);
  };
  return Object.assign(new Writable({ write }), { isTTY, chunks });
}

export async function escarp(args, { files = {}, input = '', ...overrides } = {}) {
  const host = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: sink(),
    stderr: sink(),
    env: {},
    cwd: overrides.cwd ?? folderWith(files),
    heapLimit: 2 ** 32,
    now: () => 0,
    cores: 1,
    startWorker: null,
    ...overrides,
  };
  const code = await run(typeof args === 'string' ? args.split(' ') : args, host);
  return { code, out: host.stdout.chunks.join(''), err: host.stderr.chunks.join('') };
}

/** What a clean run prints, read as JSON. */
export async function jsonOf(args, setting) {
  const { code, out, err } = await escarp(args, setting);
  if (code !== 0 || err !== '') throw new Error(`${args} ended with ${code}: ${err}`);
  return JSON.parse(out);
}

/** The errors that `check --json` reports. */
export async function errorsOf(args, setting) {
  return JSON.parse((await escarp(`check --json ${args}`, setting)).out).errors;
}
