/** The parser of TypeScript 7.1 as a witness. It runs in a process of its own, so it gets all texts at once. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { API, ModuleKind } from 'typescript7/sync';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { latestGroups } from '../../../corpora/fixtures/languages/latest.ts';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { parseModule } from '../../../parser/entries/typescript/index.ts';

/** The codes of each text's errors, from the parser and from the checker. */
function errorsOf(sources) {
  const folder = mkdtempSync(join(tmpdir(), 'escarp-witness-'));
  const api = new API({ cwd: folder });
  try {
    const paths = sources.map((_, index) => join(folder, `${index}.ts`));
    for (const [index, path] of paths.entries()) writeFileSync(path, sources[index]);
    const program = api.createProgram(paths, { module: ModuleKind.Preserve, noLib: true, noResolve: true, types: [] });
    const all = [program.getSyntacticDiagnostics(), program.getSemanticDiagnostics()];
    return paths.map((path) =>
      all.map((list) =>
        list.filter(({ fileName = '' }) => basename(fileName) === basename(path)).map(({ code }) => code),
      ),
    );
  } finally {
    api.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The grammar of a module's attributes and of source phase imports, a repeated key, and a missing `(`. */
const grammarCodes = [1005, 1552, 1553, 1554, 1555, 1556, 1558, 2300, 18111, 18112, 18114];

test('TypeScript 7.1 gives each fixture of its new syntax the same verdict', () => {
  const fixtures = languageFixtures.filter(
    ({ name, lang }) => lang === 'ts' && latestGroups.some(({ rule }) => name.startsWith(rule)),
  );
  const wrong = errorsOf(fixtures.map(({ source }) => source)).flatMap(([parser, checker], index) => {
    const { valid, source } = fixtures[index];
    // The fixtures share a program, in which valid ones may clash.
    const isRefused = parser.length > 0 || (!valid && checker.some((code) => grammarCodes.includes(code)));
    return isRefused === valid ? [source] : [];
  });
  assert.ok(fixtures.length > 50);
  assert.equal(wrong, []);
});

// These are no fixtures, as the peers that analyse imports misread them, and TypeScript 6.0 cannot judge that.
test('a source phase import may be named `from`, and stand in an ambient module', () => {
  const sources = ['import source from from "a";', 'declare module "a" { import source b from "b"; }'];
  assert.equal(
    errorsOf(sources).flatMap(([parser]) => parser),
    [],
  );
  const [named, ambient] = sources.map((source) => parseModule(source).leafs[0]);
  assert.equal([named.phase, ambient.body.leafs[0].phase], ['source', 'source']);
});

test.run();
