/** Runs the test files that `pool.ts` sends, one after another, and answers each with its counts. */
import type { Counts } from './pool.ts';

/** What uvu queues for each `test.run()`. It resolves to `true` or the failures' text, then three counts. */
type SuiteRunner = () => Promise<[errors: true | string, passed: number, skipped: number, total: number]>;

// With UVU_DEFER set, uvu leaves its queue to us; its own `exec` keeps the counts to itself.
const queue: SuiteRunner[] = [];
Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: [queue] });

async function runSuites(url: string, counts: Counts): Promise<void> {
  queue.length = 0;
  await import(url);
  if (queue.length === 0) throw new Error('The file never calls test.run().');
  for (const runSuite of queue) {
    const [errors, done, skipped, total] = await runSuite();
    counts.passed += done;
    counts.failed += total - done;
    if (errors !== true) console.log(`\n${errors}`);
    // uvu swallows the error of a `before` hook, and reports success with no test run.
    else if (done < total) console.log('  A hook threw before the tests could run.');
    if (skipped > 0) throw new Error('The file skips tests, with test.skip or test.only.');
  }
}

export async function runFile(url: string): Promise<Counts> {
  const counts: Counts = { passed: 0, failed: 0 };
  try {
    await runSuites(url, counts);
  } catch (error) {
    console.log('  FAIL', error);
    counts.failed++;
  }
  // The counts decide, whatever exit code the code under test has set.
  process.exitCode = 0;
  return counts;
}
