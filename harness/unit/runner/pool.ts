/** Shares test files among processes. Each takes the next when it is free, and a file's output is printed in one piece. */
import { fork } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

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
function runProcess({ folder, waiting, counts, print }: Job, log: string): Promise<void> {
  const descriptor = openSync(log, 'w');
  const worker = fork(new URL('./worker.ts', import.meta.url), { stdio: ['ignore', descriptor, descriptor, 'ipc'] });
  closeSync(descriptor);
  let file: string | undefined;
  let printed = 0;
  const reminder = setInterval(() => print(`${file ?? 'A process of the tests'} is still running…`), REMINDER_MS);

  function newOutput(): string {
    const output = readFileSync(log).subarray(printed);
    printed += output.length;
    return output.toString().trimEnd();
  }

  function sendNext(): void {
    file = waiting.shift();
    reminder.refresh();
    // A failure to send means that the process has ended, which is reported below.
    if (file !== undefined) worker.send(new URL(file, folder).href, () => {});
    else if (worker.connected) worker.disconnect();
  }

  worker.on('message', ({ passed, failed }: Counts) => {
    counts.passed += passed;
    counts.failed += failed;
    print(`${file}\n${newOutput()}`);
    sendNext();
  });
  sendNext();
  return new Promise((resolve) => {
    worker.on('exit', (status) => {
      clearInterval(reminder);
      if (file !== undefined || status !== 0) {
        const when = file === undefined ? 'with an error after its last file' : `while ${file} was running`;
        print(`${newOutput()}\n  The process ended ${when}.`);
        counts.failed++;
      }
      resolve();
    });
  });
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
