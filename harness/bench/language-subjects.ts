/** The parsers of TypeScript and JSX, with the options under which they are measured. */
import type { ParserPlugin } from '@babel/parser';
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import { type Languages, loadBabel, loadBuilt, loadOxc, loadTypeScript6, parseTypeScript } from './packages.ts';
import type { Parse } from './subjects.ts';

export function babelPlugins(lang: Lang): ParserPlugin[] {
  const plugins: ParserPlugin[] = lang.endsWith('x') ? ['jsx'] : [];
  return lang.includes('ts') ? [...plugins, ['typescript', { dts: lang === 'dts' }], 'decorators'] : plugins;
}

type ForEslint = Pick<typeof import('../../parser/entries/typescript-eslint/index.ts'), 'parse' | 'parseForESLint'>;
type BabelParse = (text: string, options: object) => unknown;

function forEslint(parse: ForEslint[keyof ForEslint]): Parse {
  return (text, sourceType, lang = 'ts') => parse(text, { sourceType, filePath: fileNameOf(lang) });
}

function withComments(parse: BabelParse, options: object = {}): Parse {
  return (text, sourceType, lang = 'ts') => parse(text, { ...options, sourceType, plugins: babelPlugins(lang) });
}

export const languageParsers = {
  'escarp-typescript': async (): Promise<Parse> => {
    const { parseModule } = await loadBuilt<Languages>('typescript');
    return (text, _goal, lang) => parseModule(text, { lang, offsets: true });
  },
  'typescript-6': async (): Promise<Parse> => {
    const ts = loadTypeScript6();
    return (text, _goal, lang = 'ts') => {
      const file = parseTypeScript(ts, text, fileNameOf(lang));
      if (file.parseDiagnostics.length > 0) throw new SyntaxError('TypeScript refuses the text.');
      return file;
    };
  },
  'babel-typescript': async (): Promise<Parse> => {
    const { parse } = loadBabel();
    const options = { attachComment: false, allowUndeclaredExports: true };
    return (text, sourceType, lang = 'ts') => parse(text, { ...options, sourceType, plugins: babelPlugins(lang) });
  },
  'oxc-typescript': async (): Promise<Parse> => {
    const parse = await loadOxc();
    return (text, goal, lang = 'ts') => parse(fileNameOf(lang), text, goal);
  },
  'typescript-estree': async (): Promise<Parse> => {
    const { parse } = await import('@typescript-eslint/typescript-estree');
    const options = { range: true, jsDocParsingMode: 'none' } as const;
    return (text, _goal, lang = 'ts') =>
      parse(text, { ...options, filePath: fileNameOf(lang), jsx: lang.endsWith('x') });
  },
  'escarp-typescript-eslint': async (): Promise<Parse> =>
    forEslint((await loadBuilt<ForEslint>('typescript-eslint')).parseForESLint),
  'typescript-eslint': async (): Promise<Parse> => {
    const { parseForESLint } = await import('@typescript-eslint/parser');
    return (text, sourceType, lang = 'ts') => parseForESLint(text, { sourceType, filePath: fileNameOf(lang) });
  },
  'escarp-typescript-tokens': async (): Promise<Parse> =>
    forEslint((await loadBuilt<ForEslint>('typescript-eslint')).parse),
  'typescript-estree-tokens': async (): Promise<Parse> => {
    const { parse } = await import('@typescript-eslint/typescript-estree');
    const options = { range: true, loc: true, tokens: true, comment: true, jsDocParsingMode: 'none' } as const;
    return (text, _goal, lang = 'ts') =>
      parse(text, { ...options, filePath: fileNameOf(lang), jsx: lang.endsWith('x') });
  },
  'escarp-babel-typescript-comments': async (): Promise<Parse> =>
    withComments((await loadBuilt<{ parse: BabelParse }>('babel')).parse),
  'babel-typescript-comments': async (): Promise<Parse> =>
    withComments(loadBabel().parse, { allowUndeclaredExports: true }),
  'escarp-estree-typescript': async (): Promise<Parse> => {
    const { parse } = await loadBuilt<typeof import('../../parser/entries/estree/index.ts')>('estree');
    return (text, sourceType, lang) => parse(text, { sourceType, lang });
  },
};
