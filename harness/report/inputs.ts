/** Reads the harness's results, and finds what keeps them from being published. */
import { existsSync, readFileSync } from 'node:fs';
import { test262Pin } from '../../corpora/test262.ts';
import { type BenchResults, sectionNames } from '../bench/results.ts';
import type { ConformanceResults } from '../conformance/results.ts';
import type { FuzzResults } from '../fuzz/results.ts';
import type { Coverage } from './figures.ts';
import { whole } from './numbers.ts';
import { Refusal } from './refusal.ts';

/** The edits that the updater is meant to survive. A shorter run is published as a missed target. */
export const FUZZ_TARGET: number = 1_000_000;
/** Fewer edits than this are a smoke test, such as CI's. */
const FEWEST_EDITS: number = 50_000;

export const commands = {
  conformance: 'npm run conformance -- --full --require-test262 --require-typescript',
  coverage: 'npm run coverage',
  fuzz: `npm run fuzz -- --edits ${FUZZ_TARGET}`,
  eslint: 'npm run check-eslint',
  bench: 'npm run bench',
  report: 'npm run report',
} as const;

export interface CoverageSummary {
  total: Record<keyof Coverage, { covered: number; total: number }>;
}

export function readJson<Value>(path: string, command: string): Value {
  if (!existsSync(path)) throw new Refusal(`${path} is missing. Make it with: ${command}`);
  try {
    const value = JSON.parse(readFileSync(path, 'utf8'));
    if (typeof value !== 'object' || value === null) throw new Error('it holds no object');
    return value;
  } catch (error) {
    throw new Refusal(`${path} cannot be read (${(error as Error).message}). Make it again with: ${command}`);
  }
}

export function coverageOf({ total }: CoverageSummary): Coverage {
  if (!total?.lines?.total)
    throw new Refusal(`The coverage summary is empty. Make it again with: ${commands.coverage}`);
  const percentOf = (key: keyof Coverage): number => Math.floor((1000 * total[key].covered) / total[key].total) / 10;
  return { lines: percentOf('lines'), branches: percentOf('branches') };
}

export function wholeConformance(results: ConformanceResults): ConformanceResults {
  if (results.complete && results.test262Commit === test262Pin.commit) return results;
  throw new Refusal(`The conformance run did not cover each whole pinned suite. Run: ${commands.conformance}`);
}

export function wholeBench(results: BenchResults): BenchResults {
  const lacking = sectionNames.filter((name) => !results.sections?.[name]?.complete);
  if (lacking.length === 0) return results;
  throw new Refusal(
    `These sections of the benchmark are missing, or come from a quick or filtered run: ${lacking.join(', ')}. ` +
      `Run: ${commands.bench}${lacking.length < sectionNames.length ? ` -- --only ${lacking.join(',')}` : ''}`,
  );
}

export function longFuzz(results: FuzzResults): FuzzResults {
  const edits = results.totals?.edits ?? 0;
  if (edits >= FEWEST_EDITS) return results;
  throw new Refusal(
    `The fuzzer has made only ${whole(edits)} edits, and a report needs ${whole(FEWEST_EDITS)}. Run: ${commands.fuzz}`,
  );
}

/** Calls every reader, so that one refusal names all that is lacking. */
export function readAll<Values extends object>(readers: { [Name in keyof Values]: () => Values[Name] }): Values {
  const values = {} as Values;
  const problems: string[] = [];
  for (const name in readers) {
    try {
      values[name] = readers[name]();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(error.message);
    }
  }
  if (problems.length > 0) throw new Refusal(problems.join('\n'));
  return values;
}
