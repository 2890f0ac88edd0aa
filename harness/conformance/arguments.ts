import { parseArgs } from 'node:util';
import { checkLoaders, languageCheckLoaders } from './checks.ts';
import { languageCorpora } from './languages/case.ts';

export interface Settings {
  help: boolean;
  /** The slow checks see only a sample. */
  quick: boolean;
  test262: string | undefined;
  requireTest262: boolean;
  typescriptTests: string | undefined;
  requireTypeScript: boolean;
  corpora: string[];
  checks: string[];
  filter: string;
  show: number;
}

/** Which cases of a corpus are run. */
export type Selection = Pick<Settings, 'filter' | 'quick'>;

export const javaScriptCorpora: string[] = ['test262', 'fixtures', 'real', 'node_modules'];
export const corpusNames: string[] = [...javaScriptCorpora, ...languageCorpora];
export const checkNames: string[] = Object.keys({ ...checkLoaders, ...languageCheckLoaders });

export const usage: string = `Usage: npm run conformance -- [options]

  --full              give every case to every check, as CI and the reports do (default: every
                      verdict, and a sample for the other checks; --only and --filter take no sample)
  --test262 <path>    the suite, as a folder or a tar archive (default: the variable TEST262,
                      then the cache, then a shallow git fetch of the pinned commit)
  --require-test262   fail if the suite cannot be had, instead of running the other corpora
  --typescript-tests <path>
                      TypeScript's tests, as a folder or a tar archive that may hold ast-spec too
                      (default: the variable TYPESCRIPT_TESTS; ast-spec is otherwise fetched)
  --require-typescript
                      fail if a corpus of TypeScript and JSX cannot be had
  --only <names>      run only these, separated by commas
                      corpora: ${javaScriptCorpora.join(', ')},
                               ${languageCorpora.join(', ')}
                      checks:  ${Object.keys(checkLoaders).join(', ')},
                               ${Object.keys(languageCheckLoaders).join(', ')}
  --filter <text>     run only the cases whose name (in test262, whose path) contains the text
  --show <count>      failures to print for each check (default: 20)
  --help              print this

Exits with 0 if all is right, 1 on any failure, and 2 on wrong use or a missing suite.`;

/** Throws an error that says what is wrong with the arguments. */
export function readSettings(args: string[]): Settings {
  const { values } = parseArgs({
    args,
    options: {
      full: { type: 'boolean', default: false },
      test262: { type: 'string' },
      'require-test262': { type: 'boolean', default: false },
      'typescript-tests': { type: 'string' },
      'require-typescript': { type: 'boolean', default: false },
      only: { type: 'string', multiple: true, default: [] },
      filter: { type: 'string', default: '' },
      show: { type: 'string', default: '20' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const only = values.only.flatMap((list) => list.split(','));
  const unknown = only.find((name) => !corpusNames.includes(name) && !checkNames.includes(name));
  if (unknown !== undefined) throw new Error(`--only: there is no corpus or check named '${unknown}'.`);
  if (!/^\d+$/.test(values.show)) throw new Error('--show takes a whole number.');
  const chosen = (names: string[]): string[] =>
    names.some((name) => only.includes(name)) ? names.filter((name) => only.includes(name)) : names;
  return {
    help: values.help,
    quick: !values.full && only.length === 0 && values.filter === '',
    test262: values.test262 ?? (process.env.TEST262 || undefined),
    requireTest262: values['require-test262'],
    typescriptTests: values['typescript-tests'] ?? (process.env.TYPESCRIPT_TESTS || undefined),
    requireTypeScript: values['require-typescript'],
    corpora: chosen(corpusNames),
    checks: chosen(checkNames),
    filter: values.filter,
    show: Number(values.show),
  };
}
