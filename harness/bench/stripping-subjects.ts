/** Each stripper takes the types out of a text, leaves its JSX and its imports of values, and makes no source map. */
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import {
  type Languages,
  loadAmaro,
  loadBuilt,
  loadSucrase,
  loadTypeScript6,
  parseTypeScript,
  refuseErrors,
} from './packages.ts';
import type { Parse } from './subjects.ts';

/** Throws if it refuses the text. */
type Strip = (text: string, lang: Lang) => string;

/** The types of Node 20 lack it. */
interface NewerModule {
  stripTypeScriptTypes(text: string): string;
}

async function escarp(): Promise<Strip> {
  const { stripTypes } = await loadBuilt<Languages>('typescript');
  return (text, lang) => stripTypes(text, { lang });
}

async function amaro(): Promise<Strip> {
  const { transformSync } = loadAmaro();
  // A file's name does not turn JSX on, and `parser` replaces the default, which has decorators.
  const forTsx = { mode: 'strip-only', parser: { tsx: true, decorators: true } } as const;
  return (text, lang) => transformSync(text, lang === 'tsx' ? forTsx : { mode: 'strip-only' }).code;
}

/** The amaro inside Node 22.13 and later. It has no option for JSX. */
async function node(): Promise<Strip> {
  const { stripTypeScriptTypes } = (await import('node:module')) as unknown as NewerModule;
  return (text) => stripTypeScriptTypes(text);
}

async function tsBlankSpace(): Promise<Strip> {
  const { default: blank, blankSourceFile } = await import('ts-blank-space');
  const ts = loadTypeScript6();
  const refuse = (): never => {
    throw new SyntaxError('ts-blank-space cannot erase the text.');
  };
  // Its main function reads no JSX, so its manual has TSX parsed first.
  return (text, lang) =>
    lang === 'tsx'
      ? blankSourceFile(parseTypeScript(ts, text, fileNameOf(lang)) as never, refuse)
      : blank(text, refuse);
}

async function sucrase(): Promise<Strip> {
  const { transform } = loadSucrase();
  const options = { jsxRuntime: 'preserve', disableESTransforms: true, keepUnusedImports: true } as const;
  return (text, lang) =>
    transform(text, { ...options, transforms: lang === 'tsx' ? ['typescript', 'jsx'] : ['typescript'] }).code;
}

async function oxcTransform(): Promise<Strip> {
  const { transformSync } = await import('oxc-transform');
  const options = { sourceType: 'module', jsx: 'preserve', typescript: { onlyRemoveTypeImports: true } } as const;
  return (text, lang) => {
    const { code, errors } = transformSync(fileNameOf(lang), text, options);
    refuseErrors(errors.filter(({ severity }) => severity === 'Error'));
    return code;
  };
}

/** V8 joins a string that was made of pieces only when it is read, and that work belongs to the stripper. */
function readingTheResult(load: () => Promise<Strip>): () => Promise<Parse> {
  return async () => {
    const strip = await load();
    return (text, _goal, lang = 'ts') => {
      const code = strip(text, lang);
      return { code, middle: code.charCodeAt(code.length >> 1) };
    };
  };
}

export const strippers = {
  'escarp-strip': readingTheResult(escarp),
  amaro: readingTheResult(amaro),
  'node-strip': readingTheResult(node),
  'ts-blank-space': readingTheResult(tsBlankSpace),
  sucrase: readingTheResult(sucrase),
  'oxc-transform': readingTheResult(oxcTransform),
};
