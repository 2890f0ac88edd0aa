import type { TSESTree } from '@typescript-eslint/types';
import forJavaScript from 'escarp/eslint';
import { parse as parseEstree } from 'escarp/estree';
import parser, * as named from 'escarp/typescript-eslint';
import type { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export const parsers: Linter.Parser[] = [parser, named, forJavaScript];
export const configs: unknown[] = [
  defineConfig(tseslint.configs.strict, { languageOptions: { parser } }),
  tseslint.config(tseslint.configs.strict, { languageOptions: { parser } }),
];
export const linted: TSESTree.Program = parser.parseForESLint('a', { filePath: 'a.ts' }).ast;
const [parsed] = parseEstree('a', { lang: 'ts', ranges: true }).body;
export const placed: Pick<TSESTree.Node, 'type' | 'range'> = parsed;

// @ts-expect-error: `escarp/estree` gives no node a `parent`
export const linked: Pick<TSESTree.Statement, 'parent'> = parsed;
// @ts-expect-error: the tree is typed
export const notName: TSESTree.Identifier = parser.parse('a');
// @ts-expect-error: the scopes are typed
export const notScopes: string = parser.parseForESLint('a').scopeManager;
// @ts-expect-error: no such source type
parser.parse('a', { sourceType: 'tsx' });
