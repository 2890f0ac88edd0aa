/** The escapes that mean the same in a class and outside it. Each is read from just after its backslash. */
import { Code } from '../diagnostics/generated/codes.ts';
import { isIdentifierPart } from '../lexer/unicode.ts';
import { readProperty } from './properties.ts';
import { isOneOf, type PatternReader } from './reader.ts';

/** What an atom matches where that is not one known character, whose code stands for it. */
export const enum Matches {
  Characters = -1,
  Strings = -2,
}

/** Reads exactly `count` hexadecimal digits; else nothing, and gives NaN. */
function readHex(reader: PatternReader, count: number): number {
  let value = 0;
  for (let index = 0; index < count; index++) value = value * 16 + Number.parseInt(reader.peek(index), 16);
  if (value >= 0) reader.position += count;
  return value;
}

/** Reads a RegExpUnicodeEscapeSequence from after its `u`; else nothing, and gives NaN. */
export function readUnicodeEscape(reader: PatternReader, unicode: boolean): number {
  const start = reader.position;
  if (unicode && reader.eat('{')) {
    let value = readHex(reader, 1);
    while (value <= 0x10ffff && !reader.eat('}')) value = value * 16 + readHex(reader, 1);
    if (value <= 0x10ffff) return value;
    reader.position = start;
    return Number.NaN;
  }
  const lead = readHex(reader, 4);
  if (unicode && lead >= 0xd800 && lead <= 0xdbff) {
    const trail = reader.eat('\\') && reader.eat('u') ? readHex(reader, 4) : 0;
    if (trail >= 0xdc00 && trail <= 0xdfff) return 0x10000 + ((lead - 0xd800) << 10) + (trail - 0xdc00);
    reader.position = start + 4;
  }
  return lead;
}

/** Whether a `(?<name>` stands anywhere in the pattern, which under Annex B decides what `\k` means. */
function findNamedGroup({ source, start, end }: PatternReader): boolean {
  let inClass = false;
  for (let index = start; index < end; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (isOneOf(character, '[]')) inClass = character === '[';
    else if (!inClass && source.startsWith('(?<', index) && !isOneOf(source[index + 3], '=!')) return true;
  }
  return false;
}

/** The grammar's NamedCaptureGroups parameter: `\k` is reserved for references. */
export function reservesK(reader: PatternReader): boolean {
  if (!reader.isLenient) return true;
  reader.hasNamedGroups ??= findNamedGroup(reader);
  return reader.hasNamedGroups;
}

/** LegacyOctalEscapeSequence: as many octal digits, up to three, as fit in a byte. */
function readLegacyOctal(reader: PatternReader): number {
  let value = 0;
  for (let count = 0; count < 3 && value < 32 && isOneOf(reader.peek(), '01234567'); count++) {
    value = value * 8 + reader.readCharacter() - 0x30;
  }
  return value;
}

function readControlEscape(reader: PatternReader, start: number, inClass: boolean): number {
  const next = reader.peek();
  const isLetter = (next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z');
  if (isLetter || (reader.isLenient && inClass && isOneOf(next, '0123456789_'))) return reader.readCharacter() % 32;
  if (!reader.isLenient) reader.fail(Code.RegexpInvalidEscape, start, 'a letter after it');
  // Annex B: the backslash stands for itself, and the `c` is the next atom.
  reader.position--;
  return 0x5c;
}

function isIdentityEscape(reader: PatternReader, character: string, inClass: boolean): boolean {
  if (reader.isLenient) return character !== 'k' || !reservesK(reader);
  if (!reader.unicode) return character === '$' || !isIdentifierPart(character.charCodeAt(0));
  if (isOneOf(character, '^$\\.*+?()[]{}|/')) return true;
  return inClass && isOneOf(character, reader.unicodeSets ? '&-!#%,:;<=>@`~' : '-');
}

/** Reads a CharacterClassEscape or a CharacterEscape, and gives its character or one of `Matches`. */
export function readEscape(reader: PatternReader, inClass: boolean): number {
  const start = reader.position - 1;
  const character = reader.peek();
  if (reader.isLenient && isOneOf(character, '01234567')) return readLegacyOctal(reader);
  const code = reader.readCharacter();
  if (isOneOf(character, 'dDsSwW')) return Matches.Characters;
  if (isOneOf(character, 'btnvfr')) return 8 + 'btnvfr'.indexOf(character);
  if (character === 'c') return readControlEscape(reader, start, inClass);
  if (reader.unicode && isOneOf(character, 'pP')) {
    return readProperty(reader, start, character === 'P') ? Matches.Strings : Matches.Characters;
  }
  if (character === '0') {
    if (reader.readDigits() !== '') reader.fail(Code.RegexpInvalidEscape, start, '\\x or \\u in place of octal');
    return 0;
  }
  let expected = 'a known escape, or a syntax character after the backslash';
  if (character === 'x' || character === 'u') {
    const value = character === 'x' ? readHex(reader, 2) : readUnicodeEscape(reader, reader.unicode);
    if (value >= 0) return value;
    expected = `${character === 'x' ? 'two' : 'four'} hexadecimal digits`;
    if (character === 'u' && reader.unicode) expected += ', or at most 10FFFF in braces';
  }
  if (!isIdentityEscape(reader, character, inClass)) reader.fail(Code.RegexpInvalidEscape, start, expected);
  return code;
}
