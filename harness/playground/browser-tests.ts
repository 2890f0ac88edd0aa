/** Tests the report page and the playground in Chromium: the one on the PATH, or the one that `CHROMIUM` names. */
import { existsSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { type Browser, chromium } from 'playwright-core';
import { projectRoot } from '../../scripts/build/entries.ts';
import { writeReports } from '../report/publish.ts';
import { peerRun, writeSample } from '../unit/report/sample.ts';
import { playgroundBundle } from './bundle.ts';
import { playgroundTests } from './tests/playground.ts';
import { anyReportTests, freshCloneTests, sampleReportTests } from './tests/report.ts';
import { type PageTests, visit } from './tests/visit.ts';

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((path) => existsSync(path));
  if (found) return found;
  console.error(
    'Chromium was not found. Install it (on Debian: apt-get install chromium), or set CHROMIUM to its path.',
  );
  return process.exit(2);
}

const filter: string = process.argv[2] ?? '';
const browser: Browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
});
const sample: ReturnType<typeof writeSample> = writeSample();
let passed: number = 0;
let failed: number = 0;

async function run(group: string, file: string, tests: PageTests): Promise<void> {
  for (const [title, test] of Object.entries(tests)) {
    const name = `${group}: ${title}`;
    if (!name.includes(filter)) continue;
    try {
      await visit(browser, pathToFileURL(file).href, test);
      console.log(`ok    ${name}`);
      passed++;
    } catch (error) {
      console.log(`FAIL  ${name}\n${(error as Error).stack}`);
      failed++;
    }
  }
}

try {
  await writeReports(sample, { loadPeers: async () => peerRun });
  await run('fresh clone', join(sample.reports, 'index.html'), freshCloneTests);
  await build(playgroundBundle(join(sample.reports, 'playground')));
  await run('sample report', join(sample.reports, 'index.html'), { ...anyReportTests, ...sampleReportTests });
  await run('published report', join(projectRoot, 'reports', 'index.html'), anyReportTests);
  await run('playground', join(sample.reports, 'playground', 'index.html'), playgroundTests);
} finally {
  await browser.close();
  rmSync(sample.root, { recursive: true });
}
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
