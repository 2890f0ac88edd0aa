import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from 'acorn';
import { type Project, projects } from '../../corpora/projects.ts';
import { type RealFile, realFiles } from '../../corpora/real-files.ts';
import { type TypeScriptProject, typescriptProjects } from '../../corpora/typescript-projects.ts';
import { chooseNames, typedPath, wholeNumber } from '../support/command-line.ts';
import { editors } from './editors.ts';
import { navigators } from './navigators.ts';
import { type SectionName, sectionNames } from './results.ts';
import { slipParsers } from './slip-parsers.ts';
import { BASELINE, parsers } from './subjects.ts';

export interface Settings {
  help: boolean;
  sections: SectionName[];
  /** Undefined for the whole corpus, and for all parsers. */
  files: RealFile[] | undefined;
  projects: Project[] | undefined;
  typescriptProjects: TypeScriptProject[] | undefined;
  parsers: string[] | undefined;
  /** The `dist` folder of another build. */
  baseline: string | undefined;
  rounds: number;
  quick: boolean;
  build: boolean;
}

const allProjects: readonly { name: string }[] = [...projects, ...typescriptProjects];

const parserNames: string[] = Object.keys({ ...parsers, ...editors, ...navigators, ...slipParsers }).filter(
  (name) => name !== BASELINE,
);

function wrapped(names: readonly string[]): string {
  return names.join(', ').replace(/(.{1,90})(?: |$)/g, `\n${' '.repeat(22)}$1`);
}

export const usage: string = `Usage: npm run bench -- [options]

  --only <names>      run only these sections, separated by commas:${wrapped(sectionNames)}
  --files <names>     measure only these: paths of any JavaScript files, or${wrapped([...realFiles, ...allProjects].map(({ name }) => name))}
  --parsers <names>   measure only these:${wrapped(parserNames)}
  --baseline <dist>   in speed and node24, set the native parse beside that of the build in this folder
  --rounds <count>    run at least this many rounds, for a steadier median
  --quick             see that everything runs; the figures mean nothing
  --no-build          measure dist/ as it is
  --help              print this

Exits with 0 if every section ran, whether or not it met its targets; 1 if one could not; and 2 on wrong use.`;

/** A file outside the corpus is a script if it parses as one. */
function fileNamed(name: string): RealFile {
  const known = realFiles.find((file) => file.name === name);
  if (known) return known;
  const path = typedPath(name);
  if (!existsSync(path)) throw new Error(`--files: '${name}' is neither a file nor a name of the corpus.`);
  const text = readFileSync(path, 'utf8');
  const goal = (['script', 'module'] as const).find((sourceType) => {
    try {
      return parse(text, { ecmaVersion: 'latest', sourceType });
    } catch {
      return false;
    }
  });
  if (goal === undefined) throw new Error(`--files: '${name}' is neither a valid script nor a valid module.`);
  return { name, path, goal, minified: basename(name).includes('.min.') };
}

function buildIn(given: string): string {
  const folder = typedPath(given);
  if (existsSync(join(folder, 'index.js'))) return folder;
  throw new Error(`--baseline: '${given}' has no index.js. Give the dist folder of a build.`);
}

/** Throws an error that says what is wrong with the arguments. */
export function readSettings(args: string[]): Settings {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean', default: false } as const;
  const { values } = parseArgs({
    args,
    options: {
      only: text,
      files: text,
      parsers: text,
      baseline: text,
      rounds: text,
      quick: flag,
      'no-build': flag,
      help: { ...flag, short: 'h' },
    },
  });
  const inputs = values.files?.split(',');
  return {
    help: values.help,
    sections: chooseNames('only', values.only, sectionNames),
    files: inputs?.filter((input) => !allProjects.some(({ name }) => name === input)).map(fileNamed),
    projects: inputs && projects.filter(({ name }) => inputs.includes(name)),
    typescriptProjects: inputs && typescriptProjects.filter(({ name }) => inputs.includes(name)),
    parsers: values.parsers === undefined ? undefined : chooseNames('parsers', values.parsers, parserNames),
    baseline: values.baseline === undefined ? undefined : buildIn(values.baseline),
    rounds: wholeNumber('rounds', values.rounds ?? '1'),
    quick: values.quick,
    build: !values['no-build'],
  };
}
