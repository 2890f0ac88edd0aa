/** Groups, their names, and references to them. */

import { createDiagnostic } from '../diagnostics/diagnostic.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { isIdentifierPart, isIdentifierStart } from '../lexer/unicode.ts';
import { readUnicodeEscape, reservesK } from './escapes.ts';
import { isOneOf, needEdition, type PatternReader, Refusal, refuse } from './reader.ts';

/** A group whose `)` is still to come, or the pattern itself. */
export interface OpenGroup {
  parent: OpenGroup | null;
  /** Where its `(` is. */
  start: number;
  bodyStart: number;
  alternativeStart: number;
  quantifiable: boolean;
}

/** Reads a GroupName from after its `<`. With any flags, it knows surrogate pairs and `\u{…}`. */
function readGroupName(reader: PatternReader): string {
  const start = reader.position - 1;
  let name = '';
  do {
    let code = Number.NaN;
    if (reader.peek() === '\\' && reader.peek(1) === 'u') {
      reader.position += 2;
      if (reader.peek() === '{' && !reader.unicode)
        needEdition(reader, Edition.ES2020, "An escape with braces in a group's name", start);
      code = readUnicodeEscape(reader, true);
    } else if (reader.position < reader.end) {
      code = reader.readCharacter(true);
    }
    if (!(name === '' ? isIdentifierStart(code) : isIdentifierPart(code))) {
      reader.fail(Code.RegexpInvalidGroupName, start);
    }
    if (code > 0xffff && !reader.unicode)
      needEdition(reader, Edition.ES2020, "An astral character in a group's name", start);
    name += String.fromCodePoint(code);
  } while (!reader.eat('>'));
  return name;
}

/** MightBothParticipate: no `|` of a group around both separates the earlier place from the present one. */
function sharesAlternative(innermost: OpenGroup, earlier: number): boolean {
  let group = innermost;
  while (group.bodyStart > earlier) group = group.parent as OpenGroup;
  return earlier >= group.alternativeStart;
}

function declareGroupName(reader: PatternReader, parent: OpenGroup): void {
  const start = reader.position;
  const name = readGroupName(reader);
  const end = reader.position - 1;
  reader.groupNames ??= new Map();
  // The latest group of a name speaks for all: what is apart from it is apart from those before it.
  const earlier = reader.groupNames.get(name);
  if (earlier !== undefined && sharesAlternative(parent, earlier.start)) {
    const diagnostic = createDiagnostic(Code.RegexpDuplicateGroupName, start, end, name);
    diagnostic.related = {
      message: 'The first one is here',
      start: earlier.start,
      length: earlier.end - earlier.start,
    };
    throw new Refusal(diagnostic);
  }
  if (earlier !== undefined) needEdition(reader, Edition.ES2025, "A group's name in two alternatives", start);
  reader.groupNames.set(name, { start, end });
}

/** Reads `ims-ims:`. Each part may be empty, but not both around a `-`. */
function readModifiers(reader: PatternReader, groupStart: number): void {
  let seen = '';
  while (isOneOf(reader.peek(), 'ims-')) {
    const modifier = reader.peek();
    reader.position++;
    if (seen.includes(modifier)) {
      if (modifier === '-') reader.fail(Code.RegexpInvalidGroup, groupStart);
      reader.fail(Code.RegexpDuplicateFlag, reader.position - 1);
    }
    seen += modifier;
  }
  if (!reader.eat(':') || seen === '-') reader.fail(Code.RegexpInvalidGroup, groupStart);
  if (seen !== '') needEdition(reader, Edition.ES2025, 'A group with modifiers', groupStart);
}

/** Reads what stands between a `(` and the group's body. */
export function openGroup(reader: PatternReader, parent: OpenGroup): OpenGroup {
  const start = reader.position - 1;
  let quantifiable = true;
  reader.descend();
  if (reader.eat('?')) {
    const isNamedOrBehind = reader.eat('<');
    if (reader.eat('=') || reader.eat('!')) {
      if (isNamedOrBehind) needEdition(reader, Edition.ES2018, 'A lookbehind assertion', start);
      quantifiable = reader.isLenient && !isNamedOrBehind;
    } else if (isNamedOrBehind) {
      needEdition(reader, Edition.ES2018, 'A named group', start);
      reader.captureCount++;
      declareGroupName(reader, parent);
    } else {
      readModifiers(reader, start);
    }
  } else {
    reader.captureCount++;
  }
  return { parent, start, bodyStart: reader.position, alternativeStart: reader.position, quantifiable };
}

/** Reads a backreference from after its backslash, if one is there. Under Annex B any number is a valid escape. */
export function eatBackreference(reader: PatternReader): boolean {
  const start = reader.position - 1;
  let group: number | string;
  if (reader.peek() === 'k' && reservesK(reader)) {
    reader.position++;
    if (!reader.eat('<')) reader.fail(Code.RegexpInvalidEscape, start, "a group's name between '<' and '>'");
    group = readGroupName(reader);
  } else if (!reader.isLenient && isOneOf(reader.peek(), '123456789')) {
    group = Number(reader.readDigits());
  } else {
    return false;
  }
  reader.backreferences ??= [];
  reader.backreferences.push({ group, start, end: reader.position });
  return true;
}

export function checkBackreferences(reader: PatternReader): void {
  if (reader.backreferences === null) return;
  for (const { group, start, end } of reader.backreferences) {
    if (typeof group === 'string') {
      if (!reader.groupNames?.has(group)) refuse(Code.RegexpUnknownGroup, start, end, group);
    } else if (group > reader.captureCount) {
      refuse(Code.RegexpUnknownGroup, start, end, reader.source.slice(start + 1, end));
    }
  }
}
