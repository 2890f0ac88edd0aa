import { WITH_DIALECTS } from '../build-flags.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { isIdentifierPart } from '../lexer/unicode.ts';
import { editionOfProperty } from './editions.ts';
import { BINARY_PROPERTIES, GENERAL_CATEGORIES, SCRIPTS, STRING_PROPERTIES } from './generated/property-names.ts';
import { needEdition, type PatternReader, refuse } from './reader.ts';

const unpacked: Map<string, Set<string>> = new Map();

/** Each name is a character from `0` to `@`, which counts the letters that it shares with the last, and the rest. */
export function unpackNames(packed: string): Set<string> {
  let names = unpacked.get(packed);
  if (names !== undefined) return names;
  names = new Set();
  let name = '';
  for (const character of `${packed}0`) {
    if (character <= '@' && name !== '') names.add(name);
    name = character > '@' ? name + character : name.slice(0, character.charCodeAt(0) - 48);
  }
  unpacked.set(packed, names);
  return names;
}

function lists(packed: string, name: string): boolean {
  return unpackNames(packed).has(name);
}

function readWord(reader: PatternReader): string {
  const start = reader.position;
  while (isIdentifierPart(reader.peek().charCodeAt(0))) reader.position++;
  return reader.textFrom(start);
}

function isKnown(name: string, value: string | null): boolean {
  if (value === null) return lists(GENERAL_CATEGORIES, name) || lists(BINARY_PROPERTIES, name);
  if (name === 'General_Category' || name === 'gc') return lists(GENERAL_CATEGORIES, value);
  return ['Script', 'sc', 'Script_Extensions', 'scx'].includes(name) && lists(SCRIPTS, value);
}

/** Reads the braces of a `\p` or `\P` that began at `start`. Tells whether the property is one of strings. */
export function readProperty(reader: PatternReader, start: number, negated: boolean): boolean {
  const name = reader.eat('{') ? readWord(reader) : '';
  const value = name !== '' && reader.eat('=') ? readWord(reader) : null;
  if (name === '' || !reader.eat('}')) reader.fail(Code.RegexpInvalidEscape, start, '{Property} or {Property=Value}');
  if (WITH_DIALECTS && reader.edition < Edition.Latest)
    needEdition(
      reader,
      editionOfProperty(value ?? name),
      `The Unicode property escape '${reader.textFrom(start)}'`,
      start,
    );
  if (isKnown(name, value)) return false;
  if (value !== null || !lists(STRING_PROPERTIES, name)) {
    refuse(Code.RegexpUnknownProperty, start + 3, reader.position - 1, value === null ? name : `${name}=${value}`);
  }
  if (!reader.unicodeSets) reader.fail(Code.RegexpStringProperty, start);
  if (negated) reader.fail(Code.RegexpNegatedStrings, start);
  return true;
}
