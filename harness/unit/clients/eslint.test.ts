import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { folderOf, majors, pinsOf } from '../../clients/eslint/client.ts';
import { compareLinting } from '../../clients/eslint/comparison.ts';
import { select } from '../../clients/eslint/texts.ts';
import { lintSetupIn } from '../../package/lint-setup.ts';
import { lintPackages } from '../../package/linting.ts';

const fix = { range: [0, 1], text: 'b' };
const message = { ruleId: 'rule', line: 1, column: 2, message: 'No.', fix, suggestions: [{ desc: 'Do.', fix }] };
const fatal = { ruleId: null, fatal: true, line: 1, column: 1, message: 'Parsing error' };

/** Each side is a list of messages, or an error to throw. */
function compare(actual, expected, mayBeInvalid = false) {
  const lint = (outcome) => () => (outcome instanceof Error ? Promise.reject(outcome) : Promise.resolve(outcome));
  const texts = [{ name: 'a.ts', source: 'a', lang: 'ts' }];
  return compareLinting({ actual: lint(actual), expected: lint(expected) }, texts, mayBeInvalid);
}

test('equal messages pass, and are counted', async () => {
  const counts = { compared: 1, refusedByPeer: 0, ruleCrashes: 0, messages: 2, fixes: 2, suggestions: 2, rules: 1 };
  assert.equal(await compare([message, message], [message, message]), { ...counts, failures: [] });
});

for (const [what, actual, expected, failure] of [
  ['a missing message', [], [message], /^a\.ts: rule at 1:2/],
  ['a further message', [message], [], /^a\.ts: rule at 1:2/],
  ['another fix', [{ ...message, fix: { ...fix, text: 'c' } }], [message], /fix\.text/],
  ['another suggestion', [{ ...message, suggestions: [] }], [message], /suggestions\.length/],
  ["Escarp's refusal", [fatal], [], /Escarp refuses/],
  ["the peer's refusal of a real file", [fatal], [fatal], /the peer refuses/],
  ['a crash with Escarp', new Error('a'), [], /only with Escarp/],
  ['a crash with the peer', [], new Error('a'), /only with the peer/],
  ['a setup that always crashes', new Error('a'), new Error('a'), /most texts/],
]) {
  test(`${what} fails`, async () => assert.match((await compare(actual, expected)).failures[0], failure));
}

test('the peer may refuse a fixture', async () => {
  const { failures, refusedByPeer } = await compare([], [fatal], true);
  assert.equal([failures, refusedByPeer], [[], 1]);
});

test('a share is taken of what the filter leaves', () => {
  const texts = ['a1', 'b', 'a2', 'a3'].map((name) => ({ name }));
  assert.equal(select(texts, { share: 2, filter: 'a' }), [{ name: 'a1' }, { name: 'a3' }]);
});

test('each client has its ESLint, the typescript-eslint of the other checks, and no address in its lock file', () => {
  const { devDependencies } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  for (const major of majors) {
    assert.ok(pinsOf(major).eslint.startsWith(`${major}.`));
    assert.is(pinsOf(major)['typescript-eslint'], devDependencies['@typescript-eslint/parser']);
    assert.not.match(readFileSync(join(folderOf(major), 'package-lock.json'), 'utf8'), '"resolved"');
  }
});

test('the setup for linting is read from its own section of the README', () => {
  const config = '// eslint.config.mjs\nexport default [];\n';
  const blocks = `\`\`\`sh\nnpm install --save-dev a b\n\`\`\`\n\n\`\`\`js\n${config}\`\`\`\n`;
  const setup = { packages: ['a', 'b'], configName: 'eslint.config.mjs', config };
  assert.equal(lintSetupIn(`\`\`\`js\nother;\n\`\`\`\n## Linting TypeScript\n\n${blocks}`), setup);
  assert.throws(() => lintSetupIn(`## Linting TypeScript\n\n## Other\n${blocks}`), /lacks/);
});

test('each package that the README names for linting has one pinned version', () => {
  for (const specifier of lintPackages()) assert.match(specifier, /^@?[^@]+@\d+\.\d+\.\d+$/);
});

test.run();
