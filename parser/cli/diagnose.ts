import type { Node } from '../ast/generated/language-nodes.ts';
import { type Diagnostic, ParseError, type RecoveryOptions, recovery } from '../entries/typescript/index.ts';
import { bitsOfLanguage, hasTypes, type Language } from '../grammar/languages.ts';
import { contextOf, type Options } from '../grammar/options.ts';
import { parseProgram } from '../grammar/program.ts';
import { Context } from '../lexer/context.ts';
import { errorsIfMoreThan } from '../recovery/first-errors.ts';
import { SAVE_AS_UTF8 } from './decode.ts';
import { Failure } from './failure.ts';
import { checkRoom } from './memory.ts';
import { describeWrapperClash, isTypeScriptModuleItem, wrapperNamesIn } from './module-signs.ts';
import type { Goal, Reading } from './reading.ts';

export interface Verdict {
  goal: Goal;
  diagnostics: Diagnostic[];
  /** Whether the text has more errors than `MOST_ERRORS`, so that these are only the first. */
  isCutShort?: boolean;
}

export const MOST_ERRORS = 10_000;
const MODULE_WORD: RegExp = /\b(?:import|export|await)\b/;

export function optionsFor(goal: Goal, lang: Language, options: Options): RecoveryOptions {
  return { ...options, lang, commonjs: goal === 'commonjs', module: goal === 'module' };
}

function contextFor(text: string, goal: Goal, lang: Language, options: Options): Context {
  const context = contextOf(text, { ...options, commonjs: goal === 'commonjs' }) | bitsOfLanguage(lang);
  return goal === 'module' ? context | Context.Module : context;
}

/** Node runs JavaScript, but not TypeScript, in its wrapper as it stands. */
function isWrapped(goal: Goal, lang: Language): boolean {
  return goal === 'commonjs' && !hasTypes(lang);
}

/** Most files are valid, and to learn that, no statement has to be kept: only whether it is the sign of a module. */
function readStrictly(text: string, goal: Goal, lang: Language, options: Options): 'valid' | 'invalid' | 'module-like' {
  try {
    const clashes = (node: Node): boolean => wrapperNamesIn(node).length > 0;
    const hooks = { onStatement: hasTypes(lang) ? isTypeScriptModuleItem : clashes };
    if (!parseProgram(text, contextFor(text, goal, lang, options), hooks).leafs.some(Boolean)) return 'valid';
    return isWrapped(goal, lang) ? 'invalid' : 'module-like';
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return 'invalid';
  }
}

export function isValid(text: string, goal: Goal, lang: Language, options: Options): boolean {
  return readStrictly(text, goal, lang, options) !== 'invalid';
}

function listErrors(text: string, goal: Goal, lang: Language, options: Options, heapLimit: number): Verdict {
  const context = contextFor(text, goal, lang, options) | Context.Offsets;
  const first = text.length > MOST_ERRORS && errorsIfMoreThan(MOST_ERRORS, text, context);
  if (first) return { goal, diagnostics: first, isCutShort: true };
  checkRoom(text, { recover: true }, heapLimit);
  const { leafs, diagnostics } = recovery(text, '', optionsFor(goal, lang, options));
  const clashes = isWrapped(goal, lang) ? leafs.flatMap(wrapperNamesIn).map(describeWrapperClash) : [];
  return { goal, diagnostics: [...diagnostics, ...clashes].sort((one, other) => one.start - other.start) };
}

/** Every syntax error of a text, and the goal that they are for. With none given, the syntax chooses it. */
export function diagnose(text: string, { lang, given }: Reading, options: Options, heapLimit: number): Verdict {
  checkRoom(text, {}, heapLimit);
  const goal = given?.goal ?? 'commonjs';
  const outcome = readStrictly(text, goal, lang, options);
  if (!given && outcome !== 'valid' && isValid(text, 'module', lang, options)) {
    return { goal: 'module', diagnostics: [] };
  }
  if (outcome !== 'invalid') return { goal, diagnostics: [] };
  // As has UTF-16 without its byte-order mark, and most of what is not text.
  if (text.includes('\0')) throw new Failure(`has NUL characters; if it is text, ${SAVE_AS_UTF8}`);
  const verdict = listErrors(text, goal, lang, options, heapLimit);
  if (given || !MODULE_WORD.test(text)) return verdict;
  const asModule = listErrors(text, 'module', lang, options, heapLimit);
  // A top-level `await` has no one code in a script; it shows as errors that a module does not have.
  const hasModuleSyntax = verdict.diagnostics.some(({ code }) => code === 'module-syntax-in-script');
  return hasModuleSyntax || asModule.diagnostics.length < verdict.diagnostics.length ? asModule : verdict;
}
