/** The check of `rename` passes the real one, and notices a wrong one. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createRenameCheck } from '../../differential/renaming/check.ts';
import { escarp } from '../conformance/source-package.ts';

const { rename } = escarp.core;
const source = `
var one = 1, two = 2, three = 3;
function f(a) { return [a, one, two, three]; }
function g(b) { return [b, one, two, three]; }
function h(c) { return [c, one, two, three]; }
exports.result = [{ one }, f(4), g(5), h(6)];`;

function resultOf(changed, main = 'a.js', complete = true) {
  const libraries = [{ main, use: ({ result }) => result }];
  const check = createRenameCheck({ ...escarp, core: { ...escarp.core, rename: changed } }, 'javascript', libraries);
  check.inspect({ name: 'a.js', source, goal: 'script', options: {}, valid: true }, 'real');
  return check.finish(complete);
}

const withEdits = (change) => (analysis, offset, newName) => {
  const { edits, refusal } = rename(analysis, offset, newName);
  return edits ? { edits: change(edits, newName) } : { refusal };
};

test('it renames every binding, offers some a name in use, and runs the library', () => {
  const { failures, summary } = resultOf(rename);
  assert.equal([failures, summary.renamed, summary.libraries], [[], 9, ['a.js']]);
  assert.ok(summary.refusedBorrowed > 0);
});

test('it notices a use that keeps its old name', () => {
  const [first, second] = resultOf(withEdits((edits) => edits.slice(0, -1))).failures;
  assert.match(first, "yuku-analyzer's bindings differ");
  assert.match(second, 'ReferenceError');
});

test('it notices a shorthand property that loses its key', () => {
  const { failures } = resultOf(withEdits((edits, text) => edits.map((edit) => ({ ...edit, text }))));
  assert.match(failures[0], 'its results differ');
});

test('it notices a rename that captures', () => {
  const reckless = (analysis, offset, newName) => ({
    edits: rename(analysis, offset, 'NEW').edits.map((edit) => ({ ...edit, text: edit.text.replace('NEW', newName) })),
  });
  assert.match(resultOf(reckless).failures[0], "yuku-analyzer's bindings differ");
});

test('it notices a rename that always refuses', () => {
  assert.throws(() => resultOf(() => ({ refusal: 'No' })), /A new name is refused/);
});

test('a library whose files were not read fails only a full run', () => {
  assert.equal(resultOf(rename, 'b.js', false).failures, []);
  assert.match(resultOf(rename, 'b.js').failures[0], 'b.js: as it was');
});

test.run();
