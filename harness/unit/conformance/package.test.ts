/** The checks must examine the package that they are given, and no other. */
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { checkLoaders } from '../../conformance/checks.ts';
import { escarp } from './source-package.ts';

async function failuresOf(name, changes, source = 'ab;', options = {}) {
  const changed = Object.entries(escarp).map(([entry, exports]) => [entry, { ...exports, ...changes[entry] }]);
  const check = await checkLoaders[name](Object.fromEntries(changed));
  check.inspect({ name: 'case', source, goal: 'script', options, valid: true }, 'fixtures');
  return check.finish(false).failures;
}

test('of the source, conformance loads only the node tables', () => {
  const { metafile } = buildSync({
    absWorkingDir: projectRoot,
    entryPoints: ['main', 'check-job', 'built-package'].map((name) => `harness/conformance/${name}.ts`),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  assert.equal(
    Object.keys(metafile.inputs).filter(
      (file) => file.startsWith('parser/') && !/^parser\/ast\/[\w-]*table\.ts$/.test(file),
    ),
    [],
  );
});

const shifted =
  (run) =>
  (source, ...rest) =>
    run(` ${source.slice(0, -1)}`, ...rest);
const { core, estree, babel, eslint } = escarp;
const shiftedIfPlain = (source, options) =>
  (options.ranges || options.preserveParens ? estree.parse : shifted(estree.parse))(source, options);
const wrongConvert = {
  core: { convert: (tree, dictionary, source) => core.convert({ ...tree, leafs: [] }, dictionary, source) },
};

for (const [name, what, changes, failure] of [
  ['verdicts', 'parseScript', { core: { parseScript: () => core.parseScript('(') } }, /refused/],
  ['tree', 'parseScript', { core: { parseScript: shifted(core.parseScript) } }, /on tokens/],
  ['recovery', 'recovery', { core: { recovery: shifted(core.recovery) } }, /does not span/],
  ['as-javascript', 'parseScript', { languages: { parseScript: shifted(core.parseScript) } }, /as js:/],
  ['espree', 'parse', { eslint: { parse: shifted(eslint.parse) } }, /expected/],
  ['acorn', 'parse', { estree: { parse: shifted(estree.parse) } }, /case: tree\./],
  ['acorn', 'parse without options', { estree: { parse: shiftedIfPlain } }, /case: parse\./],
  [
    'acorn',
    'dictionary',
    { estree: { estree: { ...estree.estree, IdentifierReference: undefined } } },
    /case: parseCustom\./,
  ],
  ['acorn', 'convert', wrongConvert, /case: convert\./],
  ['babel', 'parse', { babel: { parse: shifted(babel.parse) } }, /case: parse\./],
  [
    'babel',
    'parseCustomScript',
    { core: { parseCustomScript: shifted(core.parseCustomScript) } },
    /case: parseCustom\./,
  ],
  ['babel', 'convert', wrongConvert, /case: convert\./],
]) {
  test(`the ${name} check notices a wrong ${what}`, async () => {
    assert.equal(await failuresOf(name, {}), []);
    assert.match((await failuresOf(name, changes))[0] ?? 'no failure', failure);
  });
}

test('an entry that throws does not make its case pass for a proposal', async () => {
  const parse = () => assert.unreachable('broken');
  for (const name of ['acorn', 'espree']) {
    const changes = { estree: { parse }, eslint: { parse } };
    assert.match((await failuresOf(name, changes, 'ab;', { next: true }))[0] ?? 'no failure', /Escarp throws/);
    assert.equal(await failuresOf(name, changes, '@a class B {}', { next: true }), []);
  }
});

test('the tree check finds the tokens of HTML-like comments, with and without Annex B', async () => {
  for (const disableWebCompat of [false, true]) {
    assert.equal(await failuresOf('tree', {}, 'a<!--b', { disableWebCompat }), []);
  }
});

test.run();
