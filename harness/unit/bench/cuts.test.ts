import { parse } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { countCuts } from '../../bench/cut-sets.ts';
import {
  applyCut,
  cutParsers,
  escarpCutParser,
  generateCuts,
  judgeCuts,
  lostStatements,
  MOST_TOKENS_LEFT,
  scoreCuts,
} from '../../bench/cuts.ts';
import { targetsOf } from '../../bench/targets.ts';
import { isValidTypeScript } from '../../bench/typescript-slips.ts';
import { targetRow } from '../../report/targets.ts';

const text = `"use strict";
function a() {
  b(c, d);
  switch (e) { case f: g = [h]; }
}
if (i) j();
`;
const input = { text, goal: 'script' };
const tsx = { text: 'namespace A {\n  let b: C = <d e="f">{g}</d>;\n}\nh<I>(j);\n', goal: 'module', lang: 'tsx' };

function statement(source, depth) {
  const start = text.indexOf(source);
  return { start, end: start + source.length, depth };
}

const statements = [
  statement('"use strict";', 0),
  statement(text.slice(text.indexOf('function'), text.indexOf('\nif')), 0),
  statement('b(c, d);', 1),
  statement('switch (e) { case f: g = [h]; }', 1),
  statement('g = [h];', 2),
  statement('if (i) j();', 0),
];

test('both parsers are read as having the same statements', async () => {
  const inOrder = (parser, source) => parser(source).statements.sort((a, b) => a.start - b.start);
  const peer = await cutParsers['typescript-6']();
  assert.equal(inOrder(escarpCutParser(recovery), input), statements);
  assert.equal(inOrder(peer, input), statements);
  assert.is(inOrder(peer, tsx).length, 3);
  assert.equal(inOrder(escarpCutParser(languages.recovery), tsx), inOrder(peer, tsx));
});

test('cuts are seeded, end a whole statement early, and make the text invalid', () => {
  const cuts = generateCuts(input, 40, 1);
  assert.equal(generateCuts(input, 10, 1), cuts.slice(0, 10));
  assert.not.equal(generateCuts(input, 10, 2), cuts.slice(0, 10));
  for (const cut of cuts) {
    assert.ok(statements.some(({ start, end }) => start === cut.start && end === cut.end));
    assert.ok(cut.start < cut.offset && cut.offset < cut.end);
    assert.throws(() => parse(applyCut(text, cut), { ecmaVersion: 'latest' }));
  }
  for (const cut of generateCuts(tsx, 20, 1)) assert.not.ok(isValidTypeScript(applyCut(tsx.text, cut), 'tsx'));
  for (const few of ['// nothing', 'a;']) assert.throws(() => generateCuts({ ...input, text: few }, 1, 1), /Too few/);
});

test('a cut leaves at most the first 40 tokens', () => {
  const oneCharacterTokens = { ...input, text: `[${'a,'.repeat(100)}];` };
  assert.is(Math.max(...generateCuts(oneCharacterTokens, 300, 1).map(({ offset }) => offset)), MOST_TOKENS_LEFT);
});

// Leaves `switch (e`.
const cut = { start: statements[3].start, offset: text.indexOf(') { case'), end: statements[3].end };

test('each statement but the cut one and those in it must keep its shifted place and its depth', () => {
  const [directive, around, before, , , after] = statements;
  const removed = cut.end - cut.offset;
  const shortened = { ...around, end: around.end - removed };
  const moved = { ...after, start: after.start - removed, end: after.end - removed };
  assert.equal(lostStatements(statements, [directive, shortened, before, moved], cut), []);
  assert.equal(lostStatements(statements, [directive, around, before, moved], cut), [around]);
  assert.equal(lostStatements(statements, [directive, shortened, moved], cut), [before]);
  assert.equal(lostStatements(statements, [directive, shortened, before, { ...moved, depth: 1 }], cut), [after]);
});

test('a score counts the cuts that keep the rest, those with one diagnostic, and the worst', () => {
  const losesAll = (source) => ({ statements: source.text === text ? statements : [], diagnostics: 7 });
  const verdicts = [
    ...judgeCuts(losesAll, input, [cut]),
    { kept: true, diagnostics: 1 },
    { kept: true, diagnostics: 0 },
  ];
  assert.equal(scoreCuts('a', verdicts), { subject: 'a', cuts: 3, kept: 2, oneDiagnostic: 1, mostDiagnostics: 7 });
});

test('the files of a set share at least a thousand cuts, but a large one gets fewer', () => {
  assert.equal([countCuts(250_000, 8), countCuts(5_000, 237)], [125, 5]);
  assert.equal([countCuts(1_000_000, 8), countCuts(1e9, 8)], [32, 1]);
});

test("only Escarp's score on held-out files has targets", () => {
  const own = { subject: 'escarp-typescript', cuts: 100, kept: 97, oneDiagnostic: 94, mostDiagnostics: 6 };
  const rows = (name, ...scores) =>
    targetsOf('typescript-recovery', { cutSets: [{ name, files: [], scores }] }).map(targetRow);
  const peer = { ...own, subject: 'typescript-6', kept: 0 };
  assert.equal(
    rows('held-out TSX', peer, own).map(([, figure, bound, { text: verdict }]) => [figure, bound, verdict]),
    [['97%', 'at least 97%', 'met']],
  );
  assert.equal([rows('TSX', own), rows('held-out TSX', peer)], [[], []]);
});

test.run();
