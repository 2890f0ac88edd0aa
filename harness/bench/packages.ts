/** Loads what is measured, on demand, so that a process holds only its own parser. */
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type TypeScript from 'typescript5';
import type { Lang } from '../../corpora/langs.ts';

export type Escarp = typeof import('../../parser/entries/escarp/index.ts');
export type Languages = typeof import('../../parser/entries/typescript/index.ts');

/** This file and the bundled worker both lie two folders below the project. */
export const projectUrl: URL = new URL('../../', import.meta.url);

const requirePeer: NodeJS.Require = createRequire(import.meta.url);

/** An entry point of the built package, or of the build in another `dist` folder. */
export function loadBuilt<Exports = Escarp>(entry = 'index', dist?: string): Promise<Exports> {
  const folder = dist === undefined ? new URL('dist/', projectUrl) : pathToFileURL(`${dist}/`);
  return import(new URL(`${entry}.js`, folder).href);
}

// These are CommonJS: `import` would first scan their source for exports, and slow their cold start.
export function loadBabel(): typeof import('@babel/parser') {
  return requirePeer('@babel/parser');
}

export function loadBabelTraverse(): typeof import('@babel/traverse').default {
  return requirePeer('@babel/traverse').default;
}

export function loadAmaro(): typeof import('amaro') {
  return requirePeer('amaro');
}

export function loadSucrase(): typeof import('sucrase') {
  return requirePeer('sucrase');
}

export function loadTypeScript(): typeof TypeScript {
  return requirePeer('typescript5');
}

/** Version 6.0, typed as version 5: the two agree on all that is called here. */
export function loadTypeScript6(): typeof TypeScript {
  return requirePeer('typescript');
}

export function refuseErrors(errors: readonly { message: string }[]): void {
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
}

type NativeParse = (fileName: string, text: string, goal: 'script' | 'module') => unknown;

/** With all early errors. Without raw transfer, as it runs by default, its tree comes through JSON. */
export async function loadOxc(rawTransfer = true): Promise<NativeParse> {
  const { parseSync } = await import('oxc-parser');
  const options = { showSemanticErrors: true, preserveParens: false, rawTransfer };
  // An unknown option is ignored. Without raw transfer, `program` is a getter that parses JSON.
  if (
    rawTransfer &&
    Object.getOwnPropertyDescriptor(parseSync('input.js', '', options), 'program')?.value === undefined
  )
    throw new Error('oxc-parser did not use raw transfer.');
  return (fileName, text, sourceType) => {
    const result = parseSync(fileName, text, { ...options, sourceType });
    refuseErrors(result.errors);
    return result.program;
  };
}

export async function loadYuku(): Promise<(text: string, goal: 'script' | 'module', lang?: Lang) => unknown> {
  const { parse } = await import('yuku-parser');
  return (text, sourceType, lang) => {
    const result = parse(text, { sourceType, lang, semanticErrors: true, preserveParens: false });
    // It finds a false clash of names in @types/node, and still gives the whole tree.
    if (lang !== 'dts') refuseErrors(result.diagnostics.filter(({ severity }) => severity === 'error'));
    return result.program;
  };
}

/** `parseDiagnostics` is left out of TypeScript's declarations. */
export type TypeScriptFile = TypeScript.SourceFile & { parseDiagnostics: unknown[] };

/** Skips JSDoc, which no other parser here reads. */
export function parseTypeScript(ts: typeof TypeScript, text: string, fileName = 'input.js'): TypeScriptFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(fileName, text, options) as TypeScriptFile;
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
