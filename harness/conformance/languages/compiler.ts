/** TypeScript's own parser and compiler, as the judges of one file. */
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { fileNameOf } from '../../../corpora/langs.ts';
import type { Unit } from './case.ts';

export interface CompilerError {
  code: number;
  message: string;
  start: number;
  end: number;
}

type Text = Pick<Unit, 'source' | 'lang'>;

/** `parseDiagnostics` is left out of TypeScript's declarations. */
type ParsedFile = ts.SourceFile & { parseDiagnostics: ts.Diagnostic[] };

/** Nothing is an error only because of the target, the kind of module, or a strictness that the text does not ask for. */
const lenient: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Legacy,
  jsx: ts.JsxEmit.Preserve,
  strict: false,
  alwaysStrict: false,
  lib: ['lib.es2015.d.ts'],
  types: [],
};

function parse({ source, lang }: Text): ParsedFile {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  // A comment such as `@ts-ignore` would hide an error.
  return ts.createSourceFile(`/${fileNameOf(lang)}`, source.replaceAll('@ts-', '@no-'), options) as ParsedFile;
}

function errorsOf(diagnostics: readonly ts.Diagnostic[]): CompilerError[] {
  return diagnostics.map(({ code, messageText, start = 0, length = 0 }) => {
    return { code, message: ts.flattenDiagnosticMessageText(messageText, ' '), start, end: start + length };
  });
}

/** To TypeScript, a file is a module if it imports or exports. */
export function readWithParser(unit: Text): { goal: 'script' | 'module'; errors: CompilerError[] } {
  const file = parse(unit);
  return { goal: ts.isExternalModule(file) ? 'module' : 'script', errors: errorsOf(file.parseDiagnostics) };
}

const libraryFolder: string = dirname(ts.getDefaultLibFilePath({}));
const libraries: Map<string, ts.SourceFile | undefined> = new Map();

function library(path: string): ts.SourceFile | undefined {
  if (!libraries.has(path)) {
    const text = ts.sys.readFile(join(libraryFolder, basename(path)));
    libraries.set(path, text === undefined ? text : ts.createSourceFile(path, text, ts.ScriptTarget.ESNext));
  }
  return libraries.get(path);
}

/** The file sees the standard library, and no file that it imports or refers to. */
export function programOf(file: ts.SourceFile, options: ts.CompilerOptions): ts.Program {
  const host: ts.CompilerHost = {
    getSourceFile: (path) => (path === file.fileName ? file : path.startsWith('/lib/') ? library(path) : undefined),
    fileExists: (path) => path === file.fileName,
    readFile: () => undefined,
    writeFile: () => {},
    getDefaultLibFileName: () => '/lib/lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  return ts.createProgram([file.fileName], { ...lenient, ...options }, host);
}

function compileWith(unit: Text, experimentalDecorators: boolean): CompilerError[] {
  const file = parse(unit);
  return errorsOf(programOf(file, { experimentalDecorators }).getSemanticDiagnostics(file));
}

/** The errors of the binder and the checker: those under any style of decorator, and those that no style avoids. */
export function compile(unit: Text): { possible: CompilerError[]; certain: CompilerError[] } {
  const standard = compileWith(unit, false);
  const legacy = unit.source.includes('@') ? compileWith(unit, true) : standard;
  const certain = standard.filter(({ code, start }) =>
    legacy.some((other) => other.code === code && other.start === start),
  );
  return { possible: [...standard, ...legacy], certain };
}
