/** The ways to use the package, each tried in a project that has installed it and holds the files of `consumer/`. */
import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { version } from '../../parser/version.ts';
import { projectRoot } from '../../scripts/build/entries.ts';
import { launchChromium } from '../support/chromium.ts';
import { run } from './command.ts';
import { checkBundledLicences, checkCommand } from './installed-command.ts';

export type Usages = Record<string, (project: string) => void | Promise<void>>;

function checkScenario(printed: string): void {
  assert.deepEqual(JSON.parse(printed), {
    version,
    roots: ['Module', 'Program', 'Program', 'File', 'Module'],
    typed: 'TSTypeAliasDeclaration',
    imported: 'ImportExpression',
    tokens: 3,
    stripped: ['let a    = 1; a          + 1', 2],
    diagnostics: [1, 0, 1, 0],
    oneErrorClass: Array(7).fill(true),
  });
}

function checkNoDependency(project: string): void {
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['escarp']);
}

/** An entry that needs an optional peer says which package it lacks. */
function checkMissingPeer(project: string): void {
  const peers = { 'typescript-eslint': /@typescript-eslint\/scope-manager/, codemirror: /@codemirror\// };
  for (const [entry, peer] of Object.entries(peers)) {
    const script = `import('escarp/${entry}').catch((error) => console.log(error.message))`;
    assert.match(run(project, [process.execPath, '--eval', script]), peer);
  }
}

async function checkInChromium(project: string): Promise<void> {
  const entryPoints = [join(project, 'import.mjs')];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, minify: true, platform: 'browser', write: false });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const [printed] = await Promise.all([page.waitForEvent('console'), page.evaluate(outputFiles[0].text)]);
    checkScenario(printed.text());
  } finally {
    await browser.close();
  }
}

/** Compiles a file as an ES module and as CommonJS, with both compilers, and checks the package's declarations too. */
export function checkTypes(project: string, name: string, more: object = {}): void {
  const files = [`${name}.mts`, `${name}.cts`];
  for (const file of files) copyFileSync(join(project, `${name}.ts`), join(project, file));
  const resolutions = [
    { files, module: 'node16', moduleResolution: 'node16' },
    { files: [`${name}.ts`], module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true },
  ];
  for (const { files, ...resolution } of resolutions) {
    const compilerOptions = { ...resolution, strict: true, noEmit: true, target: 'es2022', lib: ['es2022'], types: [] };
    writeFileSync(
      join(project, 'tsconfig.json'),
      JSON.stringify({ files, compilerOptions: { ...compilerOptions, ...more } }),
    );
    for (const compiler of ['typescript5', 'typescript7']) {
      run(project, [process.execPath, join(projectRoot, 'node_modules', compiler, 'bin/tsc')]);
    }
  }
}

function checkTypesWithPeers(project: string): void {
  for (const name of ['@types/estree', '@babel/types']) {
    cpSync(join(projectRoot, 'node_modules', name), join(project, 'node_modules', name), { recursive: true });
  }
  checkTypes(project, 'types');
  checkTypes(project, 'peer-types');
}

/** Links stand in for an install, since `npm run check-vite` does a real one. */
function checkCodeMirror(project: string): void {
  symlinkSync(join(projectRoot, 'node_modules/@codemirror'), join(project, 'node_modules/@codemirror'), 'junction');
  for (const how of ['import', 'require']) {
    assert.equal(run(project, [process.execPath, 'editor.cjs', how]).trim(), 'b; let b: A;');
  }
  checkTypes(project, 'editor-types', { lib: ['es2022', 'dom'] });
}

/** In order: the last two add packages to the project. */
export const usages: Usages = {
  'no dependency': checkNoDependency,
  'no optional peer': checkMissingPeer,
  import: (project) => checkScenario(run(project, [process.execPath, 'import.mjs'])),
  require: (project) => checkScenario(run(project, [process.execPath, 'require.cjs'])),
  command: checkCommand,
  "the licences of the command's libraries": checkBundledLicences,
  Chromium: checkInChromium,
  TypeScript: (project) => checkTypes(project, 'types'),
  'TypeScript with @types/estree and @babel/types': checkTypesWithPeers,
  CodeMirror: checkCodeMirror,
};
