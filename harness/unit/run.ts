/**
 * `npm test [-- text…]`: runs every `*.test.ts` under this folder, or those whose path contains one of the texts.
 * They share one process, so that one coverage run sees them all.
 */
import { readdirSync } from 'node:fs';

/** What uvu queues for each `test.run()`. It resolves to `true` or the failures' text, then three counts. */
type SuiteRunner = () => Promise<[errors: true | string, passed: number, skipped: number, total: number]>;

// With UVU_DEFER set, uvu leaves its queue to us; its own `exec` keeps the counts to itself.
const queue: SuiteRunner[] = [];
Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: [queue] });

const folder: URL = new URL('./', import.meta.url);
const filters: string[] = process.argv.slice(2);
const files: string[] = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => filters.length === 0 || filters.some((filter) => `harness/unit/${file}`.includes(filter)))
  .sort();

let passed: number = 0;
let failed: number = 0;
let running: string | undefined;

async function runFile(file: string): Promise<void> {
  queue.length = 0;
  await import(new URL(file, folder).href);
  if (queue.length === 0) throw new Error('The file never calls test.run().');
  for (const runSuite of queue) {
    const [errors, done, skipped, total] = await runSuite();
    passed += done;
    failed += total - done;
    if (errors !== true) console.log(`\n${errors}`);
    // uvu swallows the error of a `before` hook, and reports success with no test run.
    else if (done < total) console.log('  A hook threw before the tests could run.');
    if (skipped > 0) throw new Error('The file skips tests, with test.skip or test.only.');
  }
}

// In the exit handler, the count is also printed when a test ends the process or waits for ever.
process.on('exit', () => {
  if (running !== undefined) {
    console.log(`\n  The process ended while ${running} was running.`);
    failed++;
  }
  if (files.length === 0) console.log('No test file matches.');
  console.log(`\n${passed} passed, ${failed} failed`);
  if (failed > 0 || passed === 0) process.exitCode = 1;
});

for (const file of files) {
  running = file;
  console.log(file);
  try {
    await runFile(file);
  } catch (error) {
    console.log('  FAIL', error);
    failed++;
  }
}
running = undefined;
// The counts decide, whatever exit code the code under test has set.
process.exitCode = 0;
