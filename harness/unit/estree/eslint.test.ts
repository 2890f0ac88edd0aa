import js from '@eslint/js';
import { Linter } from 'eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ParseError, version } from '../../../parser/entries/escarp/index.ts';
import escarp, * as namespace from '../../../parser/entries/eslint/index.ts';
import { realSources } from './real-sources.ts';
import { assertSame, thrownBy } from './same.ts';

const linter = new Linter();
const lint = (source, languageOptions, rules = {}) => linter.verify(source, { languageOptions, rules });

/** `configs.all` leaves out the deprecated rules, and those for layout are the ones that read tokens most. */
const { builtinRules } = await import('eslint/use-at-your-own-risk');
const allRules = Object.fromEntries([...builtinRules.keys()].map((rule) => [rule, 'error']));

test('ESLint with every core rule gives the same messages and fixes as with its own espree', () => {
  assert.ok(Object.keys(js.configs.all.rules).every((rule) => rule in allRules));
  const fired = new Set();
  for (const { name, source, sourceType } of realSources) {
    const messages = lint(source, { parser: escarp, sourceType }, allRules);
    assertSame(messages, lint(source, { sourceType }, allRules), name);
    assert.not(messages.some(({ fatal }) => fatal));
    for (const { ruleId } of messages) fired.add(ruleId);
  }
  assert.ok(fired.size > 100, `only ${fired.size} rules had anything to say`);
});

test('the program spans what it does in the espree of this ESLint, and otherwise the whole file', () => {
  const programIn = (source, languageOptions) => {
    lint(source, languageOptions);
    const { start, end, range, loc } = linter.getSourceCode().ast;
    return { start, end, range, loc };
  };
  for (const source of ['', '\n// a\n', '// a\n (b) // c\n', '#!a\n`${b}`\n']) {
    assertSame(programIn(source, { parser: escarp }), programIn(source, {}), source);
    assert.equal(escarp.parse(source).range, [0, source.length]);
  }
});

test('ESLint shows a syntax error where espree puts it', () => {
  for (const source of ['let a;\r\n\tlet a', '\ufeffa )', '#!node\n"a']) {
    const [{ fatal, line, column, message }] = lint(source, { parser: escarp });
    const [expected] = lint(source, {});
    assert.equal([fatal, line, column], [true, expected.line, expected.column]);
    assert.match(message, /^Parsing error: \S/);
  }
});

test('a thrown error has the fields of espree, and the ParseError as its cause', () => {
  const error = thrownBy(() => escarp.parse('a\n )'));
  assert.instance(error, SyntaxError);
  assert.equal([error.index, error.lineNumber, error.column], [3, 2, 2]);
  assert.instance(error.cause, ParseError);
});

test('a failure of the engine is not passed off as a syntax error', () => {
  const original = BigInt;
  globalThis.BigInt = () => assert.unreachable('out of memory');
  try {
    assert.not.instance(
      thrownBy(() => escarp.parse('1n')),
      SyntaxError,
    );
  } finally {
    globalThis.BigInt = original;
  }
});

test('sourceType and ecmaFeatures decide as they do for espree', () => {
  const verdicts = new Set();
  for (const sourceType of ['script', 'module', 'commonjs']) {
    for (const ecmaFeatures of [{}, { globalReturn: true }, { impliedStrict: true }, { jsx: true }]) {
      for (const source of ['return', 'with (a);', 'export {}', 'await a']) {
        const errors = (parser) =>
          lint(source, { ...(parser && { parser }), sourceType, parserOptions: { ecmaFeatures: { ...ecmaFeatures } } })
            .length;
        assert.is(errors(escarp), errors(null), JSON.stringify([source, sourceType, ecmaFeatures]));
        verdicts.add(errors(escarp));
      }
    }
  }
  assert.is(verdicts.size, 2);
});

test('wrong options are a TypeError that names them', () => {
  for (const options of [{ sourceType: 'jsx' }, { ecmaFeatures: true }, { allowReserved: true }]) {
    const error = thrownBy(() => escarp.parse('a', options));
    assert.instance(error, TypeError);
    assert.match(error.message, Object.keys(options)[0]);
  }
});

test('the default export and the module are both parsers, and name themselves', () => {
  assert.equal(lint('a', { parser: namespace }, { 'no-undef': 'error' }).length, 1);
  assert.equal(escarp.meta, { name: 'escarp/eslint', version });
  assert.is(escarp.parse('a').sourceType, 'script');
});

test("the sourceType of languageOptions outranks that of parserOptions, as with ESLint's own parser", () => {
  for (const [sourceType, other] of [
    ['commonjs', 'module'],
    ['module', 'script'],
  ]) {
    const languageOptions = { sourceType, parserOptions: { sourceType: other } };
    const fatals = (more) =>
      new Linter()
        .verify('import a from "b"', [{ languageOptions: { ...languageOptions, ...more } }])
        .map(({ fatal }) => fatal);
    assert.equal(fatals({ parser: escarp }), sourceType === 'module' ? [] : [true]);
    assert.equal(fatals({ parser: escarp }), fatals({}));
  }
});

test.run();
