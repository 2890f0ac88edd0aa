import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { chooseNames, wholeNumber } from '../support/command-line.ts';
import { corpusNames } from './sources.ts';
import { typedCorpusNames } from './typed-sources.ts';

export interface Settings {
  help: boolean;
  typescript: boolean;
  seed: number;
  edits: number;
  seconds: number;
  failures: number;
  jobs: number;
  corpora: string[];
  test262: string | undefined;
  keep: boolean;
  replay: string | undefined;
}

const DEFAULT_EDITS: number = 50_000;

export const usage: string = `Usage: npm run fuzz -- [options]

  --typescript        edit TypeScript and JSX through escarp/typescript, instead of JavaScript through escarp
  --seed <number>     the same seed makes the same edits (default: a random one)
  --edits <count>     stop after this many edits (default: ${DEFAULT_EDITS}, or no limit with --seconds)
  --seconds <count>   stop after about this long
  --failures <count>  stop after this many failures (default: 1)
  --jobs <count>      processes to run (default: one for each core)
  --only <names>      start only from these, separated by commas: ${corpusNames.join(', ')}
  --test262 <path>    the suite, found as for npm run conformance
  --keep              add each failure to corpora/fuzz-finds.jsonl, which npm test replays
  --replay <file>     run the chains of a file instead of new ones
  --help              print this

Exits with 0 if all is right, 1 on a failure or if reuse collapses, and 2 on wrong use.`;

export function corpusNamesOf({ typescript }: Pick<Settings, 'typescript'>): readonly string[] {
  return typescript ? typedCorpusNames : corpusNames;
}

/** Throws an error that says what is wrong with the arguments. */
export function readSettings(args: string[]): Settings {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: {
      seed: text,
      edits: text,
      seconds: text,
      failures: text,
      jobs: text,
      only: text,
      test262: text,
      replay: text,
      typescript: { type: 'boolean', default: false },
      keep: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const count = (flag: 'edits' | 'seconds' | 'failures' | 'jobs', otherwise: number): number =>
    values[flag] === undefined ? otherwise : wholeNumber(flag, values[flag]);
  return {
    help: values.help,
    typescript: values.typescript,
    seed: values.seed === undefined ? randomInt(1_000_000_000) : wholeNumber('seed', values.seed, 0),
    edits: count('edits', values.seconds === undefined ? DEFAULT_EDITS : Infinity),
    seconds: count('seconds', Infinity),
    failures: count('failures', 1),
    jobs: count('jobs', availableParallelism()),
    corpora: chooseNames('only', values.only, corpusNamesOf(values)),
    test262: values.test262,
    keep: values.keep,
    replay: values.replay,
  };
}
