/** What the tests do to the playground, and read from it. */
import type { Locator, Page } from 'playwright-core';

/** Replaces the text as a user would, which leaves the cursor at its end. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.locator('.cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.locator('.cm-content').evaluate((content, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function press(page: Page, key: string, times = 1): Promise<void> {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

export function rows(page: Page, text?: string): Locator {
  return page.locator('#tree[aria-busy="false"] .row', { hasText: text });
}

export function selected(page: Page): Promise<string | null> {
  return page.locator('#tree[aria-busy="false"] [aria-selected="true"]').textContent();
}

export function errors(page: Page): Promise<string> {
  return page.locator('#problem-count').innerText();
}

export async function source(page: Page): Promise<string> {
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

export async function choose(page: Page, label: string): Promise<void> {
  await page.locator('.choice').getByText(label, { exact: true }).click();
}

export async function chooseLanguage(page: Page, lang: string): Promise<void> {
  await page.getByLabel('Language').selectOption(lang);
}

export function notice(page: Page, text: string): Promise<void> {
  return page.getByRole('status').filter({ hasText: text }).waitFor();
}

/** Presses a button that copies, and reads the clipboard. */
export async function copied(page: Page, button: string): Promise<string> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: button, exact: true }).click();
  await notice(page, 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}
