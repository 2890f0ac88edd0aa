import assert from 'node:assert/strict';
import { markup } from '../../unit/report/sample.ts';
import { layoutTests, type PageTests } from './visit.ts';

export const anyReportTests: PageTests = {
  ...layoutTests,

  async 'is one file, with a summary and charts'(page) {
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.reload();
    assert.deepEqual(requests, [page.url()]);
    assert.match(await page.locator('.summary').innerText(), /scenarios right\D+[\d,]+ of [\d,]+/);
    assert.equal(await page.locator('svg:has(.own)').count(), 4);
    assert.doesNotMatch(
      (await page.locator('td:not(.words), svg, .summary').allTextContents()).join(),
      /NaN|undefined|∞/,
    );
  },

  async 'shows a loss on the first screen of a phone, and no win or loss out of sight'(page) {
    await page.setViewportSize({ width: 390, height: 700 });
    const loss = await page.locator('.summary .bad').first().boundingBox();
    assert.ok(loss && loss.y + loss.height < 700, JSON.stringify(loss));
    await page.locator('details').evaluateAll((all) => {
      for (const each of all) each.setAttribute('open', '');
    });
    const cutOff = await page
      .locator('td:not(.words)', { hasText: /× (faster|slower|smaller|larger)/ })
      .evaluateAll((all) =>
        all.filter((each) => each.getBoundingClientRect().right > 390).map((each) => each.textContent),
      );
    assert.deepEqual(cutOff, []);
  },

  async 'says so where a table has columns out of sight'(page) {
    for (const hasText of [/^Fixtures and real files$/, /^speed$/i]) await page.locator('summary', { hasText }).click();
    assert.equal(await page.locator('.hint:visible').count(), 0);
    await page.setViewportSize({ width: 390, height: 700 });
    await page.locator('.chapter .hint:visible').first().waitFor();
    assert.equal(await page.locator('.summary .hint:visible, .table:has(.stacks) .hint:visible').count(), 0);
  },

  async 'opens on the summary, and keeps every other table closed until it is asked for'(page) {
    const tops = await page
      .locator('.summary table:visible')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
    assert.equal(tops.length, await page.locator('table:visible').count());
    assert.ok(Math.max(...tops) < (page.viewportSize()?.height ?? 0) / 2, String(tops));
    await page.locator('summary', { hasText: /^Fuzzing$/ }).click();
    assert.equal(await page.locator('table:visible').count(), tops.length + 1);
  },
};

/** For a copy of the reports without the playground, as in a fresh clone. */
export const freshCloneTests: PageTests = {
  async 'says how to start the playground'(page) {
    // The browser logs the style sheet that it did not find.
    page.removeAllListeners('console');
    const address = page.url();
    await page.getByRole('link', { name: 'Open the playground' }).click();
    await page.waitForURL(/playground\.html$/);
    assert.match(await page.locator('main').innerText(), /not built yet[\s\S]*npm ci && npm run playground/);
    await page.getByRole('link', { name: 'Back to the reports' }).click();
    await page.waitForURL(address);
  },
};

export const sampleReportTests: PageTests = {
  async 'filters a table by every word, in any case'(page) {
    const table = page.locator('.table', { hasText: 'By feature' });
    await page.locator('summary', { hasText: /^test262$/ }).click();
    await table.locator('summary').click();
    for (const [words, rows] of [
      ['FEATURE-1', 11],
      ['feature -17', 1],
      ['(', 0],
      ['', 21],
    ] as const) {
      await table.getByRole('searchbox').fill(words);
      assert.equal(await table.locator('tbody tr:visible').count(), rows);
      assert.equal(await table.locator('output').innerText(), `${rows} of 21 rows`);
    }
  },

  async 'shows markup in a result as text'(page) {
    const reason = page.locator('.table', { hasText: 'Allowed differences' }).locator('td').nth(1);
    assert.equal(await reason.textContent(), markup.replaceAll('`', ''));
    assert.equal(await page.locator('img, td b').count(), 0);
  },

  async 'draws bars in proportion to their figures'(page) {
    const bars = page.locator('svg', { hasText: 'Speed of parsers' }).locator('rect:not(.page)');
    const [escarp, acorn] = await bars.evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().width));
    assert.equal((escarp / acorn).toFixed(1), '4.0');
  },

  async 'leads to the playground and back'(page) {
    const address = page.url();
    await page.getByRole('link', { name: 'Open the playground' }).click();
    await page.getByRole('treeitem').first().waitFor();
    await page.getByRole('link', { name: 'Reports' }).click();
    await page.waitForURL(address);
  },
};
