import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { babelAllowances } from '../../differential/babel-allowances.ts';
import { createBabelCheck } from '../../differential/babel-check.ts';
import { createBabelLanguageCheck } from '../../differential/babel-language-check.ts';
import { escarp } from '../conformance/source-package.ts';

const caseOf = (source) => ({ name: source, source, goal: 'script', options: {}, valid: true });

test("Babel's uncounted line is allowed, and the entry fails a run in which it does not occur", () => {
  const check = createBabelCheck(escarp);
  check.inspect(caseOf('a'), 'fixtures');
  assert.match(check.finish(true).failures[0], 'no longer occurs');
  check.inspect(caseOf('"a\\\u2028b"; c'), 'fixtures');
  assert.equal(check.finish(true).failures, []);
});

test('the entry excuses neither a wrong line of ours, nor one with another cause', () => {
  const applies = (source, actual) =>
    babelAllowances[0].applies({ key: 'line', actual, parent: { expected: { index: source.length } } }, caseOf(source));
  assert.ok(applies('"\\\u2028"', 2));
  assert.not.ok(applies('"\\\u2028"', 3));
  assert.not.ok(applies('"\\\n"', 2));
});

function languageResultOf(sources, babel = {}, complete = false) {
  const check = createBabelLanguageCheck({ ...escarp, babel: { ...escarp.babel, ...babel } });
  for (const source of sources)
    check.inspect({ name: source, source, lang: 'ts', goal: 'module' }, 'language-fixtures');
  return check.finish(complete);
}

test('the check of the languages compares what both accept, and holds its misreadings to their use', () => {
  const sources = ['declare module "a" { import b from "b" }', 'let a: ;', 'enum A { ["b"] }'];
  const { failures, summary } = languageResultOf(sources, {}, true);
  assert.equal([summary.compared, summary.refusedByPeer, summary.unexplained], [1, 1, 0]);
  assert.is(failures.filter((failure) => failure.startsWith('no longer occurs')).length, 2);
  const misread = ['declare function f(): asserts\na', 'export default abstract\nclass A {}'];
  assert.equal(languageResultOf(misread, {}, true).failures, []);
});

test('it finds a wrong tree on each way, and a wrong verdict', () => {
  const { babel, parse } = escarp.babel;
  for (const [source, replaced, fault] of [
    ['let a: A', { parse: (_source, options) => parse('let a: B', options) }, /: parse\.program/],
    ['let a: any', { babel: { ...babel, TSAnyKeyword: babel.TSVoidKeyword } }, /: parseCustom\.program/],
    ['let a: A', { parse: (source) => parse(source) }, /throws/],
    ['let a: ;', { parse: () => parse('') }, /accepted/],
    ['let a: ;', { parse: () => parse('(') }, /expected expected-type/],
  ]) {
    assert.match(languageResultOf([source], replaced).failures.join(), fault);
  }
});

test.run();
