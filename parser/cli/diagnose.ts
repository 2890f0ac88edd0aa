import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { contextOf, type Options, type RecoveryOptions } from '../grammar/options.ts';
import { parseProgram } from '../grammar/program.ts';
import { ParseError, recovery } from '../index.ts';
import { Context } from '../lexer/context.ts';
import type { Goal } from './goal.ts';
import { checkRoom } from './memory.ts';
import { redeclaresWrapperName } from './wrapper-names.ts';

export interface Verdict {
  goal: Goal;
  diagnostics: Diagnostic[];
}

export function optionsFor(goal: Goal, options: Options): RecoveryOptions {
  return { ...options, commonjs: goal === 'commonjs', module: goal === 'module' };
}

/** Most files are valid, and to learn that, no statement has to be kept: only whether it clashes with Node's wrapper. */
function readStrictly(text: string, goal: Goal, options: Options): 'valid' | 'invalid' | 'clashes-with-wrapper' {
  try {
    const context = contextOf(text, { ...options, commonjs: goal === 'commonjs' });
    const hooks = { onStatement: redeclaresWrapperName };
    const { leafs } = parseProgram(text, goal === 'module' ? context | Context.Module : context, hooks);
    return leafs.some(Boolean) ? 'clashes-with-wrapper' : 'valid';
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return 'invalid';
  }
}

/** Every syntax error of a text, and the goal that they are for. With none given, the syntax chooses it. */
export function diagnose(text: string, given: Goal | undefined, wanted: Options, heapLimit: number): Verdict {
  const options = { ...wanted, offsets: false, loc: false, cst: false };
  const recover = (goal: Goal): Verdict => {
    checkRoom(text, { recover: true }, heapLimit);
    return { goal, diagnostics: recovery(text, '', optionsFor(goal, options)).diagnostics };
  };
  checkRoom(text, {}, heapLimit);
  const goal = given ?? 'commonjs';
  const reading = readStrictly(text, goal, options);
  if (!given && reading !== 'valid' && readStrictly(text, 'module', options) !== 'invalid') {
    return { goal: 'module', diagnostics: [] };
  }
  if (reading !== 'invalid') return { goal, diagnostics: [] };
  const verdict = recover(goal);
  if (given) return verdict;
  const asModule = recover('module');
  // A top-level `await` has no one code in a script; it shows as errors that a module does not have.
  const hasModuleSyntax = verdict.diagnostics.some(({ code }) => code === 'module-syntax-in-script');
  return hasModuleSyntax || asModule.diagnostics.length < verdict.diagnostics.length ? asModule : verdict;
}
