import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSettings } from '../../bench/arguments.ts';
import { Run } from '../../bench/run.ts';
import { Typist } from '../../bench/workloads.ts';
import { applyEdit } from '../../fuzz/chain.ts';

test('the workloads stay on their places as the text grows', () => {
  let text = '"use strict";\nfunction f(a) {\n  if (a) { g(a.b); }\n}\nf(c);\n';
  const typist = new Typist({ text, goal: 'script' }, 1);
  const read = (source) => parse(source, { ecmaVersion: 'latest' });
  for (let round = 0; round < 3; round++) {
    for (const workload of ['name', 'statement']) text = typist.type(workload, 4).reduce(applyEdit, text);
  }
  assert.is(
    text
      .match(/\b[abcfg]Q+\b/g)
      .join('')
      .replace(/[^Q]/g, '').length,
    12,
  );
  assert.is(text.match(/let q\$\d+ = f\(a, "b"\);/g).length, 12);
  assert.is(read(text).body[0].directive, 'use strict');

  for (const brace of typist.type('brace', 5)) assert.throws(() => read(applyEdit(text, brace)));
});

test('only a run of all files and parsers is complete', () => {
  const complete = (...args) => new Run(readSettings(args)).complete;
  assert.is(complete(), true);
  assert.is(complete('--only', 'speed', '--rounds', '9'), true);
  for (const args of [['--quick'], ['--files', 'lodash.js'], ['--parsers', 'escarp']])
    assert.is(complete(...args), false);
});

test('--files chooses among projects and bundles alike', () => {
  const inputs = (...args) => {
    const { projects, files } = new Run(readSettings(args));
    return [projects, files].map((list) => list.map(({ name }) => name));
  };
  assert.equal(inputs()[0], ['three/src', 'lodash-es', 'eslint/lib']);
  assert.equal(inputs('--files', 'lodash.js'), [[], ['lodash.js']]);
  assert.equal(inputs('--files', 'lodash-es'), [['lodash-es'], []]);
});

test('Node 24 is locked at its pinned version, without an address', () => {
  const read = (name) => readFileSync(new URL(`../../bench/node24/${name}.json`, import.meta.url), 'utf8');
  const { version } = JSON.parse(read('package-lock')).packages['node_modules/node'];
  assert.is(JSON.parse(read('package')).dependencies.node, version);
  assert.match(version, /^24\./);
  assert.not.match(read('package-lock'), '://');
});

test('wrong arguments are named', () => {
  assert.throws(() => readSettings(['--only', 'sped']), /'sped' is not one of speed/);
  assert.throws(() => readSettings(['--parsers', 'escarp,']), /--parsers: '' is not one of/);
  assert.throws(() => readSettings(['--files', 'missing.js']), /neither a file nor a name of the corpus/);
  assert.throws(() => readSettings(['--baseline', 'missing']), /--baseline: 'missing' has no index\.js/);
  assert.throws(() => readSettings(['--rounds', '0']), /--rounds takes a whole number from 1/);
});

test.run();
