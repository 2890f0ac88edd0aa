import { parse as parseBabel } from '@babel/parser';
import { parse as parseEstree } from '@typescript-eslint/typescript-estree';
import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { assertNone } from './helpers.ts';

const fileNameOf = ({ lang }, index = 0) => `/a${index}.${lang === 'dts' ? 'd.ts' : lang}`;

function sourceFileOf(fixture, index) {
  // As a module, a file keeps its names from the other files of a program.
  const options = { languageVersion: ts.ScriptTarget.Latest, setExternalModuleIndicator };
  return ts.createSourceFile(fileNameOf(fixture, index), fixture.source, options);
}

function setExternalModuleIndicator(file) {
  file.externalModuleIndicator = true;
}

function refuses(parse) {
  try {
    parse();
    return false;
  } catch {
    return true;
  }
}

const parserRefuses = (fixture) => sourceFileOf(fixture).parseDiagnostics.length > 0;
const estreeRefuses = (fixture) =>
  refuses(() => parseEstree(fixture.source, { filePath: fileNameOf(fixture), jsx: fixture.lang.endsWith('x') }));

function babelRefuses({ source, lang, goal }) {
  const types = lang.includes('ts') ? [['typescript', { dts: lang === 'dts' }]] : [];
  const plugins = [...types, ...(lang.endsWith('x') ? ['jsx'] : []), 'decorators-legacy', 'decoratorAutoAccessors'];
  return refuses(() => parseBabel(source, { sourceType: goal, plugins }));
}

/** Syntax, clashing names, targets, `super`, tuples and private names. No type can cause one of these. */
const grammarCodes = [
  1200, 1235, 1308, 2300, 2323, 2337, 2364, 2392, 2451, 2567, 2699, 2779, 2813, 5086, 5087, 18016, 18024,
];
const isGrammarCode = (code) => code < 1200 || grammarCodes.includes(code);

function notRefusedByChecker(fixtures) {
  const files = fixtures.map(sourceFileOf);
  const options = { noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.Latest };
  const host = { ...ts.createCompilerHost(options), getSourceFile: (name) => files.find((f) => f.fileName === name) };
  const program = ts.createProgram(fixtures.map(fileNameOf), options, host);
  return fixtures.filter(
    (_, index) => !program.getSemanticDiagnostics(files[index]).some(({ code }) => isGrammarCode(code)),
  );
}

const valid = languageFixtures.filter((fixture) => fixture.valid && fixture.lang !== 'js');

test("TypeScript's parser accepts every valid case, but those with a dissent", () => {
  assertNone(valid, (fixture) => parserRefuses(fixture) !== 'dissent' in fixture && (fixture.dissent ?? 'is refused'));
});

test('some witness refuses every invalid case', () => {
  const invalid = languageFixtures.filter((fixture) => !fixture.valid);
  const left = invalid.filter((one) => !parserRefuses(one) && !estreeRefuses(one) && !babelRefuses(one));
  assertNone(notRefusedByChecker(left), () => 'is accepted');
});

test('a valid case would find no witness against it', () => {
  const fixture = { source: 'class A<B> { c: B = d as B; }', lang: 'ts', goal: 'module' };
  assert.equal([parserRefuses(fixture), estreeRefuses(fixture), babelRefuses(fixture)], [false, false, false]);
  assert.equal(notRefusedByChecker([fixture, { ...fixture, source: 'enum A {} class A {}' }]), [fixture]);
});

test('acorn-jsx agrees on JavaScript and JSX, but has no spread child and no name beyond U+FFFF', () => {
  const parsers = { js: Parser, jsx: Parser.extend(jsx({ allowNamespacedObjects: false })) };
  assertNone(
    languageFixtures.filter(({ lang, source }) => lang in parsers && !/<a>\{[^}]*\.\.\.|𠮷/.test(source)),
    ({ source, lang, goal, valid }) =>
      refuses(() => parsers[lang].parse(source, { ecmaVersion: 'latest', sourceType: goal })) === valid && 'differs',
  );
});

test.run();
