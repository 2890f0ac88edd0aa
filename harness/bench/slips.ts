/** Typing slips, and the judge of how far a parser lets one spread. `slip-parsers.ts` has the parsers to judge. */
import { parse, type Token } from 'acorn';
import type { Lang } from '../../corpora/langs.ts';
import { Random } from '../fuzz/random.ts';
import type { Goal } from './inputs.ts';
import type { SlipTally } from './results.ts';

export const slipKinds = ['delete', 'insert', 'cut'] as const;

export interface Slip {
  kind: (typeof slipKinds)[number];
  offset: number;
  removed: string;
  inserted: string;
  /** The lines of the intact text that the slip touches, from 1, and their offsets. */
  lines: { first: number; last: number; start: number; end: number };
}

/** The braces of a function. `depth` is 1 for a function inside no other. */
export interface FunctionBody {
  start: number;
  end: number;
  depth: number;
}

export interface Reading {
  bodies: FunctionBody[];
  /** Null from a parser that gives none. */
  diagnostics: number | null;
}

/** May throw, as a parser that gives up does. */
export type SlipParser = (text: string, goal: Goal, lang?: Lang) => Reading;

export interface SlipVerdict {
  contained: boolean;
  threw: boolean;
  diagnostics: number | null;
}

export type TokenSpan = [start: number, end: number];

/** What a language decides about the slips in a text. */
export interface SlipRules {
  tokens: TokenSpan[];
  /** The characters that may be inserted. */
  strays: string;
  isValid(text: string): boolean;
}

export const STRAY_CHARACTERS: string = '({[)}]"`.,=';
const MOST_ATTEMPTS_FOR_A_SLIP: number = 100;

export function applySlip(text: string, slip: Slip): string {
  return text.slice(0, slip.offset) + slip.inserted + text.slice(slip.offset + slip.removed.length);
}

export function isValidJavaScript(text: string, goal: Goal): boolean {
  try {
    parse(text, { ecmaVersion: 'latest', sourceType: goal });
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function endOfLine(text: string, offset: number): number {
  const lineBreak = /[\n\r]|$/g;
  lineBreak.lastIndex = offset;
  return (lineBreak.exec(text) as RegExpExecArray).index;
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function makeSlip(text: string, kind: Slip['kind'], { tokens, strays }: SlipRules, random: Random): Slip {
  const [offset, tokenEnd] = random.pick(tokens);
  const end = { delete: tokenEnd, insert: offset, cut: endOfLine(text, offset) }[kind];
  return {
    kind,
    offset,
    removed: text.slice(offset, end),
    inserted: kind === 'insert' ? random.pick(strays) : '',
    lines: {
      first: lineAt(text, offset),
      last: lineAt(text, end),
      start: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1,
      end: endOfLine(text, end),
    },
  };
}

/** Slips in JavaScript, which acorn refuses. */
export function generateSlips(text: string, goal: Goal, count: number, seed: number): Slip[] {
  const tokens: TokenSpan[] = [];
  const onToken = ({ start, end }: Token): void => {
    if (end > start) tokens.push([start, end]);
  };
  parse(text, { ecmaVersion: 'latest', sourceType: goal, onToken });
  const rules: SlipRules = { tokens, strays: STRAY_CHARACTERS, isValid: (slipped) => isValidJavaScript(slipped, goal) };
  return pickSlips(text, rules, count, seed);
}

/**
 * Tries the three kinds in turn, each at a random token, and keeps the first `count` slips that make the text invalid.
 * A larger count with the same seed starts with the same slips.
 */
export function pickSlips(text: string, rules: SlipRules, count: number, seed: number): Slip[] {
  const random = new Random(seed, text.length);
  const slips: Slip[] = [];
  for (let attempt = 0; slips.length < count; attempt++) {
    if (rules.tokens.length === 0 || attempt > count * MOST_ATTEMPTS_FOR_A_SLIP) {
      throw new Error('Too few slips make this text invalid');
    }
    const slip = makeSlip(text, slipKinds[attempt % slipKinds.length], rules, random);
    if (!rules.isValid(applySlip(text, slip))) slips.push(slip);
  }
  return slips;
}

/** The bodies wholly outside the slip's lines that did not keep their end and their depth. */
export function disturbedBodies(intact: FunctionBody[], slipped: FunctionBody[], slip: Slip): FunctionBody[] {
  const found = new Set(slipped.map(({ end, depth }) => `${end} ${depth}`));
  const shift = slip.inserted.length - slip.removed.length;
  return intact.filter(({ start, end, depth }) => {
    if (end <= slip.lines.start) return !found.has(`${end} ${depth}`);
    return start >= slip.lines.end && !found.has(`${end + shift} ${depth}`);
  });
}

export function contained(intact: FunctionBody[], slipped: FunctionBody[], slip: Slip): boolean {
  return disturbedBodies(intact, slipped, slip).length === 0;
}

/** Judges each slip against the same parser's reading of the intact text. */
export function judgeSlips(parser: SlipParser, text: string, goal: Goal, slips: Slip[], lang?: Lang): SlipVerdict[] {
  const intact = parser(text, goal, lang);
  return slips.map((slip) => {
    try {
      const { bodies, diagnostics } = parser(applySlip(text, slip), goal, lang);
      return { contained: contained(intact.bodies, bodies, slip), threw: false, diagnostics };
    } catch {
      return { contained: false, threw: true, diagnostics: intact.diagnostics === null ? null : 0 };
    }
  });
}

export function tallySlips(verdicts: readonly SlipVerdict[]): SlipTally {
  const count = (test: (verdict: SlipVerdict) => boolean): number => verdicts.filter(test).length;
  const silent = verdicts.some(({ diagnostics }) => diagnostics === null);
  return {
    slips: verdicts.length,
    contained: count((verdict) => verdict.contained),
    threw: count((verdict) => verdict.threw),
    oneDiagnostic: silent ? null : count(({ diagnostics }) => diagnostics === 1),
    diagnostics: silent ? null : verdicts.reduce((sum, { diagnostics }) => sum + Number(diagnostics), 0),
  };
}
