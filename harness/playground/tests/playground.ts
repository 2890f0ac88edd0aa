import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { realFiles } from '../../../corpora/real-files.ts';
import { choose, chooseLanguage, errors, paste, press, rows, selected } from './actions.ts';
import { extensionTests } from './extension.ts';
import { hoverTests } from './hover.ts';
import { jsonTests } from './json.ts';
import { keepingTests } from './keeping.ts';
import { languageTests } from './languages.ts';
import { scopeTests } from './scopes.ts';
import { layoutTests, type PageTests } from './visit.ts';

export const playgroundTests: PageTests = {
  ...layoutTests,
  ...languageTests,
  ...keepingTests,
  ...jsonTests,
  ...hoverTests,
  ...scopeTests,
  ...extensionTests,

  async 'gives the editor room on the narrowest phone, in each view'(page) {
    await page.setViewportSize({ width: 320, height: 568 });
    await paste(page, '<a />; let b: B;');
    for (const view of ['JSON', 'Scopes', 'Outline']) {
      await choose(page, view);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, view);
      assert.ok((await page.locator('#editor').evaluate(({ clientHeight }) => clientHeight)) > 240, view);
    }
  },

  async 'unfolds each format to a cursor in a decorator'(page) {
    await page.getByLabel('next').check();
    const texts = {
      js: ['@mark export class A {}', '@mark export default class {}', 'class A { @mark b() {} }'],
      ts: [
        '@mark export class A {}',
        'class A { b(@mark c, d) {} }',
        'class A { b(@mark c = 1) {} }',
        'class A { constructor(@mark private b) {} }',
        'class A { b(@mark ...c) {} }',
        'class A { b(@mark { c }) {} }',
      ],
    };
    for (const [lang, list] of Object.entries(texts)) {
      await chooseLanguage(page, lang);
      for (const text of list) {
        const start = text.indexOf('mark');
        await paste(page, text);
        await press(page, 'Home');
        await press(page, 'ArrowRight', start + 1);
        for (const format of ['ESTree', 'Babel']) {
          await choose(page, format);
          assert.equal(await selected(page), `expression:Identifier${start}–${start + 4}`, `${format}: ${text}`);
        }
      }
    }
  },

  async 'opens with a valid example, and the node at the cursor'(page) {
    assert.match(String(await selected(page)), /IdentifierName/);
    assert.equal(await errors(page), 'No errors');
  },

  async 'underlines an error as it is typed, and drops it on undo'(page) {
    await paste(page, 'let total;\n');
    await page.keyboard.type('let total');
    await page.locator('.cm-lintRange-error', { hasText: /^total$/ }).waitFor();
    assert.equal(await errors(page), '1 error');
    assert.deepEqual(await page.locator('.position').allInnerTexts(), ['2:5', '1:5']);
    await page.locator('.related').click();
    assert.equal(await selected(page), 'binding:BindingIdentifier4–9');
    await press(page, 'ControlOrMeta+z');
    assert.equal(await errors(page), 'No errors');
    await page.locator('.cm-lintRange-error').waitFor({ state: 'detached' });
  },

  async 'selects the node at the cursor, in each format'(page) {
    await paste(page, 'f(1n, /a/, "b")');
    await press(page, 'ArrowLeft', 2);
    for (const [format, type] of [
      ['ESTree', 'Literal'],
      ['Babel', 'StringLiteral'],
      ['Native', 'StringLiteral'],
    ]) {
      await page.getByText(format, { exact: true }).click();
      assert.equal(await selected(page), `2:${type}11–14`);
      assert.equal(await rows(page, 'RootNode').count(), format === 'Native' ? 1 : 0);
    }
    await page.getByText('ESTree').click();
    await rows(page, '0:Literal').click();
    assert.equal(await rows(page, 'value:1n').count(), 1);
  },

  async 'selects the text of a node that is clicked'(page) {
    await paste(page, 'first(a + b, c)');
    await rows(page, 'BinaryExpression').click();
    assert.equal(await selected(page), '0:BinaryExpression6–11');
    await page.locator('.cm-content').focus();
    await page.keyboard.type('z');
    assert.equal(await page.locator('.cm-content').innerText(), 'first(z, c)');
  },

  async 'folds and selects from the keyboard'(page) {
    await paste(page, 'a + b');
    assert.equal(await selected(page), 'right:IdentifierReference4–5');
    await page.getByRole('tree').focus();
    await press(page, 'ArrowLeft');
    assert.equal(await rows(page, 'name:"b"').count(), 0);
    await press(page, 'ArrowLeft');
    await press(page, 'Enter');
    assert.equal(await selected(page), 'expression:BinaryExpression0–5');
  },

  async 'passes each switch to the parser, and keeps it for updates'(page) {
    const cases = {
      module: 'export {}',
      next: '@d class C {}',
      commonjs: 'return',
      impliedStrict: '010',
      disableWebCompat: '<!--',
    };
    await page.getByLabel('module').uncheck();
    for (const [option, source] of Object.entries(cases)) {
      await paste(page, source);
      const without = (await errors(page)) === 'No errors';
      await page.getByLabel(option).check();
      assert.equal((await errors(page)) === 'No errors', !without, option);
      await paste(page, ` ${source}`);
      assert.equal((await errors(page)) === 'No errors', !without, option);
      await page.getByLabel(option).uncheck();
    }
    await paste(page, 'a');
    for (const [option, field] of Object.entries({ loc: 'loc:', cst: 'meta:' })) {
      await selected(page);
      assert.equal(await rows(page, field).count(), 0);
      await page.getByLabel(option, { exact: true }).check();
      await rows(page, field).first().waitFor();
    }
  },

  async 'shows the range that a keystroke reparsed, and the time'(page) {
    await page.locator('.cm-line', { hasText: 'let slope' }).click();
    await press(page, 'ArrowLeft');
    await page.keyboard.type('.5');
    assert.match(await page.locator('#timing').innerText(), /^update\(\) took (under )?[\d.]+ ms$/);
    assert.match(await page.locator('#reparsed').innerText(), /^reparsed \d+ of \d+ characters \(\d+–\d+/);
    const marked = (await page.locator('.reparsed').allInnerTexts()).join('');
    assert.match(marked, /let slope = 0\.5;/);
    assert.doesNotMatch(marked, /console/);
  },

  async 'follows changes at several places at once'(page) {
    await paste(page, 'a;\nb;\nc');
    await press(page, 'ControlOrMeta+a');
    await press(page, 'ControlOrMeta+]');
    await press(page, 'ControlOrMeta+End');
    assert.equal(await selected(page), 'expression:IdentifierReference12–13');
  },

  async 'shows markup in the source as text'(page) {
    await paste(page, 'x "<img src=x onerror=alert(1)>"');
    await rows(page, 'value:"<img src=x onerror=alert(1)>"').waitFor();
    assert.notEqual(await errors(page), 'No errors');
    assert.equal(await page.locator('img[src]').count(), 0);
  },

  async 'reparses and draws only a little of a pasted 1 MB file'(page) {
    const source = readFileSync(realFiles.find(({ name }) => name === 'three.module.js')?.path as string, 'utf8');
    assert.ok(source.length > 2 ** 20);
    await paste(page, `${source}\nla`);
    for (const format of ['Native', 'ESTree', 'Babel']) {
      await page.getByText(format, { exact: true }).click();
      await page.locator('.cm-content').focus();
      // Taking the focus back may leave the cursor at the start.
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.type('st');
      assert.match(String(await selected(page)), /^expression:Identifier/);
      assert.match(String(await rows(page).first().textContent()), /^ExpressionStatement/);
      await page.getByText('Show the whole tree').click();
      assert.match(String(await rows(page).first().textContent()), /^(RootNode|Program|File)/);
      assert.match(String(await selected(page)), /^expression:Identifier/);
      assert.ok((await rows(page).count()) < 200);
      const read = (await page.locator('#reparsed').innerText()).split(' ')[1];
      assert.ok(Number(read.replaceAll(',', '')) < source.length / 20, read);
    }
    assert.equal(await errors(page), 'No errors');
  },

  async 'offers a valid 1 MB example'(page) {
    await page.getByRole('button', { name: '1 MB example' }).click();
    assert.match(await page.locator('#reparsed').innerText(), /^parsed 1,\d{3},\d{3} characters$/);
    assert.equal(await errors(page), 'No errors');
  },

  async 'holds up under a very deep tree, a flood of errors and no text at all'(page) {
    await paste(page, `a${'+a'.repeat(50_000)}`);
    await press(page, 'ControlOrMeta+Home');
    assert.equal(await selected(page), 'left:IdentifierReference0–1');
    assert.equal(await rows(page, 'enclosing levels').count(), 1);
    await paste(page, 'break;\n'.repeat(5000));
    assert.match(await errors(page), /^5,000 errors; showing the 100 /);
    await press(page, 'ControlOrMeta+a');
    await press(page, 'Delete');
    assert.equal(await selected(page), 'RootNode0–0');
  },
};
