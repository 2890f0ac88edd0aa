import * as babel from '@babel/parser';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/babel/index.ts';
import { withTypeNames } from '../../differential/peer-api/variant.ts';
import { thrownBy } from '../estree/same.ts';
import { assertSameAsBabel, assertSameTree } from './same-tree.ts';

const options = { sourceType: 'module', plugins: ['placeholders'] };

test('a placeholder is what its place expects, as in Babel', () => {
  for (const source of [
    '%%a%%',
    '%%a%%; /* b */ %%c%%\n%%d%%',
    '(%%a%%); %%b%%.%%c%%[%%d%%](%%e%%, ...%%f%%); %%g%%?.%%h%%',
    '%%a%% === null || %%b%% === void 0; c % d; e %= %%f%% % %%g%%',
    'var %%a%% = %%b%%; let [%%c%%, %%d%% = %%e%%, ...%%f%%] = 1, { %%g%%: %%h%%, [%%i%%]: j } = 2',
    '%%a%% = 1; %%b%% += 1; %%c%%++; [%%d%%] = 1; ({ a: %%e%% } = 1); for (%%f%% of %%g%%) %%h%%',
    '({ %%a%%: %%b%%, %%c%%() {}, get %%d%%() {}, [%%e%%]: 1 })',
    'function %%a%%(%%b%%, %%c%% = 1) %%d%%',
    '(%%a%%) => %%b%%; (function () { return%%c%%; }); typeof%%d%%',
    'class %%a%% extends %%b%% { %%c%%() %%d%% }',
    'class A %%b%%',
    'class A extends B %%c%%',
    'if (%%a%%) %%b%%; else %%c%%;',
    'try %%a%% catch (%%b%%) %%c%% finally %%d%%',
    '%%a%%: for (;;) break %%a%%',
    'let %%a%% = 1; let %%a%% = 2; export { %%b%% }',
    'import %%a%%, { %%b%% as %%c%% } from %%d%%; import * as %%e%% from "f"',
    '"%%a%%"; `%%b%%${%%c%%}`; /%%d%%/ // %%e%%',
  ]) {
    assertSameAsBabel(source, options);
  }
  assertSameAsBabel('let %%a%%: %%B%% = %%c%% as D', { plugins: ['typescript', 'placeholders'] });
  assertSameTree(escarp.parseExpression('%%a%%', options), babel.parseExpression('%%a%%', options));
});

test('a placeholder is three tokens', () => {
  const tokensOf = ({ parse, tokTypes }) =>
    withTypeNames(parse('%%a%% + 1', { ...options, tokens: true }).tokens, tokTypes);
  assertSameTree(tokensOf(escarp), tokensOf(babel));
});

test('what is no placeholder, or stands where none can, is an error', () => {
  for (const source of [
    '%%a',
    '%% a%%',
    '%%a%',
    '%%1%%',
    'switch (a) %%b%%',
    'import "a" with %%b%%',
    'let a; let a; %%b%%',
  ]) {
    assert.instance(
      thrownBy(() => babel.parse(source, options), source),
      SyntaxError,
    );
    assert.instance(
      thrownBy(() => escarp.parse(source, options), source),
      SyntaxError,
    );
  }
  assert.equal(thrownBy(() => escarp.parse('%%a%%')).missingPlugin, ['placeholders']);
});

test.run();
