import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

test('a log shows the start of a phase, its state while the thread is blocked, and its end', async () => {
  const script = fileURLToPath(new URL('./blocked-phase.ts', import.meta.url));
  // The timeout only keeps a silent child from hanging the run.
  const child = spawn(process.execPath, [...process.execArgv, script], { timeout: 120_000 });
  let log = '';
  for await (const text of child.stderr.setEncoding('utf8')) {
    log += text;
    if (log.includes('waiting for tar')) child.stdin.end();
  }
  assert.match(log, /^unpacking…\n/);
  assert.match(log, /\nunpacking: 2 of 5, \d+ s so far \(waiting for tar\)\n/);
  assert.match(log, /\nunpacking: 2 of 5 in [\d.]+ s\n/);
});

test.run();
