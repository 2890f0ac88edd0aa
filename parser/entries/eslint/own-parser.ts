/**
 * ESLint analyses scopes by `languageOptions.sourceType`, yet hands any parser but its own `parserOptions.sourceType` if
 * that is set. A parser cannot see the conflict, and an `import` then crashes ESLint. It treats as its own a parser that
 * has its espree under this symbol, and gives that one the right `sourceType`.
 */
export const WRAPPED_PARSER: symbol = Symbol.for('eslint.RuleTester.parser');

interface LoadedModule {
  filename: string;
  exports?: { name?: unknown };
  children: LoadedModule[];
}

/** What is used of Node, if this runs there. */
interface Host {
  process?: {
    getBuiltinModule?(name: string): { createRequire(from: string): { cache: Record<string, LoadedModule> } };
    execPath: string;
  };
}

/** The copy of espree that the calling ESLint has loaded. A project may have several. */
export function espreeOfCaller(): unknown {
  const { process } = globalThis as Host;
  const loaded = process?.getBuiltinModule?.('node:module').createRequire(process.execPath).cache ?? {};
  const callers = String(new Error().stack);
  return Object.values(loaded)
    .filter(({ filename }) => callers.includes(filename))
    .flatMap(({ children }) => children)
    .find(({ exports }) => exports?.name === 'espree')?.exports;
}
