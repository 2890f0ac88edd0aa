/** `escarp/typescript-eslint`: a parser for ESLint, with what @typescript-eslint/parser gives without a project. */
import { analyze, type ScopeManager } from '@typescript-eslint/scope-manager';
import { visitorKeys } from '../../trees/typescript-estree/visitor-keys.ts';
import { version } from '../../version.ts';
import { jsxFactoriesFor } from './jsx-pragmas.ts';
import { checkOptions, type Options } from './options.ts';
import { type Program, parse } from './parse.ts';
import { type Services, servicesFor } from './services.ts';

export { typescriptEslint } from './dictionary.ts';
export { type Options, type Program, parse, type Services };

export interface Result {
  ast: Program;
  scopeManager: ScopeManager;
  services: Services;
  visitorKeys: typeof visitorKeys;
}

/** Adds to a program all else that ESLint takes from a parser. */
export function resultFor(ast: Program, given?: Options | null): Result {
  const options = given ?? {};
  checkOptions(options);
  const { ecmaFeatures, lib } = options;
  const { sourceType } = ast;
  const scopeManager = analyze(ast, {
    globalReturn: ecmaFeatures?.globalReturn,
    ...jsxFactoriesFor(ast, options),
    lib,
    sourceType,
  });
  return { ast, scopeManager, services: servicesFor(options), visitorKeys };
}

export function parseForESLint(source: string, options?: Options | null): Result {
  return resultFor(parse(source, options), options);
}

/** ESLint names the parser by this in its cache and in `--print-config`. */
export const meta: { name: string; version: string } = { name: 'escarp/typescript-eslint', version };

const parser: { meta: typeof meta; parse: typeof parse; parseForESLint: typeof parseForESLint } = {
  meta,
  parse,
  parseForESLint,
};
export default parser;
