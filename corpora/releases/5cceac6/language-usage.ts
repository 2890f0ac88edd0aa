// A user's program for this release. It is only compiled, and is never edited to suit a later one.
import type { File } from '@babel/types';
import * as babel from 'escarp/babel';
import * as eslint from 'escarp/eslint';
import * as estree from 'escarp/estree';
import * as escarp from 'escarp/typescript';
import * as lint from 'escarp/typescript-eslint';

declare function read<Values extends unknown[]>(...values: Values): void;

const lang: escarp.Language | undefined = escarp.languageOf('a.tsx');
const options: escarp.Options = { lang, next: true, offsets: true };
const module: escarp.Module = escarp.parseModule('a', options);
const placed: escarp.Placed<escarp.Script> = escarp.parseScript('a', { offsets: true });
read<[number, readonly string[]]>(placed.leafs[0].start, escarp.visitorKeys.TSUnionType);

const visitor: escarp.Visitor = { enter: (node, parent) => node.type === 'TSTypeAnnotation' && parent?.type };
escarp.walk(module, visitor);

const change: escarp.TextChange = { span: { start: 0, length: 0 }, newLength: 1 };
const root: escarp.RootNode = escarp.update(escarp.recovery('a', 'a.ts', { module: true }), 'b', 'a.ts', change);
const range: escarp.TextRange = escarp.reparsedRanges(root)[0];
escarp.walk(root, { leave: ({ start, end }) => read<number[]>(start, end) }, range);
read<[string | undefined, number, escarp.DiagnosticCode]>(root.lang, escarp.nodesAt(root, 0)[0].start, root.diagnostics[0].code);
export const codeOf = (error: unknown): escarp.DiagnosticCode | false => error instanceof escarp.ParseError && error.code;

escarp.parseCustomScript('a', {
  BindingIdentifier(name, _start, _end, optional) {
    read<[string, true | undefined, string | undefined]>(name, optional, this.lang);
  },
});

const tokens: estree.AcornToken[] = [];
const acornOptions: estree.Options = {
  allowImportExportEverywhere: true, allowSuperOutsideMethod: true, allowReserved: 'never', checkPrivateFields: false,
  startLocation: { line: 1, column: 0 }, program: null, onToken: tokens, lang: 'jsx',
};
read<[estree.Expression, estree.Position]>(estree.parseExpressionAt('a', 0, acornOptions), estree.getLineInfo('a', 0));
for (const token of estree.tokenizer('a')) read<[boolean, number]>(token.type === estree.tokTypes.name, token.start);
read<[estree.Program]>(estree.Parser.parse(new Uint8Array()));
const typed: estree.TypeScriptProgram = estree.parse('a', { lang: 'ts' });
for (const statement of typed.body) {
  if (statement.type === 'TSTypeAliasDeclaration') read<[string, number]>(statement.id.name, statement.typeAnnotation.start);
}
read<[number]>(estree.parse('a', { lang: 'tsx', ranges: true }).body[0].range[0]);

const babelOptions: babel.ParserOptions = {
  tokens: true, errorRecovery: true, allowImportExportEverywhere: true, allowSuperOutsideMethod: true,
  allowUndeclaredExports: true, plugins: ['jsx', ['typescript', { dts: true }]],
};
read<File[]>(babel.parse('a', babelOptions), escarp.convert(root, babel.babel));
read<[string, string]>(babel.parseExpression('a').type, babel.tokTypes.name.label);
export const reasons = (error: babel.BabelError): (string | undefined)[] => [error.reasonCode, error.missingPlugin?.[0]];

const withJsx: eslint.JsxProgram = eslint.parse('a', { ecmaFeatures: { jsx: true } });
read<eslint.JsxProgram[]>(withJsx, escarp.convert(root, eslint.eslint));
read<[string, readonly string[], number]>(eslint.tokenize('a')[0].value, eslint.VisitorKeys.Program, eslint.latestEcmaVersion);

const lintOptions: lint.Options = { filePath: 'a.ts', sourceType: 'module', ecmaFeatures: { jsx: true }, jsxPragma: 'h' };
const results: lint.Result[] = [lint.parseForESLint('a', lintOptions), lint.resultFor(escarp.convert(root, lint.typescriptEslint), lintOptions)];
read<[lint.Program, number, string]>(lint.parse('a'), results[0].scopeManager.scopes.length, lint.meta.name);
