import { WITH_DIALECTS } from '../build-flags.ts';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { type Edition, tooNew } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';

const DEEPEST_NESTING = 1000;

/** A `\1` or a `\k<name>`. It may point forward, so it is checked when the pattern has been read. */
interface Backreference {
  group: number | string;
  start: number;
  end: number;
}

/** Thrown to leave a pattern at its first error. It is no `Error`, which would capture a stack for nobody. */
export class Refusal {
  constructor(readonly diagnostic: Diagnostic) {}
}

export function refuse(code: Code, start: number, end: number, first?: string, second?: string): never {
  throw new Refusal(createDiagnostic(code, start, end, first, second));
}

/** Refuses what was read since `start`, if it came with a later edition than the text's. */
export function needEdition(
  reader: Pick<PatternReader, 'edition' | 'position'>,
  edition: Edition,
  syntax: string,
  start: number,
): void {
  if (WITH_DIALECTS && reader.edition < edition)
    throw new Refusal(tooNew(syntax, edition, reader.edition, start, reader.position));
}

export function isOneOf(character: string, choices: string): boolean {
  return character !== '' && choices.includes(character);
}

/** The place in one pattern, its grammar parameters, and what has been found so far. Offsets are the source's. */
export class PatternReader {
  position: number;
  depth = 0;
  captureCount = 0;
  /** Where the latest group of each name has it. */
  groupNames: Map<string, { start: number; end: number }> | null = null;
  backreferences: Backreference[] | null = null;
  /** Whether the whole pattern has a named group; null until a `\k` under Annex B asks. */
  hasNamedGroups: boolean | null = null;

  constructor(
    readonly source: string,
    readonly start: number,
    readonly end: number,
    /** The flag `u` or `v`. */
    readonly unicode: boolean,
    /** The flag `v`. */
    readonly unicodeSets: boolean,
    /** Annex B's grammar applies: web compatibility is on, and `unicode` is not. */
    readonly isLenient: boolean,
    readonly edition: Edition,
    /** The option `next`. */
    readonly hasProposals: boolean,
  ) {
    this.position = start;
  }

  /** A code unit at or after the position; empty past the pattern's end. */
  peek(ahead = 0): string {
    return this.position + ahead < this.end ? this.source[this.position + ahead] : '';
  }

  eat(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  /** Reads one character, which is a whole surrogate pair only in Unicode mode. */
  readCharacter(unicode: boolean = this.unicode): number {
    const code = unicode ? (this.source.codePointAt(this.position) as number) : this.source.charCodeAt(this.position);
    this.position += code > 0xffff ? 2 : 1;
    return code;
  }

  readDigits(): string {
    const start = this.position;
    while (isOneOf(this.peek(), '0123456789')) this.position++;
    return this.textFrom(start);
  }

  textFrom(start: number): string {
    return this.source.slice(start, this.position);
  }

  /** Refuses what was read since `start`, and gives it to the message as its first detail. */
  fail(code: Code, start: number, expected?: string): never {
    refuse(code, start, this.position, this.textFrom(start), expected);
  }

  /** Counts the bracket just read as one more level. */
  descend(): void {
    if (++this.depth > DEEPEST_NESTING) {
      refuse(Code.NestedTooDeeply, this.position - 1, this.position);
    }
  }
}
