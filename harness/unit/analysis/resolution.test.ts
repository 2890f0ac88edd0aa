import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { analyze, recovery } from '../../../parser/entries/typescript/index.ts';
import { remark, unmark } from './marked.ts';
import { texts } from './marked-texts.ts';

/** Longer than any part needs to be, so that each statement gets a summary of its own. */
const PADDING = `/*${'.'.repeat(600)}*/`;

for (const [fileName, list] of Object.entries(texts)) {
  for (const marked of list) {
    test(`${fileName}: ${marked}`, () => {
      const root = recovery(unmark(marked).text, fileName);
      assert.is(remark(marked, analyze(root)), marked);
      assert.is(remark(marked, analyze(JSON.parse(JSON.stringify(root)))), marked, 'revived');
      const padded = marked.replaceAll(/[;}]/g, (end) => PADDING + end);
      assert.is(
        remark(padded, analyze(recovery(unmark(padded).text, fileName))).replaceAll(PADDING, ''),
        marked,
        'in parts',
      );
    });

    test(`isUsed in ${fileName}: ${marked}`, () => {
      const { text } = unmark(marked);
      for (const each of [text, text.replaceAll(/[;}]/g, (end) => PADDING + end)]) {
        const { bindings } = analyze(recovery(each, fileName));
        assert.equal(
          bindings.map(({ isUsed }) => isUsed),
          bindings.map(({ references }) => references.length > 0),
        );
      }
    });
  }
}

test('without web compatibility, a function stays in its block', () => {
  const marked = '{ function f¹() {} } f⁰;';
  assert.is(remark(marked, analyze(recovery(unmark(marked).text, 'a.js', { disableWebCompat: true }))), marked);
});

// biome-ignore format: one text a line
for (const marked of [
  'let a¹; function f(b²) {\n  a¹.\n  const c³ = b²;\n  return c³;\n}\na¹;',
  'let a¹; function f(b²) {\n  if (b² {\n    a¹;\n  }\n}\nb⁰;',
  'let a¹; const = a¹; 1 = a¹; ({ a¹ = 1 }); [a¹] += 1; ({ a¹ })++;',
  'let a¹; function f(1, [2]) { a¹; } if (x) let c;',
  'import { a¹, b as } from; import x², {  \nexport { a¹ as }; export default ; x²; namespace { a¹ }',
  'let a¹: infer U⁻; enum E { [a¹] = 1 }',
]) {
  test(`broken: ${marked}`, () => {
    const root = recovery(unmark(marked).text, 'a.ts');
    const analysis = analyze(root);
    assert.is(remark(marked, analysis), marked);
    assert.not([...analysis.bindings, ...analysis.references].some(({ name }) => name === ''));
  });
}

test.run();
