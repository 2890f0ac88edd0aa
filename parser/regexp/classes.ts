/** Character classes. Each is read from just after its `[`. */
import { Code } from '../diagnostics/generated/codes.ts';
import { Matches, readEscape } from './escapes.ts';
import { isOneOf, type PatternReader, refuse } from './reader.ts';

/** A class of the `v` grammar whose `]` is still to come. */
interface OpenSet {
  parent: OpenSet | null;
  start: number;
  negated: boolean;
  /** `&` for an intersection, `-` for a subtraction, empty for a union. */
  operator: string;
  operandCount: number;
  /** The specification's MayContainStrings, of the operands so far. */
  hasStrings: boolean;
}

function checkRange(reader: PatternReader, start: number, low: number, high: number): void {
  if (low >= 0 && high >= 0) {
    if (low > high) reader.fail(Code.RegexpRangeOrder, start);
  } else if (!reader.isLenient) {
    reader.fail(Code.RegexpClassInRange, start);
  }
}

function checkNotAtEnd(reader: PatternReader, classStart: number): void {
  if (reader.position >= reader.end) refuse(Code.RegexpUnterminatedClass, classStart, classStart + 1);
}

function readClassAtom(reader: PatternReader): number {
  return reader.eat('\\') ? readEscape(reader, true) : reader.readCharacter();
}

/** A class without the `v` flag. The lexer has seen to its `]`, but the validator does not rely on that. */
export function readClass(reader: PatternReader): void {
  const start = reader.position - 1;
  reader.eat('^');
  while (!reader.eat(']')) {
    checkNotAtEnd(reader, start);
    const atomStart = reader.position;
    const low = readClassAtom(reader);
    if (reader.eat('-') && reader.peek() !== ']') {
      checkNotAtEnd(reader, start);
      checkRange(reader, atomStart, low, readClassAtom(reader));
    }
  }
}

/** A ClassSetCharacter or a CharacterClassEscape. */
function readSetAtom(reader: PatternReader, set: OpenSet): number {
  checkNotAtEnd(reader, set.start);
  const start = reader.position;
  const character = reader.peek();
  if (character === reader.peek(1) && isOneOf(character, '&!#$%*+,.:;<=>?@^`~')) {
    reader.position += 2;
    reader.fail(Code.RegexpReservedPunctuator, start);
  }
  const value = readClassAtom(reader);
  if (isOneOf(character, '()[]{}/-|')) reader.fail(Code.RegexpUnescapedCharacter, start);
  return value;
}

/** A ClassStringDisjunction, `\q{…}`. Tells whether it has a string that is not one character long. */
function readStrings(reader: PatternReader, set: OpenSet): boolean {
  const start = reader.position;
  reader.position += 2;
  if (!reader.eat('{')) reader.fail(Code.RegexpInvalidEscape, start, "'{'");
  let hasStrings = false;
  do {
    let length = 0;
    for (; !isOneOf(reader.peek(), '|}]'); length++) {
      const atomStart = reader.position;
      if (readSetAtom(reader, set) < 0) reader.fail(Code.RegexpInvalidEscape, atomStart, 'one character');
    }
    hasStrings ||= length !== 1;
  } while (reader.eat('|'));
  if (!reader.eat('}')) reader.fail(Code.RegexpInvalidEscape, start, "'}'");
  return hasStrings;
}

function isAtOperator(reader: PatternReader): boolean {
  return isOneOf(reader.peek(), '&-') && reader.peek() === reader.peek(1);
}

/** A range, or an operand that is no nested class. Tells whether it may match strings. */
function readSetItem(reader: PatternReader, set: OpenSet): boolean {
  if (reader.peek() === '\\' && reader.peek(1) === 'q') return readStrings(reader, set);
  const start = reader.position;
  const low = readSetAtom(reader, set);
  if (reader.peek() === '-' && !isOneOf(reader.peek(1), '-]')) {
    reader.position++;
    checkRange(reader, start, low, readSetAtom(reader, set));
    if (set.operator !== '' || isAtOperator(reader)) reader.fail(Code.RegexpInvalidSetOperation, start);
  }
  return low === Matches.Strings;
}

/** Reads what stands before the next item: one and the same operator between all operands, or none at all. */
function readSetOperator(reader: PatternReader, set: OpenSet): void {
  checkNotAtEnd(reader, set.start);
  const start = reader.position;
  const operator = isAtOperator(reader) ? reader.peek() : '';
  if (set.operandCount === 1) set.operator = operator;
  reader.position += operator.length * 2;
  if (operator !== set.operator || (operator !== '' && (reader.peek() === ']' || reader.eat(operator)))) {
    if (operator === '') reader.readCharacter();
    reader.fail(Code.RegexpInvalidSetOperation, start);
  }
}

function addOperand(set: OpenSet, hasStrings: boolean): void {
  if (set.operator === '') set.hasStrings ||= hasStrings;
  else if (set.operator === '&') set.hasStrings &&= hasStrings;
  set.operandCount++;
}

function openSet(reader: PatternReader, parent: OpenSet | null): OpenSet {
  reader.descend();
  const start = reader.position - 1;
  return { parent, start, negated: reader.eat('^'), operator: '', operandCount: 0, hasStrings: false };
}

/** A class with the `v` flag, and all that are nested in it, without recursion. */
export function readClassSet(reader: PatternReader): void {
  let set = openSet(reader, null);
  for (;;) {
    if (reader.eat(']')) {
      if (set.negated && set.hasStrings) reader.fail(Code.RegexpNegatedStrings, set.start);
      reader.depth--;
      if (set.parent === null) return;
      addOperand(set.parent, set.hasStrings);
      set = set.parent;
    } else {
      readSetOperator(reader, set);
      if (reader.eat('[')) set = openSet(reader, set);
      else addOperand(set, readSetItem(reader, set));
    }
  }
}
