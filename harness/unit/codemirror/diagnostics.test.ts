import { runInNewContext } from 'node:vm';
import { linter } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { escarp } from '../../../parser/entries/codemirror/index.ts';
import { lint, markedBy, scrollTo, withViews } from './editor.ts';

const test = suite();
const open = withViews(test);

async function warned(text, options) {
  const view = open(text, { globals: [], ...options });
  await lint(view);
  return markedBy(view, 'cm-lintRange-warning');
}

test('an error comes and goes with the text, and its action leads to the related place', async () => {
  const view = open('let total;\nlet total;');
  const [{ from, to, severity, source, actions }, ...others] = await lint(view);
  assert.equal([from, to, severity, others], [15, 20, 'error', []]);
  assert.match(source, /^[a-z-]+$/);
  assert.match(actions[0].name, '(line 1)');
  actions[0].apply(view);
  assert.equal(view.state.selection.main.toJSON(), { anchor: 4, head: 9 });
  view.dispatch({ changes: { from: 0, to: 20 } });
  actions[0].apply(view);
  assert.is(view.state.selection.main.head, 0);
  assert.equal(await lint(view), []);
});

test("another linter's diagnostics stay, and scrolling does not run it again", async () => {
  let runs = 0;
  const other = linter(() => [{ from: 0, to: 1, severity: 'info', message: `run ${++runs}` }]);
  const view = open(`a b${'\n;'.repeat(3000)}`, {}, other);
  const severities = (await lint(view)).map(({ severity }) => severity);
  assert.equal(severities, ['info', 'error']);
  scrollTo(view, view.state.doc.length);
  await lint(view);
  assert.is(runs, 1);
});

test('of a flood of errors, those around the lines in view are shown', async () => {
  const view = open('break;\n'.repeat(5000));
  const atStart = await lint(view);
  scrollTo(view, view.state.doc.length);
  const atEnd = await lint(view);
  assert.ok(atStart.length < 1000 && atEnd.length < 1000);
  assert.equal([atStart[0].from, atEnd.at(-1).from], [0, 4999 * 7]);
});

for (const marked of [
  'let a; a; «b»; «c» = { «d», e: a.f }; function g() { arguments; } l: for (;;) break l;',
  'typeof a; typeof «a».b; -«c»; undefined;',
  '<«A» b={«c»} D><div /><«e».F /><this.G /><H-i /></A>; <></>',
  'let a: A<B.C> = 1 as const; class D extends «E» implements F.G<H> {} interface I extends J {} import k = L.m;',
  'let a: Array<typeof «b»>; export { Global };',
]) {
  test(`undeclared: ${marked}`, async () => assert.is(await warned(marked.replace(/[«»]/g, '')), marked));
}

test('the body of a with may have any name', async () => {
  assert.is(await warned('with (a) b;', { fileName: 'a.cjs' }), 'with («a») b;');
});

test('globals are a list or an object, and without them nothing is undeclared', async () => {
  assert.is(await warned('a; b;', { globals: undefined }), 'a; b;');
  assert.is(await warned('a; toString;', { globals: ['a'] }), 'a; «toString»;');
  const globals = { a: false, b: 'readonly', Map: 'off' };
  assert.is(await warned('a; b; Map; Set;', { globals }), 'a; b; «Map»; Set;');
});

test("ECMAScript's own globals are known, and the host's are not", async () => {
  // Another test of this process may have exposed the collector.
  const names = runInNewContext('Object.getOwnPropertyNames(globalThis)').filter((name) => name !== 'gc');
  assert.equal((await warned(names.join(';'))).match(/«\w+»/g).sort(), ['«WebAssembly»', '«console»']);
});

test('warnings follow the lines in view, and new options', async () => {
  const part = new Compartment();
  const view = open(`first;${'\n;'.repeat(3000)}last;`, {}, part.of(escarp({ fileName: 'a.js', globals: [] })));
  const messages = async () => (await lint(view)).map(({ message }) => message);
  assert.equal(await messages(), ["'first' is not declared"]);
  scrollTo(view, view.state.doc.length);
  assert.ok((await messages()).includes("'last' is not declared"));
  view.dispatch({ effects: part.reconfigure(escarp({ fileName: 'a.js', globals: ['first', 'last'] })) });
  assert.equal(await messages(), []);
});

test.run();
