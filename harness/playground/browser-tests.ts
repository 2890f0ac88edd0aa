/** Tests the report page and the playground in Chromium. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { projectRoot } from '../../scripts/build/entries.ts';
import { writeReports } from '../report/publish.ts';
import { launchChromium } from '../support/chromium.ts';
import { peerRun, writeSample } from '../unit/report/sample.ts';
import { playgroundBundle } from './bundle.ts';
import { playgroundTests } from './tests/playground.ts';
import { anyReportTests, freshCloneTests, sampleReportTests } from './tests/report.ts';
import { type PageTests, visit } from './tests/visit.ts';

const filter: string = process.argv[2] ?? '';
const browser: Browser = await launchChromium();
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
