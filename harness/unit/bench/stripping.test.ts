import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { commonFiles, findRefusals } from '../../bench/common-files.ts';
import { strippingPairs } from '../../bench/comparisons.ts';
import { strippers } from '../../bench/stripping-subjects.ts';

const setOf = (name, ...paths) => ({ name, files: paths.map((path) => ({ path, goal: 'module', lang: 'ts' })) });

test('each peer takes out the types, and leaves JSX, unused imports and new syntax', async () => {
  for (const [, peer] of strippingPairs) {
    const strip = await strippers[peer]();
    const squeezed = (text, lang) => strip(text, 'module', lang).code.replace(/\s/g, '');
    assert.is(squeezed('import a from "a"; let b: T = c?.d;', 'ts'), 'importafrom"a";letb=c?.d;', peer);
    assert.is(squeezed('let a: T = <b c={d as T} />;', 'tsx'), 'leta=<bc={d}/>;', peer);
  }
});

test('a file that one subject refuses is left out for all, and counted once', () => {
  const sets = [setOf('one', 'a', 'b', 'c', 'd'), setOf('two', 'e')];
  const common = commonFiles(sets, { amaro: ['b', 'e'], 'ts-blank-space': ['e'], sucrase: [] });
  assert.equal(common.sets, [setOf('one', 'a', 'c', 'd')]);
  assert.match(common.note, /^2 of 5 files are left out.*: amaro 2, ts-blank-space 1 and sucrase 0\.$/);
  assert.throws(() => commonFiles(sets, { amaro: ['a', 'b', 'c'] }), /3 of 5 files/);
});

test('a refusal is found whether the subject throws or calls back', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'escarp-bench-'));
  const [plain, withEnum] = [join(folder, 'a.ts'), join(folder, 'b.ts')];
  try {
    writeFileSync(plain, 'let a: T;');
    writeFileSync(withEnum, 'enum A { b }');
    const refusals = await findRefusals(['amaro', 'ts-blank-space', 'sucrase'], [setOf('one', withEnum, plain)]);
    assert.equal(refusals, { amaro: [withEnum], 'ts-blank-space': [withEnum], sucrase: [] });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.run();
