import assert from 'node:assert/strict';
import type { Browser, Page } from 'playwright-core';

export type PageTest = (page: Page) => Promise<void>;
export type PageTests = Record<string, PageTest>;

/** Runs a test on a new page, and fails it too if the page logs an error or asks for anything but a local file. */
export async function visit(browser: Browser, address: string, test: PageTest): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => !/^(file|data):/.test(request.url()) && faults.push(`Asked for ${request.url()}`));
  try {
    await page.goto(address);
    await test(page);
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}

export const layoutTests: PageTests = {
  async 'fits a phone without scrolling sideways'(page) {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const details of await page.locator('details').all())
      await details.evaluate((each) => each.setAttribute('open', ''));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  },

  async 'is dark on light, or light on dark, as the system is'(page) {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const [text, ground] = await page.evaluate(() => {
        const { color, backgroundColor } = getComputedStyle(document.body);
        return [color, backgroundColor].map((rgb) => Number(rgb.match(/\d+/)));
      });
      assert.ok(
        (colorScheme === 'light' ? ground - text : text - ground) > 150,
        `${colorScheme}: ${text} on ${ground}`,
      );
    }
  },
};
