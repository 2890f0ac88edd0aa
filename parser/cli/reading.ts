/** How an input is to be read: its language by its name, and its goal as Node decides it. The flags outrank both. */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { type Language, languageOf } from '../grammar/languages.ts';
import { decode } from './decode.ts';
import { Failure } from './failure.ts';
import { STDIN } from './read-source.ts';

export type Goal = 'script' | 'commonjs' | 'module';

export interface GivenGoal {
  goal: Goal;
  /** What follows "because" in a message. */
  reason: string;
}

export interface Reading {
  lang: Language;
  /** Undefined where only the syntax can tell. */
  given: GivenGoal | undefined;
  /** The input's extension, if it is no language's and no flag has named one. */
  unknownExtension?: string;
}

export interface ReadingFlags {
  goal: Goal | undefined;
  lang: Language | undefined;
  jsx: boolean;
}

function readPackageType(path: string): Goal | undefined {
  try {
    const type: unknown = JSON.parse(decode(readFileSync(path)).text)?.type;
    return type === 'module' || type === 'commonjs' ? type : undefined;
  } catch (error) {
    const reason = (error as Error).message;
    throw new Failure(`cannot read the "type" of ${path} (${reason}); mend it, or pass --module or --commonjs`);
  }
}

export class ReadingFinder {
  private readonly typeByFolder = new Map<string, GivenGoal | undefined>();

  constructor(
    private readonly cwd: string,
    private readonly flags: ReadingFlags,
  ) {}

  /** `fallback` is the language of an input whose name tells none. */
  readingOf(input: string, fallback: Language = 'js'): Reading {
    const named = resolve(this.cwd, input);
    const path = input !== STDIN && statSync(named).isFile() ? realpathSync(named) : '';
    const byName = languageOf(input) ?? languageOf(path);
    const lang = this.languageFor(byName, fallback);
    const unknownExtension = byName || this.flags.lang ? undefined : extname(input);
    const { goal } = this.flags;
    if (goal) return { lang, given: { goal, reason: `of --${goal}` }, unknownExtension };
    return { lang, given: path === '' ? undefined : this.goalOf(path, lang), unknownExtension };
  }

  private languageFor(byName: Language | undefined, fallback: Language): Language {
    const { lang = byName ?? fallback, jsx } = this.flags;
    if (jsx && lang === 'js') return 'jsx';
    // A `.ts` file beside those that need `--jsx` keeps its `<A>b` assertions.
    return jsx && lang === 'ts' && (this.flags.lang || !byName) ? 'tsx' : lang;
  }

  private goalOf(path: string, lang: Language): GivenGoal | undefined {
    const extension = extname(path).toLowerCase();
    const reason = `its name ends in ${extension}`;
    if (extension === '.mjs' || extension === '.mts') return { goal: 'module', reason };
    if (extension === '.cjs') return { goal: 'commonjs', reason };
    // TypeScript takes a declaration file for a module only by its syntax.
    if (extension === '.cts' || lang === 'dts') return undefined;
    const type = this.packageTypeOf(dirname(path));
    // The other languages are compiled, and their imports become calls of `require`.
    return lang === 'js' || type?.goal === 'module' ? type : undefined;
  }

  private packageTypeOf(folder: string): GivenGoal | undefined {
    if (!this.typeByFolder.has(folder)) this.typeByFolder.set(folder, this.findPackageType(folder));
    return this.typeByFolder.get(folder);
  }

  private findPackageType(folder: string): GivenGoal | undefined {
    // A dependency does not take the type of the project that installed it.
    if (basename(folder) === 'node_modules') return undefined;
    const manifest = join(folder, 'package.json');
    if (!existsSync(manifest)) return dirname(folder) === folder ? undefined : this.packageTypeOf(dirname(folder));
    const goal = readPackageType(manifest);
    return goal && { goal, reason: `${relative(this.cwd, manifest)} has "type": "${goal}"` };
  }
}
