import assert from 'node:assert/strict';
import { choose, chooseLanguage, errors, paste, press, rows, selected, source } from './actions.ts';
import type { PageTests } from './visit.ts';

export const languageTests: PageTests = {
  async 'has a valid example of each language, small and large, in each form of tree'(page) {
    const marks = {
      jsx: 'JSXElement',
      ts: 'TSEnumDeclaration',
      tsx: 'JSXElement',
      dts: 'TSDeclareFunction',
      js: 'Class',
    };
    await choose(page, 'JSON');
    for (const [lang, type] of Object.entries(marks)) {
      await chooseLanguage(page, lang);
      assert.equal(await errors(page), 'No errors', lang);
      for (const format of ['ESTree', 'Babel', 'Native']) {
        await choose(page, format);
        assert.ok((await page.locator('#json').inputValue()).includes(`"type": "${type}`), `${lang}, ${format}`);
      }
    }
    await page.getByRole('button', { name: '1 MB example' }).click();
    for (const lang of Object.keys(marks)) {
      await chooseLanguage(page, lang);
      assert.match(await page.locator('#reparsed').innerText(), /^parsed 1,\d{3},\d{3} characters$/);
      assert.equal(await errors(page), 'No errors', lang);
    }
  },

  async "reads the user's own text in the chosen language, also after an edit"(page) {
    const validIn = { '<a />': 'jsx tsx', '<A>b': 'ts dts', 'let a: A': 'ts tsx dts', 'const a': 'dts' };
    for (const [text, expected] of Object.entries(validIn)) {
      const valid: string[] = [];
      for (const lang of ['js', 'jsx', 'ts', 'tsx', 'dts']) {
        await paste(page, text);
        await chooseLanguage(page, lang);
        assert.equal(await source(page), text);
        const verdict = await errors(page);
        await paste(page, ` ${text}`);
        assert.equal(await errors(page), verdict);
        if (verdict === 'No errors') valid.push(lang);
      }
      assert.equal(valid.join(' '), expected, text);
    }
  },

  async 'offers the language that a pasted text is in'(page) {
    const cases = [
      ['js', 'const a = (b: B) => <p>{b}</p>;', 'TSX'],
      ['ts', 'const a = (b: B) => <p>{b}</p>;', 'TSX'],
      ['js', '<p />;', 'JSX'],
      ['js', 'interface A {}\n1 = 2;', 'TypeScript'],
    ];
    for (const [lang, text, name] of cases) {
      await chooseLanguage(page, lang);
      await paste(page, text);
      await page.getByRole('button', { name: `Read it as ${name}` }).click();
      assert.equal(await page.locator('#lang :checked').textContent(), name);
      assert.deepEqual(
        [await source(page), await errors(page)],
        [text, name === 'TypeScript' ? '1 error' : 'No errors'],
      );
      assert.equal(await page.locator('#switch-language').isVisible(), false);
    }
  },

  async 'colours the chosen language'(page) {
    await paste(page, 'let a: Kind');
    await chooseLanguage(page, 'ts');
    assert.equal(await page.locator('.tok-typeName').innerText(), 'Kind');
  },

  async 'gives a statement of a large TypeScript file the form that it has in the whole tree'(page) {
    await chooseLanguage(page, 'ts');
    await choose(page, 'ESTree');
    await paste(page, `${'a;\n'.repeat(20_000)}last`);
    await press(page, 'ArrowLeft');
    assert.match(String(await rows(page).first().textContent()), /^ExpressionStatement/);
    assert.equal(await selected(page), 'expression:Identifier60000–60004');
    assert.equal(await rows(page, 'optional:false').count(), 1);
  },
};
