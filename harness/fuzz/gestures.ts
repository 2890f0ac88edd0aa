/** A gesture is one thing that a user does: a run of edits, each made to the result of the one before. */
import type { Edit } from './chain.ts';
import type { Random } from './random.ts';
import * as typed from './typed-vocabulary.ts';
import * as words from './vocabulary.ts';

export interface Gesture {
  kind: string;
  weight: number;
  /** Gives no edit where the text has no place for it. */
  make(text: string, random: Random): Edit[];
}

type Contexts = Pick<typeof words, 'contextWords' | 'contextSwitches'>;

const TOKEN: RegExp = /[\w$]+|\S/g;
const NAME: RegExp = /\b[A-Za-z_]\w*/g;
const DECLARED_NAME: RegExp = /(?<=\b(?:let|const|var|function|class|as|break|continue) |#)\w+|\b\w+(?=:)/g;
const PRIVATE_NAME: RegExp = /(?<=#)\w+/g;
const STATEMENT_START: RegExp = /^|[;{}]\s*/g;
const LONGEST_PASTE: number = 300;

/** The first match after a random place, or else the first of all. */
function find(text: string, pattern: RegExp, random: Random): { start: number; end: number } | null {
  for (const from of [random.below(text.length + 1), 0]) {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (match !== null) return { start: match.index, end: match.index + match[0].length };
  }
  return null;
}

/** Mostly the edge of a token, but any offset may come up, the two ends more often than their share. */
function anyPlace(text: string, random: Random): number {
  if (random.chance(0.04)) return random.pick([0, text.length]);
  const token = random.chance(0.75) ? find(text, TOKEN, random) : null;
  return token === null ? random.below(text.length + 1) : random.pick([token.start, token.end]);
}

function statementPlace(text: string, random: Random): number {
  return find(text, STATEMENT_START, random)?.end ?? 0;
}

function fillIn(template: string, text: string, random: Random): string {
  const name = find(text, template.includes('#') ? PRIVATE_NAME : random.pick([DECLARED_NAME, NAME]), random);
  return template.replaceAll('NAME', name === null ? 'a' : text.slice(name.start, name.end));
}

function insertion(start: number, insert: string): Edit {
  return { start, length: 0, insert };
}

function replacement(text: string, pattern: RegExp, insert: string, random: Random): Edit[] {
  const found = find(text, pattern, random);
  return found === null ? [] : [{ start: found.start, length: found.end - found.start, insert }];
}

function typeOut(start: number, phrase: string): Edit[] {
  return phrase.split('').map((unit, index) => insertion(start + index, unit));
}

/** Inserts one of the choices anywhere, or removes what `present` matches. */
function toggle(choices: readonly string[], present: RegExp): Gesture['make'] {
  return (text, random) =>
    random.chance(0.35)
      ? replacement(text, present, '', random)
      : [insertion(anyPlace(text, random), random.pick(choices))];
}

function addStatement(templates: readonly string[]): Gesture['make'] {
  return (text, random) => [insertion(statementPlace(text, random), fillIn(random.pick(templates), text, random))];
}

function typeStatement(text: string, random: Random): Edit[] {
  const templates = random.pick([words.statements, words.statements, words.declarations, words.moduleItems]);
  return typeOut(statementPlace(text, random), fillIn(random.pick(templates), text, random));
}

function typeLetter(text: string, random: Random): Edit[] {
  const name = find(text, NAME, random);
  return name === null ? [] : [insertion(random.between(name.start, name.end), random.pick('aesx_$1é'))];
}

function deleteOneByOne(text: string, random: Random): Edit[] {
  const place = anyPlace(text, random);
  const backwards = random.chance(0.5);
  const length = Math.min(random.between(1, 10), backwards ? place : text.length - place);
  return Array.from({ length }, (_, index) => ({
    start: backwards ? place - index - 1 : place,
    length: 1,
    insert: '',
  }));
}

function anyRange(text: string, random: Random): { start: number; length: number } {
  const whole = random.chance(0.5);
  const start = whole ? statementPlace(text, random) : anyPlace(text, random);
  let end = Math.min(text.length, start + random.below(random.pick([10, 60, LONGEST_PASTE])));
  if (whole) {
    STATEMENT_START.lastIndex = end;
    const next = STATEMENT_START.exec(text);
    if (next !== null && next.index < end + LONGEST_PASTE) end = next.index + next[0].length;
  }
  return { start, length: end - start };
}

function paste(text: string, random: Random): Edit[] {
  const copied = anyRange(text, random);
  const { start, length } = anyRange(text, random);
  const insert = text.slice(copied.start, copied.start + copied.length);
  return [{ start, length: random.chance(0.3) ? length : 0, insert }];
}

/** Puts in a CRLF or a surrogate pair, and then comes between its halves or removes one. */
function splitPair(text: string, random: Random): Edit[] {
  const place = anyPlace(text, random);
  const split = random.chance(0.5)
    ? insertion(place + 1, random.pick(' a\n\r'))
    : { start: place + random.below(2), length: 1, insert: '' };
  return [insertion(place, random.pick(words.pairs)), split];
}

function switchContext(text: string, random: Random, { contextWords, contextSwitches }: Contexts = words): Edit[] {
  if (random.chance(0.3)) return replacement(text, contextWords, '', random);
  const { after, insert } = random.pick(contextSwitches);
  const place = find(text, after, random);
  if (place === null) return [];
  return random.chance(0.1) ? typeOut(place.end, insert) : [insertion(place.end, insert)];
}

function useKeyword(text: string, random: Random, keywords: readonly string[] = words.keywords): Edit[] {
  const keyword = random.pick(keywords);
  if (random.chance(0.5)) return replacement(text, NAME, keyword, random);
  return [insertion(anyPlace(text, random), `${keyword} `)];
}

function rename(text: string, random: Random): Edit[] {
  return replacement(text, DECLARED_NAME, fillIn('NAME', text, random), random);
}

/** After an error, recovery reads indentation, so white space alone can change the tree. */
function reindent(text: string, random: Random): Edit[] {
  return replacement(text, /(?<=\n)[ \t]*/g, random.pick(['', ' ', '  ', '    ', '\t', '        ']), random);
}

function replaceAll(text: string, random: Random): Edit[] {
  return [{ start: 0, length: text.length, insert: random.pick(['', text, text.slice(random.below(text.length))]) }];
}

function typeTypedStatement(text: string, random: Random): Edit[] {
  return typeOut(statementPlace(text, random), fillIn(random.pick(typed.statements), text, random));
}

function toggleTag(text: string, random: Random): Edit[] {
  return toggle([fillIn(random.pick(typed.tags), text, random)], /<\/?[\w.]*>?|\/>/g)(text, random);
}

export const gestures: readonly Gesture[] = [
  { kind: 'typing', weight: 2, make: typeStatement },
  { kind: 'letter', weight: 8, make: typeLetter },
  { kind: 'deleting', weight: 4, make: deleteOneByOne },
  { kind: 'paste', weight: 6, make: paste },
  { kind: 'cut', weight: 5, make: (text, random) => [{ ...anyRange(text, random), insert: '' }] },
  { kind: 'statement', weight: 5, make: addStatement(words.statements) },
  { kind: 'bracket', weight: 10, make: toggle(words.brackets, /[()[\]{}]/g) },
  { kind: 'quote', weight: 3, make: toggle(words.quotes, /["'\\]/g) },
  { kind: 'backtick', weight: 3, make: toggle(words.backticks, /`|\$\{/g) },
  { kind: 'comment', weight: 4, make: toggle(words.commentMarks, /\/\*|\*\/|\/\//g) },
  { kind: 'slash', weight: 3, make: toggle(words.slashes, /\//g) },
  { kind: 'line-break', weight: 7, make: toggle(words.lineBreaks, /[\n\r;]/g) },
  { kind: 'operator', weight: 6, make: toggle(words.operators, /[;,.:=?]/g) },
  { kind: 'split-pair', weight: 2, make: splitPair },
  { kind: 'indentation', weight: 4, make: reindent },
  { kind: 'context', weight: 9, make: switchContext },
  { kind: 'keyword', weight: 6, make: useKeyword },
  { kind: 'clashing-name', weight: 7, make: addStatement(words.declarations) },
  { kind: 'rename', weight: 4, make: rename },
  { kind: 'private-name', weight: 4, make: addStatement(words.privateNames) },
  { kind: 'label', weight: 4, make: addStatement(words.labels) },
  { kind: 'export', weight: 4, make: addStatement(words.moduleItems) },
  { kind: 'replace-all', weight: 0.2, make: replaceAll },
];

/** For TypeScript and JSX. */
export const typedGestures: readonly Gesture[] = [
  ...gestures,
  { kind: 'typing', weight: 2, make: typeTypedStatement },
  { kind: 'statement', weight: 10, make: addStatement(typed.statements) },
  { kind: 'angle', weight: 16, make: toggle(typed.angles, /[<>]/g) },
  { kind: 'annotation', weight: 14, make: toggle(typed.annotations, /: \w+|[?:|]/g) },
  { kind: 'tag', weight: 18, make: toggleTag },
  { kind: 'indentation', weight: 4, make: reindent },
  { kind: 'context', weight: 7, make: (text, random) => switchContext(text, random, typed) },
  { kind: 'keyword', weight: 7, make: (text, random) => useKeyword(text, random, typed.keywords) },
];
