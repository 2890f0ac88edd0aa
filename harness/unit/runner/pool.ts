import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../../support/processes.ts';

export interface Counts {
  passed: number;
  failed: number;
}

interface Job {
  folder: URL;
  waiting: string[];
  counts: Counts;
  print(text: string): void;
}

/** A file that hangs prints nothing, so it is named after this long. */
const REMINDER_MS: number = 60_000;

/** Runs files until none is waiting, or the process ends. Unlike a pipe, `log` has all output when the answer comes. */
async function runProcess({ folder, waiting, counts, print }: Job, log: string): Promise<void> {
  const descriptor = openSync(log, 'w');
  const { call, finish } = launch<typeof import('./job.ts')>(new URL('./job.ts', import.meta.url), 'The tests', {
    stdio: ['ignore', descriptor, descriptor, 'ipc'],
  });
  closeSync(descriptor);
  let printed = 0;

  function newOutput(): string {
    const output = readFileSync(log).subarray(printed);
    printed += output.length;
    return output.toString().trimEnd();
  }

  function fail(when: string): void {
    print(`${newOutput()}\n  The process ended ${when}.`);
    counts.failed++;
  }

  for (let file = waiting.shift(); file !== undefined; file = waiting.shift()) {
    const reminder = setInterval(print, REMINDER_MS, `${file} is still running…`);
    const result = await call('runFile', new URL(file, folder).href).catch(() => null);
    clearInterval(reminder);
    if (result === null) return fail(`while ${file} was running`);
    counts.passed += result.passed;
    counts.failed += result.failed;
    print(`${file}\n${newOutput()}`);
  }
  if ((await finish()) !== 0) fail('with an error after its last file');
}

/** `files` are relative to `folder`. */
export async function runFiles(folder: URL, files: string[], processes: number, print: Job['print']): Promise<Counts> {
  const job: Job = { folder, waiting: [...files], counts: { passed: 0, failed: 0 }, print };
  const logs = mkdtempSync(join(tmpdir(), 'escarp-tests-'));
  await Promise.all(
    Array.from({ length: processes }, async (_, index) => {
      while (job.waiting.length > 0) await runProcess(job, join(logs, `${index}.log`));
    }),
  );
  rmSync(logs, { recursive: true });
  return job.counts;
}
