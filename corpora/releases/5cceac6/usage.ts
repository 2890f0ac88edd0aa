// A user's program for this release. It is only compiled, and is never edited to suit a later one.
import type { File } from '@babel/types';
import * as escarp from 'escarp';
import * as babel from 'escarp/babel';
import * as eslint from 'escarp/eslint';
import * as estree from 'escarp/estree';
import type { Program } from 'estree';

declare function read<Values extends unknown[]>(...values: Values): void;

const options: escarp.Options = { next: true, disableWebCompat: true, impliedStrict: true, offsets: true, loc: true, cst: true, commonjs: true };
const script: escarp.Script = escarp.parseScript('a', options);
read<[escarp.Module, string, readonly string[]]>(escarp.parseModule('a'), escarp.version, escarp.visitorKeys.Script);
read<(number | undefined)[]>(script.start, script.end, script.loc?.start.line, script.loc?.end.column);
read<(boolean | undefined)[]>(script.meta?.asi, script.meta?.newlineBeforeNextToken);

const visitor: escarp.Visitor = {
  enter: (node, parent) => node.type !== parent?.type,
  leave: (node, parent) => read<[escarp.Node, escarp.Node | null]>(node, parent),
};
escarp.walk(script, visitor);

const recoveryOptions: escarp.RecoveryOptions = { ...options, module: true };
const change: escarp.TextChange = { span: { start: 0, length: 0 }, newLength: 1 };
const root: escarp.RootNode = escarp.update(escarp.recovery('a', 'a.js', recoveryOptions), 'b', 'a.js', change);
read<[escarp.Node[], { start: number; end: number }[]]>(escarp.nodesAt(root, 0), escarp.reparsedRanges(root));
for (const diagnostic of root.diagnostics) {
  const { kind, source, code, message, start, length, related } = diagnostic;
  read<['error', 'lexer' | 'parser' | 'early', escarp.DiagnosticCode, string, number, number]>(kind, source, code, message, start, length);
  read<[{ message: string; start: number; length: number } | undefined]>(related);
  read<[string]>(escarp.formatDiagnostic(diagnostic, root.text, root.fileName));
}

export function report(error: unknown): void {
  if (!(error instanceof escarp.ParseError)) return;
  read<[SyntaxError, escarp.DiagnosticCode, escarp.RelatedPlace | undefined]>(error, error.code, error.related);
  read<number[]>(error.start, error.length, error.line, error.column);
  read<[string]>(escarp.formatDiagnostic(error, 'a'));
}

for (const { type, comment, start, end, newLine } of [...escarp.extractCommentsScript('a', 0), ...escarp.extractCommentsModule('a', 0, true)]) {
  read<[escarp.CommentType, string, number, number, boolean]>(type, comment, start, end, newLine);
}

const counter = {
  NumericLiteral(value) {
    read<[string, boolean, boolean, boolean]>(this.source, this.options.offsets, this.options.loc, this.options.cst);
    this.state = [...(this.state ?? []), value];
    return value;
  },
  Script: (_source, _directives, values) => values,
  Module: (source) => source,
} satisfies escarp.Dictionary<number, number[]>;
read<[number[], string]>(escarp.parseCustomScript('1', counter, options), escarp.parseCustomModule('1', counter));
read<[number[], number[] | string]>(escarp.convert(script, counter, '1'), escarp.convert(root, counter));
read<[escarp.Converted<typeof counter, 'Script'>]>([1]);

const comments: estree.Comment[] = [];
const acornOptions: estree.Options = {
  ecmaVersion: 'latest', sourceType: 'commonjs', strict: true, locations: true, ranges: true, preserveParens: true,
  sourceFile: 'a.js', directSourceFile: 'a.js', allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true,
  allowHashBang: true, next: true, tokens: false, onComment: comments,
  onInsertedSemicolon: (offset, loc) => read<[number, estree.Position | undefined]>(offset, loc),
  onTrailingComma: (offset, loc) => read<[number, estree.Position | undefined]>(offset, loc),
};
const program: estree.Program = estree.parse('a', acornOptions);
read<[Program, estree.Token[]]>(program, estree.parse('a', { ecmaVersion: 2020, tokens: true }).tokens);
estree.parse('a', { onComment: (isBlock, text, start, end) => read<[boolean, string, number, number]>(isBlock, text, start, end) });
read<estree.Program[]>(escarp.parseCustomScript('a', estree.estree), escarp.convert(root, estree.estree));
for (const statement of program.body) {
  if (statement.type === 'IfStatement') read<[estree.Expression, estree.Statement, number]>(statement.test, statement.consequent, statement.start);
}
export const ownEstree: estree.EstreeDictionary = { ...estree.estree, DebuggerStatement: () => null };
export const acornPlace = (error: estree.EstreeError): number[] => [error.pos, error.loc.line, error.loc.column];

const plugins: babel.ParserPlugin[] = ['decoratorAutoAccessors', ['decorators', { decoratorsBeforeExport: true }]];
const babelOptions: babel.ParserOptions = {
  sourceType: 'unambiguous', sourceFilename: 'a.js', strictMode: true, annexB: true, attachComment: true, ranges: true,
  createParenthesizedExpressions: true, createImportExpressions: true, allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true, allowNewTargetOutsideFunction: true, allowYieldOutsideFunction: true,
  startLine: 1, startColumn: 0, startIndex: 0, plugins,
};
const file: babel.ParseResult = babel.parse('a', babelOptions);
read<File[]>(file, escarp.parseCustomModule('a', babel.babel), escarp.convert(root, babel.babel));
read<[escarp.Diagnostic[], babel.Position]>(file.errors, file.errors[0].loc);
export const ownBabel: babel.BabelDictionary = { ...babel.babel, DebuggerStatement: () => null };
export const babelPlace = (error: babel.BabelError): number[] => [error.pos, error.loc.line, error.loc.index];

const lintOptions: eslint.Options = { ecmaVersion: 2020, sourceType: 'module', ecmaFeatures: { globalReturn: true, impliedStrict: true } };
const linted: eslint.Program = eslint.parse('a', lintOptions);
read<[eslint.Token[], eslint.Comment[], [number, number], number]>(linted.tokens, linted.comments, linted.range, linted.loc.start.line);
read<string[]>(eslint.meta.name, eslint.meta.version);
