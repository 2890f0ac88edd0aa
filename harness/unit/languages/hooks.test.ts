/** The formats listen to a parse through hooks, which must hear nothing of its attempts. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { bitsOfLanguage } from '../../../parser/grammar/languages.ts';
import { parseProgram } from '../../../parser/grammar/program.ts';
import { Context } from '../../../parser/lexer/context.ts';
import { assertNone } from './helpers.ts';

function heard({ source, lang = 'ts', goal = 'module' }) {
  const pieces = [];
  const semicolons = [];
  const statements = [];
  parseProgram(source, bitsOfLanguage(lang) | Context.Offsets | (goal === 'module' ? Context.Module : Context.None), {
    onToken: (_token, start, end) => pieces.push({ start, end, isComment: false }),
    onComment: (_type, start, end) => pieces.push({ start, end, isComment: true }),
    onInsertedSemicolon: (offset) => semicolons.push(offset),
    onStatement(node) {
      statements.push(source.slice(node.start, node.end));
      return node;
    },
  });
  return { pieces, semicolons, statements };
}

const textsOf = (source, lang, areComments) =>
  heard({ source, lang })
    .pieces.filter(({ isComment }) => isComment === areComments)
    .map(({ start, end }) => source.slice(start, end));

test('the tokens and comments of every valid fixture come in order, once each, and leave only white space', () => {
  const valid = languageFixtures.filter((fixture) => fixture.valid);
  assertNone(valid, (fixture) => {
    const { source } = fixture;
    let cursor = 0;
    for (const { start, end } of [...heard(fixture).pieces, { start: source.length, end: source.length }]) {
      if (start < cursor) return `${start} is heard late or twice`;
      if (source.slice(cursor, start).trim() !== '') return `${cursor} is not heard`;
      cursor = end;
    }
    return null;
  });
});

test('a statement and an inserted semicolon in an attempt are heard once', () => {
  const source = 'a ? (b): C => { d ? (e) : f => { g } } : h';
  const { semicolons, statements } = heard({ source });
  assert.equal(semicolons, [source.indexOf('g') + 1, source.indexOf('}') + 1, source.length]);
  assert.equal(statements, ['g', 'd ? (e) : f => { g }', source]);
});

test('angle brackets that touch are tokens of their own, and operators stay whole', () => {
  assert.is(
    textsOf('let a: A<B<C>>= f<<D>() => E>(b >> c)', 'ts', false).join(' '),
    'let a : A < B < C > > = f < < D > ( ) => E > ( b >> c )',
  );
});

test('what looks like a comment in text or in the string of an attribute is none', () => {
  assert.equal(textsOf('<a /*1*/ b=/*2*/"/*3*/">/*4*/{/*5*/}// 6\n</a>//7', 'jsx', true), [
    '/*1*/',
    '/*2*/',
    '/*5*/',
    '//7',
  ]);
});

test.run();
