/** Whether a file is a module, as Node decides it: by its extension, then its package.json, then its syntax. */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { decode } from './decode.ts';
import { Failure } from './failure.ts';
import { STDIN } from './read-source.ts';

export type Goal = 'script' | 'commonjs' | 'module';

function readPackageType(path: string): Goal | undefined {
  try {
    const type: unknown = JSON.parse(decode(readFileSync(path)).text)?.type;
    return type === 'module' || type === 'commonjs' ? type : undefined;
  } catch (error) {
    const reason = (error as Error).message;
    throw new Failure(`cannot read the "type" of ${path} (${reason}); mend it, or pass --module or --commonjs`);
  }
}

export class GoalFinder {
  private readonly typeByFolder = new Map<string, Goal | undefined>();

  constructor(private readonly cwd: string) {}

  /** The goal that an input's place gives it; undefined where only its syntax can tell. */
  goalOf(input: string): Goal | undefined {
    if (input === STDIN) return undefined;
    const named = resolve(this.cwd, input);
    if (!statSync(named).isFile()) return undefined;
    const path = realpathSync(named);
    if (extname(path) === '.mjs') return 'module';
    if (extname(path) === '.cjs') return 'commonjs';
    return this.packageTypeOf(dirname(path));
  }

  private packageTypeOf(folder: string): Goal | undefined {
    if (!this.typeByFolder.has(folder)) this.typeByFolder.set(folder, this.findPackageType(folder));
    return this.typeByFolder.get(folder);
  }

  private findPackageType(folder: string): Goal | undefined {
    // A dependency does not take the type of the project that installed it.
    if (basename(folder) === 'node_modules') return undefined;
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return readPackageType(manifest);
    return dirname(folder) === folder ? undefined : this.packageTypeOf(dirname(folder));
  }
}
