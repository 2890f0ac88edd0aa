/** Loads what is measured, on demand, so that a process holds only its own parser. */
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type TypeScript from 'typescript5';

export type Escarp = typeof import('../../parser/index.ts');

/** This file and the bundled worker both lie two folders below the project. */
export const projectUrl: URL = new URL('../../', import.meta.url);

const requirePeer: NodeJS.Require = createRequire(import.meta.url);

/** An entry point of the built package, or of the build in another `dist` folder. */
export function loadBuilt<Exports = Escarp>(entry = 'index', dist?: string): Promise<Exports> {
  const folder = dist === undefined ? new URL('dist/', projectUrl) : pathToFileURL(`${dist}/`);
  return import(new URL(`${entry}.js`, folder).href);
}

// These two are CommonJS: `import` would first scan their source for exports, and slow their cold start.
export function loadBabel(): typeof import('@babel/parser') {
  return requirePeer('@babel/parser');
}

export function loadTypeScript(): typeof TypeScript {
  return requirePeer('typescript5');
}

/** `parseDiagnostics` is left out of TypeScript's declarations. */
export type TypeScriptFile = TypeScript.SourceFile & { parseDiagnostics: unknown[] };

/** Skips JSDoc, which no other parser here reads. */
export function parseTypeScript(ts: typeof TypeScript, text: string): TypeScriptFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile('input.js', text, options, false, ts.ScriptKind.JS) as TypeScriptFile;
}

/** Visits each node before its children. What `visit` returns goes to the children. */
export function walkTypeScript<State>(
  ts: typeof TypeScript,
  file: TypeScript.Node,
  initial: State,
  visit: (node: TypeScript.Node, state: State) => State,
): void {
  const pending = [file];
  const states = [initial];
  let state = initial;
  const enqueue = (child: TypeScript.Node): void => {
    pending.push(child);
    states.push(state);
  };
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    state = visit(node, states.pop() as State);
    ts.forEachChild(node, enqueue);
  }
}
