/**
 * `npm test [-- --full] [text…]`: runs every `*.test.ts` under this folder, or those whose path contains one of the
 * texts.
 */
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { runFiles } from './runner/pool.ts';
import { askForEveryCase } from './runner/slow-cases.ts';

/** Each process may build the package for itself, so more would gain little. */
const MOST_PROCESSES: number = 4;

const folder: URL = new URL('./', import.meta.url);
const filters: string[] = process.argv.slice(2).filter((argument) => argument !== '--full');
const files: string[] = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => filters.length === 0 || filters.some((filter) => `harness/unit/${file}`.includes(filter)))
  .sort();

if (process.argv.includes('--full')) askForEveryCase();

// c8 merges the counts of several processes only roughly.
const processes: number = process.env.NODE_V8_COVERAGE ? 1 : Math.min(availableParallelism(), MOST_PROCESSES);
const { passed, failed } = await runFiles(folder, files, processes, console.log);

if (files.length === 0) console.log('No test file matches.');
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
