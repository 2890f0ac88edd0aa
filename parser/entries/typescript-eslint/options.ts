import type { AnalyzeOptions } from '@typescript-eslint/scope-manager';
import type { Language } from '../../grammar/languages.ts';
import { languageOf } from '../../grammar/languages.ts';
import { checkOption, checkOptionsObject } from '../shared/option-reader.ts';

/** What ESLint passes: the file's path, `languageOptions.sourceType`, and its `parserOptions`. The others change nothing. */
export interface Options {
  /** Its extension tells the language. */
  filePath?: string;
  /** Anything but `'module'` is a script. */
  sourceType?: 'script' | 'module' | 'commonjs';
  /** `jsx` counts only for an extension that tells no language. */
  ecmaFeatures?: { globalReturn?: boolean; jsx?: boolean };
  jsx?: boolean;
  /** Take what breaks only one of typescript-estree's own rules, such as an abstract method with a body. */
  allowInvalidAST?: boolean;
  /** The libraries whose names are global. */
  lib?: AnalyzeOptions['lib'];
  /** The variables that an element and a fragment use, unless a comment such as `@jsx h` says otherwise. */
  jsxPragma?: string | null;
  jsxFragmentName?: string | null;
  /** These three are only passed on to rules. */
  emitDecoratorMetadata?: boolean;
  experimentalDecorators?: boolean;
  isolatedDeclarations?: boolean;
}

export function checkOptions(options: Options): void {
  checkOptionsObject(options);
  const given = options as Record<string, unknown>;
  for (const name of ['project', 'projectService', 'programs']) {
    if (!given[name] || (given[name] as unknown[]).length === 0) continue;
    throw new TypeError(
      `The option '${name}' asks for type information, which escarp/typescript-eslint does not give. ` +
        'Keep @typescript-eslint/parser for the rules that need types.',
    );
  }
  checkOption('filePath', given.filePath, 'string');
  checkOption('ecmaFeatures', given.ecmaFeatures, 'object');
  checkOption('lib', given.lib, 'array');
  checkOption('jsxPragma', given.jsxPragma, 'string');
  checkOption('jsxFragmentName', given.jsxFragmentName, 'string');
}

export function languageFor({ filePath, jsx, ecmaFeatures }: Options): Language {
  return languageOf(filePath ?? '') ?? ((jsx ?? ecmaFeatures?.jsx) === true ? 'tsx' : 'ts');
}
