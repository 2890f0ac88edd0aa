/** `npm run check-vite`: the manual's set-up of CodeMirror, in a new Vite project that installs the packed package. */
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { version } from '../../../parser/version.ts';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { run } from '../../package/command.ts';
import { editorSetup } from '../../package/editor-examples.ts';
import { paste, source } from '../../playground/tests/actions.ts';
import { launchChromium } from '../../support/chromium.ts';

interface Server {
  resolvedUrls: { local: string[] };
  close(): Promise<void>;
}

/** The little of Vite's API that is used here. Its own types are not installed with the project. */
interface Vite {
  build(config: object): Promise<unknown>;
  preview(config: object): Promise<Server>;
  createServer(config: object): Promise<{ listen(): Promise<Server> }>;
}

function install(project: string): void {
  for (const file of ['package.json', 'package-lock.json', 'index.html']) {
    copyFileSync(new URL(file, import.meta.url), join(project, file));
  }
  writeFileSync(join(project, 'main.js'), editorSetup());
  run(projectRoot, ['npm', 'pack', '--pack-destination', project]);
  run(project, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `./escarp-${version}.tgz`]);
}

async function tryEditor(browser: Browser, server: Server): Promise<void> {
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await paste(page, "import { Card, spare } from 'ui';\nlet a: A = <Card>{window.b + typo}</Card>;\nbreak;\n");
    await page.locator('.cm-lintRange-error', { hasText: 'break' }).waitFor();
    assert.deepEqual(await page.locator('.cm-lintRange-warning').allTextContents(), ['typo']);
    assert.deepEqual(await page.locator('.cm-escarp-unused').allTextContents(), ['spare', 'a']);
    await page.keyboard.type('Car');
    await page.getByRole('option', { name: /^Card\s*import$/ }).click();
    await page.keyboard.press('F2');
    await page.keyboard.type('Tile\n');
    assert.match(await source(page), /^import \{ Card as Tile, .*\n.*<Tile>.*<\/Tile>;\nbreak;\nTile$/);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
    await server.close();
  }
}

const project: string = mkdtempSync(join(tmpdir(), 'escarp-vite-'));
const browser: Browser = await launchChromium();
try {
  install(project);
  const vite: Vite = await import(pathToFileURL(createRequire(join(project, 'main.js')).resolve('vite')).href);
  const config = { root: project, logLevel: 'error', server: { host: '127.0.0.1', port: 0 }, preview: { port: 0 } };
  await tryEditor(browser, await (await vite.createServer(config)).listen());
  console.log("ok    Vite's development server");
  await vite.build(config);
  await tryEditor(browser, await vite.preview(config));
  console.log("ok    Vite's build\n\n2 passed, 0 failed");
} finally {
  await browser.close();
  rmSync(project, { recursive: true, force: true });
}
