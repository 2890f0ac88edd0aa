import * as babel from '@babel/parser';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from '../../../parser/entries/babel/index.ts';
import { attempt } from '../../differential/languages/comparison.ts';
import { thrownBy } from '../estree/same.ts';
import { assertSameAsBabel } from './same-tree.ts';

// biome-ignore format: a table
const needs = [
  ['a = do {}', 'doExpressions'], ['a = async do {}', 'asyncDoExpressions'], ['a = throw b', 'throwExpressions'],
  ['a |> b', ['pipelineOperator', { proposal: 'minimal' }]], ['a::b', 'functionBind'], ['a(?)', 'partialApplication'],
  ['a = #[b]', 'recordAndTuple'], ['1m', 'decimal'], ['%a(b)', 'v8intrinsic'], ['a = module {}', 'moduleBlocks'],
  ['function* a() { b = function.sent }', 'functionSent'], ['export a from "b"', 'exportDefaultFrom'],
  ['export default from "a"', 'exportDefaultFrom'], ['class A { #b; c({ #b: d }) {} }', 'destructuringPrivate'],
  ['a?.b = c', ['optionalChainingAssign', { version: '2023-07' }]], ['let [void] = a', ['discardBinding', { syntaxType: 'void' }]],
  ['import module a from "b"', 'importReflection'], ['import "a" with type: "json"', ['moduleAttributes', { version: 'may-2020' }]],
];

function errorOf(source, plugins) {
  const error = thrownBy(() => parse(source, { sourceType: 'module', plugins }), source);
  assert.instance(error, SyntaxError);
  return error;
}

test('text that needs a plugin that Escarp lacks is an error that names it', () => {
  for (const [source, plugin] of needs) {
    const [name] = [plugin].flat();
    const plugins = name === 'asyncDoExpressions' ? ['doExpressions', plugin] : [plugin];
    assert.is(babel.parse(source, { sourceType: 'module', plugins }).type, 'File');
    const { message, missingPlugin } = errorOf(source, plugins);
    assert.match(message, `needs the '${name}' plugin, which Escarp lacks`);
    assert.is(missingPlugin, undefined);
    assert.equal(errorOf(source, []).missingPlugin, [name]);
  }
});

test('other text gets the tree that Babel gives with those plugins, or with unknown ones', () => {
  const source = `// @noflow\n// @flow\nimport a, { b } from "c"; import "d"; export * from "e"; export default new a<b>(c);
    export class F { g; #h; static; static i = a ? (b) : c }`;
  const lacking = needs.map(([, plugin]) => plugin).filter((plugin) => plugin[0] !== 'moduleAttributes');
  assertSameAsBabel(source, { sourceType: 'module', plugins: ['flow', 'unknown', 'toString', ...lacking] });
  assertSameAsBabel('a; // @flow\nb<c>(d) /*: e */', { plugins: ['flow'] });
  assertSameAsBabel('// @flow\nb<c>(d)');
});

test('Flow is an error that says so, never another tree', () => {
  for (const [source, plugins] of [
    ['// @flow\na<b>(c)', ['flow']],
    ['"use strict"; /* @flow strict */ a', ['flow']],
    ['let a: B', ['flow']],
    ['import typeof A from "b"', ['flow']],
    ['a = <B>(c) => d', ['flow', 'jsx']],
    ['function a(b /*: C */) {}', ['flow', 'flowComments']],
  ]) {
    assert.match(errorOf(source, plugins).message, /needs the 'flow(Comments)?' plugin, which Escarp lacks/);
  }
  assert.not.match(errorOf('let a, a', ['flow']).message, 'flow');
});

test('with all, only what Flow reads as type arguments is refused', () => {
  const options = { plugins: [['flow', { all: true }], 'jsx'] };
  for (const source of [
    'a<b>(c)',
    'a<b, c[d]>(e)',
    'a<b<c>>(d)',
    'new a.b<c>\nd',
    'a < b && c > (d)',
    'a < b; c > (d)',
    'f(a < b) > (c)',
    'a < b > c',
    '<a>(b)</a>',
    'if (a < b)\nreturn_ > c',
  ]) {
    const hasTypeArguments = JSON.stringify(babel.parse(source, options)).includes('TypeParameterInstantiation');
    if (hasTypeArguments) assert.match(attempt(() => parse(source, options)).message, "'flow' plugin", source);
    else assertSameAsBabel(source, options);
  }
});

test.run();
