import { parseArgs } from 'node:util';
import type { Options } from '../grammar/options.ts';
import { Failure } from './failure.ts';
import type { Goal } from './goal.ts';
import { SIZE_LIMIT_MIB } from './read-source.ts';

export type Format = 'native' | 'estree' | 'babel';

export interface Request {
  command: 'parse' | 'check' | 'help' | 'version';
  inputs: string[];
  goal: Goal | undefined;
  options: Options;
  format: Format;
  recover: boolean;
  pretty: boolean;
  json: boolean;
}

const GOALS: Goal[] = ['module', 'script', 'commonjs'];
const FORMATS: Format[] = ['native', 'estree', 'babel'];
const COMMON_FLAGS: string[] = [...GOALS, 'next', 'disable-web-compat', 'implied-strict', 'help', 'version'];
const OWN_FLAGS: Record<'parse' | 'check', string[]> = {
  parse: ['format', 'recover', 'offsets', 'loc', 'cst', 'pretty'],
  check: ['json'],
};

export const HELP: string = `Usage:
  escarp parse [file|-] [options]         Print the syntax tree as JSON
  escarp check <files or folders…>        Report every syntax error

The goal (without a flag, as Node: the extension, then package.json, then the syntax):
  --module                An ES module
  --script                A classic script
  --commonjs              A script that may have top-level return and new.target

The language:
  --next                  Proposals: decorators, source phase imports, import defer
  --disable-web-compat    Turn off Annex B, the legacy syntax of browsers
  --implied-strict        Start in strict mode

For parse:
  --format <name>         native (the default), estree or babel
  --recover               Print a tree even if there are syntax errors
  --offsets               Give each node its start and end
  --loc                   Give each node its offsets, lines and columns
  --cst                   Keep the raw text of literals, and note inserted semicolons
  --pretty                Indent the JSON (the default on a terminal)

For check:
  --json                  Report as one JSON object

  -h, --help              Show this help
  -v, --version           Show the version

'-' is standard input. A file is UTF-8 or UTF-16, and at most ${SIZE_LIMIT_MIB} MiB.
Exit code: 0 if clean, 1 for syntax errors, 2 for wrong use or unreadable input.
`;

export function wrongUse(message: string): Failure {
  return new Failure(`${message}; see 'escarp --help'`);
}

function commandOf(name: string | undefined, flags: string[]): Request['command'] {
  if (flags.includes('help') || name === 'help') return 'help';
  if (flags.includes('version')) return 'version';
  if (name !== 'parse' && name !== 'check') {
    throw wrongUse(`${name === undefined ? 'no command' : `unknown command '${name}'`}; expected 'parse' or 'check'`);
  }
  const foreign = flags.find((flag) => !COMMON_FLAGS.includes(flag) && !OWN_FLAGS[name].includes(flag));
  if (foreign) throw wrongUse(`'${name}' has no option --${foreign}`);
  return name;
}

export function readArguments(args: string[]): Request {
  // Not strict, because Node's own messages speak to the programmer rather than the user.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: {
      format: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
    strict: false,
    tokens: true,
  });
  const known = [...COMMON_FLAGS, ...OWN_FLAGS.parse, ...OWN_FLAGS.check];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!known.includes(token.name)) throw wrongUse(`unknown option ${token.rawName}`);
    if (token.name !== 'format' && token.value !== undefined) throw wrongUse(`${token.rawName} takes no value`);
  }
  // An unset shell variable gives one, and it would be resolved to the working folder.
  if (positionals.includes('')) throw wrongUse('an argument is empty');
  const has = (flag: string): boolean => values[flag] === true;
  const goals = GOALS.filter(has);
  if (goals.length > 1) throw wrongUse(`--${goals[0]} and --${goals[1]} cannot be used together`);
  const format = FORMATS.find((name) => name === (values.format ?? 'native'));
  if (format === undefined) throw wrongUse('--format must be native, estree or babel');
  return {
    command: commandOf(positionals[0], Object.keys(values)),
    inputs: positionals.slice(1),
    goal: goals[0],
    options: {
      next: has('next'),
      disableWebCompat: has('disable-web-compat'),
      impliedStrict: has('implied-strict'),
      offsets: has('offsets'),
      loc: has('loc'),
      cst: has('cst'),
    },
    format,
    recover: has('recover'),
    pretty: has('pretty'),
    json: has('json'),
  };
}
