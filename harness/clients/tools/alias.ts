/** Makes `acorn` and `@babel/parser` mean Escarp's entries in this process, for `require` and for `import`. */
import Module, { createRequire, register } from 'node:module';

const aliases: Record<string, string> = { acorn: 'escarp/acorn', '@babel/parser': 'escarp/babel' };

/** This folder has a manifest of its own, so the package is found from the one above. */
const PARENT: string = new URL('../install.ts', import.meta.url).href;

const resolveHook: string = `
  const aliases = ${JSON.stringify(aliases)};
  export const resolve = (name, context, next) =>
    Object.hasOwn(aliases, name) ? next(aliases[name], { ...context, parentURL: ${JSON.stringify(PARENT)} }) : next(name, context);`;

type Resolve = (this: unknown, name: string, ...rest: unknown[]) => string;

export function aliasPeers(): void {
  register(`data:text/javascript,${encodeURIComponent(resolveHook)}`);
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename;
  loader._resolveFilename = function (name, ...rest): string {
    return Object.hasOwn(aliases, name)
      ? createRequire(PARENT).resolve(aliases[name])
      : resolve.call(this, name, ...rest);
  };
}

export function entryPath(entry: string): string {
  return createRequire(PARENT).resolve(entry);
}
