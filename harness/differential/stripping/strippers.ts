/** The peers that erase types, and TypeScript's own compiler. Each gives JavaScript, or throws. */
import { transformSync } from 'amaro';
import { blankSourceFile } from 'ts-blank-space';
import ts from 'typescript';
import { fileNameOf } from '../../../corpora/langs.ts';
import type { Unit } from '../../conformance/languages/case.ts';

type Text = Pick<Unit, 'source' | 'lang'>;

export const peers: Record<'amaro' | 'ts-blank-space', (text: Text) => string> = {
  amaro: ({ source, lang }) => {
    const options = { mode: 'strip-only', parser: { tsx: lang === 'tsx', decorators: true } } as const;
    return transformSync(source, options).code;
  },
  'ts-blank-space': ({ source, lang }) =>
    blankSourceFile(ts.createSourceFile(fileNameOf(lang), source, ts.ScriptTarget.ESNext), () => {
      throw new Error('It cannot be erased.');
    }),
};

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Legacy,
  jsx: ts.JsxEmit.Preserve,
  verbatimModuleSyntax: true,
  alwaysStrict: false,
};

export function compileToJavaScript({ source, lang }: Text): string {
  return ts.transpileModule(source, { compilerOptions, fileName: fileNameOf(lang) }).outputText;
}
