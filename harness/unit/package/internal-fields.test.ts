import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { tokenizer, tokTypes } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { libraryEntries, projectRoot } from '../../../scripts/build/entries.ts';
import { internalFields } from '../../../scripts/build/internal-fields.ts';
import { userProject } from './installed.ts';
import { publicNames } from './public-names.ts';

const built = async (file) => readFileSync(join(await userProject(), 'node_modules/escarp/dist', file), 'utf8');
const listedAmong = (names) => internalFields.filter((name) => names.has(name));
const fieldsRead = (code) => new Set(code.match(/(?<=[^.]\.)\w+/g));

test('no shortened field is public', () => {
  const names = publicNames(libraryEntries.index);
  // Of a node, its `loc` and `meta`, an option, a change, a diagnostic, a root and a dictionary.
  const samples = 'leafs column newlineBeforeNextToken disableWebCompat newLength related mutualFlags IfStatement';
  for (const name of samples.split(' ')) assert.ok(names.has(name), name);
  assert.equal(listedAmong(names), []);
});

test("no shortened field is a built-in's", () => {
  const global = runInNewContext('globalThis');
  const results = [
    /(?<a>)/d.exec(''),
    [].values().next(),
    new Error(''),
    Object.getOwnPropertyDescriptor([], 'length'),
  ];
  const owners = Object.getOwnPropertyNames(global).flatMap((name) => [global[name], global[name]?.prototype]);
  const names = new Set([...owners, ...results].flatMap((owner) => Object.getOwnPropertyNames(owner ?? {})));
  assert.ok(names.has('lastIndexOf') && names.has('done'));
  assert.equal(listedAmong(names), []);
});

for (const file of ['index.js', 'index.cjs']) {
  test(`${file} names no shortened field, after a dot or in a string`, async () => {
    const tokens = [...tokenizer(await built(file), { ecmaVersion: 'latest', sourceType: 'module' })];
    const isKey = ({ type }, index) =>
      [tokTypes.string, tokTypes.template].includes(type) ||
      [tokTypes.dot, tokTypes.questionDot].includes(tokens[index - 1]?.type);
    const names = new Set(tokens.filter(isKey).map(({ value }) => value));
    assert.ok(names.has('start') && names.has('RootNode'));
    assert.equal(listedAmong(names), []);
  });
}

test('the file that escarp shares with other entries reads no shortened field', async () => {
  assert.equal(listedAmong(fieldsRead(await built('parse-error.js'))), []);
});

test('each shortened field exists', () => {
  const files = readdirSync(join(projectRoot, 'parser'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const words = new Set(files.flatMap((file) => readFileSync(join(projectRoot, 'parser', file), 'utf8').match(/\w+/g)));
  assert.equal(listedAmong(words), [...new Set(internalFields)]);
});

test('escarp and escarp/typescript, whose records differ, update the roots of each other', async () => {
  const dist = join(await userProject(), 'node_modules/escarp/dist');
  const entries = await Promise.all(
    ['index.js', 'typescript.js'].map((file) => import(pathToFileURL(join(dist, file)))),
  );
  const text = 'function f() { a; }\n'.repeat(40);
  for (const [maker, updater] of [entries, entries.toReversed()]) {
    const root = maker.recovery(text, 'a.js');
    const updated = updater.update(root, 'b;', 'a.js', { span: { start: 0, length: 0 }, newLength: 2 });
    assert.is(JSON.stringify(updated), JSON.stringify(updater.recovery(`b;${text}`, 'a.js')));
  }
});

test.run();
