import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/typescript/index.ts';
import { scoreDeletions } from '../../bench/closer-sets.ts';
import { escarpComplainer, generateDeletions, isAtCause, judgeDeletions } from '../../bench/closers.ts';

const input = { text: 'function f() {\n  return <a.b>{`${c}`}<></></a.b>;\n}\n', goal: 'module', lang: 'tsx' };
const deletions = generateDeletions(input, 9, 1);

test('each closing brace and tag is deleted, but not that of a template', () => {
  const pairs = deletions.map(({ opener, start, end }) => `${opener} ${input.text.slice(start, end)}`);
  assert.equal(pairs.sort(), ['13 }', '24 </a.b>', '29 }', '37 </>']);
});

test('only one diagnostic, on a line of the cause, that names the closer, is at the cause', () => {
  const deletion = { opener: 0, start: 6, words: ["'}'"] };
  const judge = (...complaints) =>
    isAtCause(
      '{\n a\n \nb',
      deletion,
      complaints.map(([start, message]) => ({ start, message })),
    );
  assert.equal([judge([0, "'}'"]), judge([5, "'}'"])], [true, true]);
  assert.equal(
    [judge([3, "'}'"]), judge([0, "')'"]), judge([0, "'}'"], [0, "'}'"]), judge()],
    [false, false, false, false],
  );
});

test('the verdicts add up', () => {
  const silent = scoreDeletions(
    'a',
    judgeDeletions(() => [], input, deletions),
  );
  assert.equal(silent, { subject: 'a', deletions: 4, atCause: 0, oneDiagnostic: 0, mostDiagnostics: 0 });
  const body = deletions.filter(({ opener }) => opener === 13);
  assert.is(scoreDeletions('b', judgeDeletions(escarpComplainer(recovery), input, body)).atCause, 1);
});

test.run();
