import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { judge } from '../../report/judge.ts';
import { addOutcome, emptyScores } from '../../report/peer-run.ts';
import { peers } from '../../report/peers.ts';

const caseOf = (source, goal = 'script', options = {}) => ({ name: source, source, goal, options, valid: true });

test('a peer that hangs or throws something else has crashed, and the run goes on', () => {
  const peer = { options: {}, parse: ({ source }) => new Function(source)() };
  const cases = ['1', 'for (;;);', 'a b', 'null.a', '2'].map((source) => caseOf(source));
  assert.equal(judge(peer, cases, 250), ['accepted', 'crashed', 'refused', 'crashed', 'accepted']);
});

test('each peer is given the goal, Annex B and its scope checks', () => {
  const cases = [
    caseOf('export {}', 'module'),
    caseOf('export {}'),
    caseOf('if (a) function f() {}'),
    caseOf('let a, a'),
  ];
  for (const peer of peers) assert.equal(judge(peer, cases), ['accepted', 'refused', 'accepted', 'refused'], peer.name);
});

test('proposal flags are on for the tests of proposals alone', () => {
  const source = 'import defer * as a from "a"; import source b from "b"; @d class C { accessor x }';
  const cases = [caseOf(source, 'module', { next: true }), caseOf(source, 'module')];
  for (const name of ['@babel/parser', 'meriyah']) {
    const peer = peers.find((each) => each.name === name);
    assert.equal(judge(peer, cases), ['accepted', 'refused'], name);
  }
});

test("a valid text that only the host's RegExp refuses is not counted against meriyah", () => {
  const meriyah = peers.find(({ name }) => name === 'meriyah');
  // No host takes this pattern, so it stands in for one that is newer than the host.
  const cases = [caseOf('/(/'), { ...caseOf('/(/'), valid: false }, caseOf('/(/; let a, a'), caseOf('/a/')];
  const outcomes = judge(meriyah, cases);
  assert.equal(outcomes, ['refused by the host', 'refused', 'refused', 'accepted']);
  assert.equal(judge(peers[0], [cases[0]]), ['refused']);
  const [score] = emptyScores();
  for (const [at, each] of cases.entries())
    addOutcome(score, { ...each, file: 'test/a/b.js', features: [] }, outcomes[at]);
  assert.equal([score.all.right, score.all.wronglyRefused, score.refusedByHost], [3, 1, 1]);
});

test('a verdict counts once under each of its features, whatever their names', () => {
  const [score] = emptyScores();
  const features = ['__proto__', 'constructor', '__proto__'];
  addOutcome(score, { ...caseOf('a'), file: 'test/language/asi/a.js', features }, 'refused');
  const tally = { total: 1, right: 0, wronglyAccepted: 0, wronglyRefused: 1, crashed: 0 };
  assert.equal(Object.entries(score.byFeature), [
    ['__proto__', tally],
    ['constructor', tally],
  ]);
  assert.equal([score.all, score.byDirectory['language/asi'], score.proposals.total], [tally, tally, 0]);
});

test.run();
