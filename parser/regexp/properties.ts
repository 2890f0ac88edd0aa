import { isIdentifierPart } from '../lexer/unicode.ts';
import { BINARY_PROPERTIES, GENERAL_CATEGORIES, SCRIPTS, STRING_PROPERTIES } from './property-names.ts';
import { type PatternReader, refuse } from './reader.ts';

function lists(names: string, name: string): boolean {
  return ` ${names} `.includes(` ${name} `);
}

function readWord(reader: PatternReader): string {
  const start = reader.position;
  while (isIdentifierPart(reader.peek().charCodeAt(0))) reader.position++;
  return reader.textFrom(start);
}

function isKnown(name: string, value: string | null): boolean {
  if (value === null) return lists(GENERAL_CATEGORIES, name) || lists(BINARY_PROPERTIES, name);
  if (lists('General_Category gc', name)) return lists(GENERAL_CATEGORIES, value);
  return lists('Script sc Script_Extensions scx', name) && lists(SCRIPTS, value);
}

/** Reads the braces of a `\p` or `\P` that began at `start`. Tells whether the property is one of strings. */
export function readProperty(reader: PatternReader, start: number, negated: boolean): boolean {
  const name = reader.eat('{') ? readWord(reader) : '';
  const value = name !== '' && reader.eat('=') ? readWord(reader) : null;
  if (name === '' || !reader.eat('}')) reader.fail('regexp-invalid-escape', start, '{Property} or {Property=Value}');
  if (isKnown(name, value)) return false;
  if (value !== null || !lists(STRING_PROPERTIES, name)) {
    refuse('regexp-unknown-property', start + 3, reader.position - 1, value === null ? name : `${name}=${value}`);
  }
  if (!reader.unicodeSets) reader.fail('regexp-string-property', start);
  if (negated) reader.fail('regexp-negated-strings', start);
  return true;
}
