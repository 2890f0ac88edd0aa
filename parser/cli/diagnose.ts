import { ParseError } from '../diagnostics/parse-error.ts';
import { bitsOfLanguage, hasTypes } from '../grammar/languages.ts';
import { contextOf, type Options } from '../grammar/options.ts';
import { parseProgram } from '../grammar/program.ts';
import { Context } from '../lexer/context.ts';
import { type Diagnostic, type Language, type RecoveryOptions, recovery } from '../typescript.ts';
import { checkRoom } from './memory.ts';
import { isTypeScriptModuleItem, redeclaresWrapperName } from './module-signs.ts';
import type { Goal, Reading } from './reading.ts';

export interface Verdict {
  goal: Goal;
  diagnostics: Diagnostic[];
}

const MODULE_WORD: RegExp = /\b(?:import|export|await)\b/;

export function optionsFor(goal: Goal, lang: Language, options: Options): RecoveryOptions {
  return { ...options, lang, commonjs: goal === 'commonjs', module: goal === 'module' };
}

/** Most files are valid, and to learn that, no statement has to be kept: only whether it is the sign of a module. */
function readStrictly(text: string, goal: Goal, lang: Language, options: Options): 'valid' | 'invalid' | 'module-like' {
  try {
    const context = contextOf(text, { ...options, commonjs: goal === 'commonjs' }) | bitsOfLanguage(lang);
    const hooks = { onStatement: hasTypes(lang) ? isTypeScriptModuleItem : redeclaresWrapperName };
    const { leafs } = parseProgram(text, goal === 'module' ? context | Context.Module : context, hooks);
    return leafs.some(Boolean) ? 'module-like' : 'valid';
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return 'invalid';
  }
}

export function isValid(text: string, goal: Goal, lang: Language, options: Options): boolean {
  return readStrictly(text, goal, lang, options) !== 'invalid';
}

/** Every syntax error of a text, and the goal that they are for. With none given, the syntax chooses it. */
export function diagnose(text: string, { lang, given }: Reading, options: Options, heapLimit: number): Verdict {
  const recover = (goal: Goal): Verdict => {
    checkRoom(text, { recover: true }, heapLimit);
    return { goal, diagnostics: recovery(text, '', optionsFor(goal, lang, options)).diagnostics };
  };
  checkRoom(text, {}, heapLimit);
  const goal = given?.goal ?? 'commonjs';
  const outcome = readStrictly(text, goal, lang, options);
  if (!given && outcome !== 'valid' && isValid(text, 'module', lang, options)) {
    return { goal: 'module', diagnostics: [] };
  }
  if (outcome !== 'invalid') return { goal, diagnostics: [] };
  const verdict = recover(goal);
  if (given || !MODULE_WORD.test(text)) return verdict;
  const asModule = recover('module');
  // A top-level `await` has no one code in a script; it shows as errors that a module does not have.
  const hasModuleSyntax = verdict.diagnostics.some(({ code }) => code === 'module-syntax-in-script');
  return hasModuleSyntax || asModule.diagnostics.length < verdict.diagnostics.length ? asModule : verdict;
}
