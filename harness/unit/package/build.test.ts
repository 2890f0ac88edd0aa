import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { version } from '../../../parser/version.ts';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { withPureValues } from '../../../scripts/build/side-effects.ts';
import { userProject } from './installed.ts';

const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
const installedAt = async (path) => join(await userProject(), 'node_modules/escarp', path);

async function bundle(contents) {
  const stdin = { contents, resolveDir: await userProject() };
  return build({ stdin, bundle: true, format: 'esm', write: false, metafile: true, sourcemap: 'inline' });
}

/** The source files with code in a user's bundle: its source map leads to the build, whose comments name them. */
async function sourcesBundled(contents) {
  const [code, encoded] = (await bundle(contents)).outputFiles[0].text.split(/\/\/# sourceMappingURL=.*base64,/);
  const payload = JSON.parse(Buffer.from(encoded, 'base64').toString());
  const owners = payload.sourcesContent.map((text) => {
    let owner = '';
    return text.split('\n').map((line) => {
      if (line.startsWith('// parser/')) owner = line.slice('// '.length);
      return line.includes('$exported') ? '' : owner;
    });
  });
  const map = new SourceMap(payload);
  const entries = code.split('\n').map((line, index) => map.findEntry(index, line.length));
  const found = entries.map((entry) => owners[payload.sources.indexOf(entry.originalSource)]?.[entry.originalLine]);
  return [...new Set(found)].filter(Boolean);
}

const isAboveGrammar = (file) => /^parser\/(incremental|trees|cli)\//.test(file);

test('version is the one in package.json', () => {
  assert.is(version, manifest.version);
});

test('the package has no run-time dependency', () => {
  assert.equal(
    Object.keys(manifest).filter((key) => /dependencies$/i.test(key)),
    ['peerDependencies', 'devDependencies'],
  );
  for (const name of Object.keys(manifest.peerDependencies)) assert.ok(manifest.peerDependenciesMeta[name].optional);
});

test('every file that package.json names is built', async () => {
  const named = JSON.stringify(manifest).match(/dist\/[^"]+/g);
  assert.ok(named.length >= 17);
  for (const path of named) assert.ok(existsSync(await installedAt(path)), path);
});

test('importing escarp reads its entry and one shared file, without the formats', async () => {
  const files = Object.keys((await bundle("export * from 'escarp'")).metafile.inputs).filter(
    (file) => file !== '<stdin>',
  );
  assert.is(files.length, 2);
  for (const file of files) assert.not.match(readFileSync(file, 'utf8'), /^\/\/ parser\/(cli|trees\/(?!dictionary))/m);
});

test("a format's entry reads its own grammar and the shared files, and chooses no builder at run time", async () => {
  const others = { acorn: ['acorn-core'], estree: ['acorn-core', 'acorn', 'typescript-estree'] };
  for (const format of ['acorn', 'estree', 'babel', 'babel8', 'eslint']) {
    const { inputs } = (await bundle(`export * from 'escarp/${format}'`)).metafile;
    assert.equal(
      Object.keys(inputs)
        .map((file) => basename(file))
        .sort(),
      ['<stdin>', ...[format, 'parse-error', ...(others[format] ?? [])].map((name) => `${name}.js`)].sort(),
    );
    const code = readFileSync(await installedAt(`dist/${others[format]?.[0] ?? format}.js`), 'utf8');
    assert.match(code, '// parser/grammar/program.ts');
    assert.not.match(code, /^\/\/ parser\/(grammar\/generated|ast\/generated\/factories|recovery|incremental)/m);
  }
});

test('the extension for CodeMirror takes its parser from escarp/typescript, and copies only the rule for tags', async () => {
  for (const ending of ['js', 'cjs']) {
    const code = readFileSync(await installedAt(`dist/codemirror.${ending}`), 'utf8');
    assert.match(code, `"./typescript.${ending}"`);
    const others = new Set(code.match(/(?<=^\/\/ parser\/)(?!entries\/(codemirror|shared)\/).*/gm));
    assert.equal([...others], ['analysis/tags.ts']);
  }
});

test('an entry that reads only JSX has none of the grammar of types', async () => {
  for (const format of ['acorn-core', 'eslint']) {
    assert.not.match(readFileSync(await installedAt(`dist/${format}.js`), 'utf8'), '// parser/grammar/typescript/');
  }
});

test('a bundle of parseScript leaves out the updater and the formats', async () => {
  const sources = await sourcesBundled("export { parseScript } from 'escarp'");
  assert.ok(sources.includes('parser/grammar/program.ts'));
  assert.equal(sources.filter(isAboveGrammar), []);
  assert.ok((await sourcesBundled("export { update } from 'escarp'")).some(isAboveGrammar));
});

test('a bundle of what does not parse has no grammar, and none of its tables', async () => {
  for (const [entry, name] of [
    ['', 'walk'],
    ['/typescript', 'nodesAt'],
    ['/acorn', 'getLineInfo'],
    ['/estree', 'visitorKeys'],
    ['/eslint', 'VisitorKeys'],
  ]) {
    const sources = await sourcesBundled(`export { ${name} } from 'escarp${entry}'`);
    assert.ok(sources.length > 0);
    assert.equal(
      sources.filter((file) => /^parser\/(lexer|regexp|grammar\/(?!options)|diagnostics)/.test(file)),
      [],
      name,
    );
  }
});

test('the build refuses a statement that would run on import', () => {
  assert.throws(() => withPureValues('const a = [];\na.push(1);'), /would run on import.*a\.push/);
  const marked = withPureValues('const a = [1, { b: -2 }];\nconst c = { ...a };');
  assert.is(marked, 'const a = [1, { b: -2 }];\nconst c = /* @__PURE__ */ (() => ({ ...a }))();');
  assert.is(new Function(`${withPureValues('const A = class { static {} };')} return A.name;`)(), 'A');
});

test('a bundle of one export of a Babel entry leaves out the others', async () => {
  for (const entry of ['babel', 'babel8']) {
    const sources = await sourcesBundled(`export { tokTypes } from 'escarp/${entry}'`);
    assert.ok(sources.includes('parser/trees/tokens/babel-types.ts'));
    // Only `parse` reaches the first, and only the namespace of the builders the second.
    for (const source of ['parser/entries/babel/parse.ts', 'parser/trees/babel/file.ts'])
      assert.not.ok(sources.includes(source), source);
    assert.not.ok(
      (await sourcesBundled(`export { parse } from 'escarp/${entry}'`)).includes('parser/entries/babel/dictionary.ts'),
    );
  }
});

test('const enums are inlined', async () => {
  const dist = await installedAt('dist');
  for (const file of readdirSync(dist).filter((name) => name.endsWith('js'))) {
    assert.equal(readFileSync(join(dist, file), 'utf8').match(/\b(Token|Context)\d*\.[A-Z]\w+/g), null, file);
  }
});

for (const file of ['import.mjs', 'require.cjs']) {
  test(`all sub-paths throw one ParseError class, in ${file}`, async () => {
    const project = await userProject();
    cpSync(join(projectRoot, 'harness/package/consumer'), join(project, 'consumer'), { recursive: true });
    const printed = execFileSync(process.execPath, [join(project, 'consumer', file)], { encoding: 'utf8' });
    assert.equal(JSON.parse(printed).oneErrorClass, Array(7).fill(true));
  });
}

test.run();
