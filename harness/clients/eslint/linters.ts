/** Real ESLint, set up twice with the same rules: with one of Escarp's parsers, and with the parser that it replaces. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type { Lang } from '../../../corpora/langs.ts';
import { folderOf, type Major } from './client.ts';
import type { Lint, Pairing } from './comparison.ts';

const ALL_FILES: string[] = ['**/*.{js,jsx,ts,tsx}'];

function reactRules(load: NodeJS.Require, major: Major): Linter.Config {
  const plugin = load('eslint-plugin-react');
  return {
    ...plugin.configs.flat.all,
    files: ['**/*.{jsx,tsx}'],
    // The plugin calls methods that ESLint 10 has dropped.
    plugins: { react: major === '9' ? plugin : load('@eslint/compat').fixupPluginRules(plugin) },
    settings: { react: { version: '18.3' } },
  };
}

function typeScriptRules(load: NodeJS.Require): Linter.Config[] {
  const { configs } = load('typescript-eslint');
  const rules: Linter.RulesRecord = { '@typescript-eslint/consistent-type-imports': 'error' };
  return [...configs.strict, ...configs.stylistic, { rules }];
}

function loaderOf(major: Major): NodeJS.Require {
  return createRequire(join(folderOf(major), 'package.json'));
}

function linterOf(major: Major, parser: Linter.Parser, configs: Linter.Config[]): Lint {
  const overrideConfig = [...configs, { files: ALL_FILES, languageOptions: { parser } }];
  const eslint: ESLint = new (loaderOf(major)('eslint').ESLint)({
    cwd: folderOf(major),
    overrideConfigFile: true,
    overrideConfig,
  });
  return async (source, filePath) => {
    const [{ messages, suppressedMessages }] = await eslint.lintText(source, { filePath });
    return [...messages, ...suppressedMessages];
  };
}

/** The manual's parsers for text that is still being typed. */
export function loadTolerantLinters(major: Major): Omit<Pairing, 'peer' | 'expected'>[] {
  const load = loaderOf(major);
  const { convert, recovery } = load('escarp/typescript');
  const { resultFor, typescriptEslint } = load('escarp/typescript-eslint');
  const { recommended } = load('@eslint/js').configs;
  const typed = {
    parseForESLint: (text: string, options: { filePath: string }) =>
      resultFor(convert(recovery(text, options.filePath), typescriptEslint), options),
  };
  const plain = {
    parse: (text: string, { filePath }: { filePath: string }) =>
      convert(recovery(text, filePath), load('escarp/eslint').eslint),
  };
  return [
    {
      parser: 'escarp/typescript-eslint',
      reads: () => true,
      actual: linterOf(major, typed, [recommended, ...typeScriptRules(load)]),
    },
    { parser: 'escarp/eslint', reads: (lang) => lang === 'jsx', actual: linterOf(major, plain, [recommended]) },
  ];
}

export function loadPairings(major: Major): Pairing[] {
  const load = loaderOf(major);
  const common = [load('@eslint/js').configs.recommended, reactRules(load, major)];

  function lintWith(parserName: string, rules: Linter.Config[]): Lint {
    return linterOf(major, load(parserName), [...common, ...rules]);
  }

  function pairing(parser: string, peer: string, rules: Linter.Config[], reads: (lang: Lang) => boolean): Pairing {
    return { parser, peer, reads, actual: lintWith(parser, rules), expected: lintWith(peer, rules) };
  }

  return [
    pairing('escarp/typescript-eslint', '@typescript-eslint/parser', typeScriptRules(load), () => true),
    pairing('escarp/eslint', 'espree', [], (lang) => lang === 'jsx'),
  ];
}
