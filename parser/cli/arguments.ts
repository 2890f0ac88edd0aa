import { parseArgs } from 'node:util';
import type { Language } from '../grammar/languages.ts';
import type { Options } from '../grammar/options.ts';
import { Failure } from './failure.ts';
import type { Goal, ReadingFlags } from './reading.ts';

type Command = 'parse' | 'check' | 'strip';

export type Format = 'native' | 'estree' | 'babel';

export interface Request extends ReadingFlags {
  command: Command | 'help' | 'version';
  inputs: string[];
  options: Options;
  format: Format;
  recover: boolean;
  pretty: boolean;
  json: boolean;
  ignore: string[];
  noIgnore: boolean;
  /** For each file; undefined unless it is given. */
  maxErrors: number | undefined;
  /** Undefined unless it is given. */
  threads: number | undefined;
}

const GOALS: Goal[] = ['module', 'script', 'commonjs'];
const FORMATS: Format[] = ['native', 'estree', 'babel'];
const LANGUAGES: Language[] = ['js', 'jsx', 'ts', 'tsx', 'dts'];
const LANGUAGE_FLAGS: string[] = ['lang', 'jsx', 'next', 'disable-web-compat', 'implied-strict'];
const COMMON_FLAGS: string[] = [...GOALS, ...LANGUAGE_FLAGS, 'max-errors', 'help', 'version'];
const FLAGS_WITH_VALUES: string[] = ['format', 'lang', 'max-errors', 'ignore', 'threads'];
const OWN_FLAGS: Record<Command, string[]> = {
  parse: ['format', 'recover', 'offsets', 'loc', 'cst', 'pretty'],
  check: ['json', 'ignore', 'no-ignore', 'threads'],
  strip: [],
};

export function wrongUse(message: string): Failure {
  return new Failure(`${message}; see 'escarp --help'`);
}

function commandOf(name: string | undefined, flags: string[]): Request['command'] {
  if (flags.includes('help') || name === 'help') return 'help';
  if (flags.includes('version')) return 'version';
  if (name !== 'parse' && name !== 'check' && name !== 'strip') {
    throw wrongUse(
      `${name === undefined ? 'no command' : `unknown command '${name}'`}; expected 'parse', 'check' or 'strip'`,
    );
  }
  const foreign = flags.find((flag) => !COMMON_FLAGS.includes(flag) && !OWN_FLAGS[name].includes(flag));
  if (foreign) throw wrongUse(`'${name}' has no option --${foreign}`);
  return name;
}

function choiceOf<Name extends string>(flag: string, value: unknown, names: Name[]): Name | undefined {
  if (value === undefined || names.includes(value as Name)) return value as Name | undefined;
  throw wrongUse(`--${flag} must be ${names.slice(0, -1).join(', ')} or ${names.at(-1)}`);
}

function countOf(value: unknown, complaint: string): number | undefined {
  if (value === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(String(value))) throw wrongUse(complaint);
  return Number(value);
}

function maxErrorsOf(value: unknown): number | undefined {
  if (value === 'all') return Number.POSITIVE_INFINITY;
  return countOf(value, "--max-errors must be a number from 1 up, or 'all'");
}

/** Where the pattern was forgotten, the next flag stands in its place. */
function ignorePatternOf(value = ''): string {
  if (/^(?:--|!?[/\\]?$)/.test(value)) throw wrongUse('--ignore needs a name or a pattern');
  return value;
}

export function readArguments(args: string[]): Request {
  // Not strict, because Node's own messages speak to the programmer rather than the user.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: {
      ...Object.fromEntries(FLAGS_WITH_VALUES.map((flag) => [flag, { type: 'string' } as const])),
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
    strict: false,
    tokens: true,
  });
  const known = [...COMMON_FLAGS, ...OWN_FLAGS.parse, ...OWN_FLAGS.check];
  const ignore: string[] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!known.includes(token.name)) throw wrongUse(`unknown option ${token.rawName}`);
    if (token.name === 'ignore') ignore.push(ignorePatternOf(token.value));
    if (!FLAGS_WITH_VALUES.includes(token.name) && token.value !== undefined)
      throw wrongUse(`${token.rawName} takes no value`);
  }
  // An unset shell variable gives one, and it would be resolved to the working folder.
  if (positionals.includes('')) throw wrongUse('an argument is empty');
  const has = (flag: string): boolean => values[flag] === true;
  const goals = GOALS.filter(has);
  if (goals.length > 1) throw wrongUse(`--${goals[0]} and --${goals[1]} cannot be used together`);
  return {
    command: commandOf(positionals[0], Object.keys(values)),
    inputs: positionals.slice(1),
    goal: goals[0],
    lang: choiceOf('lang', values.lang, LANGUAGES),
    jsx: has('jsx'),
    options: {
      next: has('next'),
      disableWebCompat: has('disable-web-compat'),
      impliedStrict: has('implied-strict'),
      offsets: has('offsets'),
      loc: has('loc'),
      cst: has('cst'),
    },
    format: choiceOf('format', values.format, FORMATS) ?? 'native',
    recover: has('recover'),
    pretty: has('pretty'),
    json: has('json'),
    ignore,
    noIgnore: has('no-ignore'),
    maxErrors: maxErrorsOf(values['max-errors']),
    threads: countOf(values.threads, '--threads must be a number from 1 up'),
  };
}
