import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { joinModules } from '../../bench/joined-module.ts';
import { escarpNavigator, navigators } from '../../bench/navigators.ts';
import { isRight, turnsIn } from '../../bench/questions.ts';
import { applyEdit } from '../../fuzz/chain.ts';
import { escarp } from '../conformance/source-package.ts';

const files = [
  "import { B, c } from 'b';\nexport const A = (d: number) => <B e={c(d)} />;",
  'export const A = () => A;',
  'export default 3;',
  "import { c } from 'b';\nexport const B = () => c;",
  'export const beyond = 4;',
];
const text = joinModules(files, 90);

test('the joined module declares each name once, and imports the rest', () => {
  const lines = [
    "import { c } from 'b';",
    files[0].split('\n')[1],
    'export const A_1 = () => A_1;',
    files[3].split('\n')[1],
    '',
  ];
  assert.is(text, lines.join('\n\n'));
  assert.throws(() => joinModules(files, 1000), /only \d+ of 1000/);
});

test('the questions follow the keystrokes, and a wrong answer is not taken for right', () => {
  const navigator = escarpNavigator(escarp.languages)(text);
  let current = text;
  for (const turn of turnsIn({ text, goal: 'module', lang: 'tsx' }, 'statement', 1, 2, 1).flat()) {
    current = applyEdit(current, turn.keystroke);
    navigator.edit(current, turn.keystroke);
    assert.is(current[turn.offset], current[turn.declaration]);
    assert.ok(isRight('definition', turn, navigator.definition(turn.offset)), current);
    assert.not(isRight('definition', turn, navigator.references(turn.offset)));
  }
});

for (const name of Object.keys(navigators).filter((each) => !each.startsWith('escarp'))) {
  test(`${name} answers for the text after the edit`, async () => {
    const navigator = (await navigators[name]())(text);
    navigator.definition(0);
    const edit = { start: 0, length: 0, insert: 'let z;\n' };
    const edited = applyEdit(text, edit);
    navigator.edit(edited, edit);
    const use = edited.indexOf('d)');
    assert.equal(navigator.definition(use), [edited.indexOf('d:')]);
    assert.ok(navigator.references(use).includes(use));
  });
}

test.run();
