/**
 * Checks a regular expression literal against the pattern grammar and its early errors, in one pass. It builds no
 * tree, and keeps open groups and classes in linked records, so that nesting costs no native stack.
 */

import { WITH_DIALECTS } from '../build-flags.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { readClass, readClassSet } from './classes.ts';
import { editionOfFlag } from './editions.ts';
import { readEscape } from './escapes.ts';
import { checkBackreferences, eatBackreference, type OpenGroup, openGroup } from './groups.ts';
import { isOneOf, needEdition, PatternReader, Refusal, refuse } from './reader.ts';

function readFlags(source: string, start: number, end: number, edition: Edition): string {
  let flags = '';
  for (const flag of source.slice(start, end)) {
    const position = start + flags.length;
    if (!'dgimsuvy'.includes(flag)) refuse(Code.RegexpInvalidFlag, position, position + flag.length, flag);
    if (flags.includes(flag)) refuse(Code.RegexpDuplicateFlag, position, position + 1, flag);
    if (WITH_DIALECTS && edition < Edition.Latest)
      needEdition(
        { edition, position: position + 1 },
        editionOfFlag(flag),
        `The regular expression flag '${flag}'`,
        position,
      );
    flags += flag;
    if (flags.includes('u') && flags.includes('v')) refuse(Code.RegexpConflictingFlags, position, position + 1);
  }
  return flags;
}

/** Reads the rest of `{1}`, `{1,}` or `{1,2}`, if that is what follows the brace. */
function eatBounds(reader: PatternReader): boolean {
  const start = reader.position - 1;
  const low = reader.readDigits();
  const high = reader.eat(',') ? reader.readDigits() : '';
  if (low === '' || !reader.eat('}')) {
    reader.position = start + 1;
    return false;
  }
  // As digits, since a bound may be past what a double holds exactly.
  if (high !== '' && low.padStart(high.length, '0') > high.padStart(low.length, '0')) {
    reader.fail(Code.RegexpQuantifierOrder, start);
  }
  return true;
}

/** Reads the letter of the proposal's `\A`, `\z` or `\Z`, which are assertions only with the flag `u` or `v`. */
function eatBufferBoundary(reader: PatternReader): boolean {
  if (!reader.unicode || !isOneOf(reader.peek(), 'AzZ')) return false;
  const start = reader.position++ - 1;
  if (!reader.hasProposals) refuse(Code.ProposalDisabled, start, reader.position, `'${reader.textFrom(start)}'`);
  return true;
}

/** Reads the atom or assertion that `character`, just read, begins. Tells whether a quantifier may follow. */
function readTerm(reader: PatternReader, character: string): boolean {
  switch (character) {
    case '^':
    case '$':
      return false;
    case '\\':
      if (reader.eat('b') || reader.eat('B') || eatBufferBoundary(reader)) return false;
      if (!eatBackreference(reader)) readEscape(reader, false);
      return true;
    case '[':
      if (reader.unicodeSets) readClassSet(reader);
      else readClass(reader);
      return true;
    case ')':
    case ']':
    case '{':
    case '}':
      if (!reader.isLenient || character === ')') reader.fail(Code.RegexpUnescapedCharacter, reader.position - 1);
      return true;
    default:
      return true;
  }
}

function readPattern(reader: PatternReader): void {
  const { source, start, end } = reader;
  let group: OpenGroup = { parent: null, start, bodyStart: start, alternativeStart: start, quantifiable: false };
  let quantifiable = false;
  while (reader.position < end) {
    const termStart = reader.position++;
    const character = source[termStart];
    if (character === '*' || character === '+' || character === '?' || (character === '{' && eatBounds(reader))) {
      if (!quantifiable) reader.fail(Code.RegexpNothingToRepeat, termStart);
      reader.eat('?');
      quantifiable = false;
    } else if (character === '|') {
      group.alternativeStart = reader.position;
      quantifiable = false;
    } else if (character === '(') {
      group = openGroup(reader, group);
      quantifiable = false;
    } else if (character === ')' && group.parent !== null) {
      quantifiable = group.quantifiable;
      group = group.parent;
      reader.depth--;
    } else {
      quantifiable = readTerm(reader, character);
    }
  }
  if (group.parent !== null) refuse(Code.RegexpUnterminatedGroup, group.start, group.bodyStart);
  checkBackreferences(reader);
}

/**
 * The first error of the literal whose slashes are at `start` and `patternEnd` and whose flags run to `end`, or null.
 * The flags come first, as they choose the pattern's grammar.
 */
export function validateRegExp(
  source: string,
  start: number,
  patternEnd: number,
  end: number,
  webCompat: boolean,
  edition: Edition = Edition.Latest,
  hasProposals: boolean = false,
): Diagnostic | null {
  try {
    const flags = readFlags(source, patternEnd + 1, end, edition);
    const unicodeSets = flags.includes('v');
    const unicode = unicodeSets || flags.includes('u');
    const isLenient = webCompat && !unicode;
    readPattern(
      new PatternReader(source, start + 1, patternEnd, unicode, unicodeSets, isLenient, edition, hasProposals),
    );
    return null;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.diagnostic;
    throw thrown;
  }
}
