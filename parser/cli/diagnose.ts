import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { contextOf, type Options, type RecoveryOptions } from '../grammar/options.ts';
import { parseProgram } from '../grammar/program.ts';
import { ParseError, recovery } from '../index.ts';
import { Context } from '../lexer/context.ts';
import type { Goal } from './goal.ts';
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

function recover(text: string, goal: Goal, options: Options): Verdict {
  return { goal, diagnostics: recovery(text, '', optionsFor(goal, options)).diagnostics };
}

/** The text is CommonJS, unless its syntax is a module's. */
function diagnoseBySyntax(text: string, options: Options): Verdict {
  const reading = readStrictly(text, 'commonjs', options);
  if (reading !== 'valid' && readStrictly(text, 'module', options) !== 'invalid') {
    return { goal: 'module', diagnostics: [] };
  }
  if (reading !== 'invalid') return { goal: 'commonjs', diagnostics: [] };
  const asCommonJs = recover(text, 'commonjs', options);
  const asModule = recover(text, 'module', options);
  // A top-level `await` has no one code in a script; it shows as errors that a module does not have.
  const hasModuleSyntax = asCommonJs.diagnostics.some(({ code }) => code === 'module-syntax-in-script');
  return hasModuleSyntax || asModule.diagnostics.length < asCommonJs.diagnostics.length ? asModule : asCommonJs;
}

/** Every syntax error of a text, and the goal that they are for. */
export function diagnose(text: string, goal: Goal | undefined, given: Options): Verdict {
  const options = { ...given, offsets: false, loc: false, cst: false };
  if (goal === undefined) return diagnoseBySyntax(text, options);
  return readStrictly(text, goal, options) === 'invalid' ? recover(text, goal, options) : { goal, diagnostics: [] };
}
