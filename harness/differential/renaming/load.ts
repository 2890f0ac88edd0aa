/** Runs a library from texts that are in memory. */
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import type { Text } from '../analysis/use.ts';

export class MissingFile extends Error {}

const requireBuiltIn: NodeJS.Require = createRequire(import.meta.url);

function asCommonJs({ source, lang, goal }: Text): string {
  if (goal !== 'module') return source;
  return transformSync(source, { loader: lang === 'js' ? lang : 'ts', format: 'cjs' }).code;
}

/** The exports of `main`. The texts go by their names, which serve as paths. */
export function load(main: string, texts: ReadonlyMap<string, Text>): unknown {
  const modules = new Map<string, { exports: unknown }>();

  function run(path: string): unknown {
    const stem = path.replace(/\.js$/, '');
    const text = texts.get(path) ?? texts.get(`${stem}.ts`) ?? texts.get(`${stem}/index.ts`);
    if (text === undefined) throw new MissingFile(path);
    if (!modules.has(text.name)) {
      const module = { exports: {} };
      modules.set(text.name, module);
      const require = (specifier: string): unknown =>
        specifier.startsWith('.') ? run(posix.join(text.name, '..', specifier)) : requireBuiltIn(specifier);
      const parameters = { module, exports: module.exports, require, __filename: `/${text.name}`, __dirname: '/' };
      compileFunction(asCommonJs(text), Object.keys(parameters))(...Object.values(parameters));
    }
    return modules.get(text.name)?.exports;
  }

  return run(main);
}
