import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FileNames } from '../../../parser/analysis/file-names.ts';
import { lint, markedBy, scrollTo, withViews } from './editor.ts';

const test = suite();
const open = withViews(test);
const bare = (marked) => marked.replace(/[«»]/g, '');

for (const [fileName, marked] of [
  ['a.ts', "import «a», { b, c as «d», type E } from 'x'; const «f»: E = b; export const g = 1; let h; export { h };"],
  ['a.ts', 'function «f»<T>(a, @b c) { let «d», _e; using u = 1; try {} catch (e) {} } class «C» {} type «U» = 1;'],
  ['a.ts', 'declare const a: 1; declare global { var b: 1 } namespace «N» { export let c; let «d»; } enum «E» { e }'],
  ['a.ts', 'export default function f(x) { const { a, b: c, d = 1, e: [«g»], ...«rest» } = x, { «h» } = x; }'],
  ['a.js', '(function f() { let «a»; }, class C {}); let b; { let «b»; } b;'],
  ['a.js', "import «React» from 'react';"],
  ['a.jsx', "import React, { A, «B» } from 'react'; <A />;"],
  ['a.tsx', "import React from 'react'; let 1;"],
  ['a.cjs', 'var a; function f() { var «b»; }'],
  ['a.d.ts', "import «a» from 'a'; interface B {}"],
]) {
  test(`unused in ${fileName}: ${marked}`, () => {
    assert.is(markedBy(open(bare(marked), { fileName }), 'cm-escarp-unused'), marked);
  });
}

test("a script's top-level names are there for other scripts", () => {
  const view = open('var a; function f() { var b; }', { fileName: 'a.js', module: false });
  assert.is(markedBy(view, 'cm-escarp-unused'), 'var a; function f() { var «b»; }');
});

test('a use far out of view counts, and dimming follows edits and scrolling', () => {
  const view = open(`let a;${'\n;'.repeat(3000)}a; let z;`);
  const dimmed = () => markedBy(view, 'cm-escarp-unused').match(/«\w»/g) ?? [];
  assert.equal(dimmed(), []);
  view.dispatch({ changes: { from: view.state.doc.length - 9, insert: 'b' } });
  assert.equal(dimmed(), ['«a»']);
  scrollTo(view, view.state.doc.length);
  assert.ok(dimmed().includes('«z»'));
});

for (const marked of [
  'let «a‸»: A; «a» = { «a», a: x.a }; (a) => a; export { «a» }; "a";',
  'function «A»() {} <«‸A» A={«A»}></«A»>;',
  'let «a»; «\\u0061»; «‸a»;',
  'let a; b‸; b;',
]) {
  test(`uses: ${marked}`, () => assert.is(markedBy(open(bare(marked)), 'cm-escarp-use'), marked.replace('‸', '')));
}

test('the marks follow the cursor, and a selection within a name', () => {
  const view = open('let ab, c; ab + c + ab');
  const markedAfter = (anchor, head = anchor) => {
    view.dispatch({ selection: { anchor, head } });
    return markedBy(view, 'cm-escarp-use');
  };
  assert.is(markedAfter(8), 'let ab, «c»; ab + «c» + ab');
  assert.is(markedAfter(13, 11), 'let «ab», c; «ab» + c + «ab»');
  assert.is(markedBy(view, 'cm-escarp-declaration'), 'let «ab», c; ab + c + ab');
  assert.is(markedAfter(11, 22), 'let ab, c; ab + c + ab');
  assert.is(markedAfter(12, 14), 'let ab, c; ab + c + ab');
});

test('a keystroke never resolves the whole file, however many names are in view', async () => {
  const original = Object.getOwnPropertyDescriptor(FileNames.prototype, 'references');
  let reads = 0;
  Object.defineProperty(FileNames.prototype, 'references', {
    get() {
      reads++;
      return original.get.call(this);
    },
  });
  try {
    const view = open(Array.from({ length: 2000 }, (_, index) => `let a${index} = b;\n`).join(''), { globals: [] });
    view.dispatch({ changes: { from: 5, insert: 'x' }, selection: { anchor: 6 } });
    assert.ok((await lint(view)).length > 20);
    assert.ok(view.dom.querySelectorAll('.cm-escarp-unused').length > 20);
    assert.is(reads, 0);
  } finally {
    Object.defineProperty(FileNames.prototype, 'references', original);
  }
});

test.run();
