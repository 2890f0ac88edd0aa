/** What typescript-estree, Babel and oxc say of a unit. Each gets the options under which it accepts most. */
import { type ParseError, type ParserPlugin, parse as parseWithBabel } from '@babel/parser';
import { parse as parseWithEstree, TSError, type TSESTree } from '@typescript-eslint/typescript-estree';
import { parseSync } from 'oxc-parser';
import { fileNameOf } from '../../../corpora/langs.ts';
import type { Unit } from './case.ts';

export interface Objection {
  message: string;
  start: number;
}

/** A peer with none accepts the text. */
export type Objections = Record<'typescript-estree' | 'Babel' | 'oxc', Objection[]>;

type Text = Pick<Unit, 'source' | 'lang'>;

/** The tree, with ranges and tokens, or the error. */
export function readWithEstree({ source, lang }: Text, tokens = false): TSESTree.Program | TSError {
  try {
    const filePath = fileNameOf(lang);
    return parseWithEstree(source, {
      filePath,
      jsx: lang.endsWith('x'),
      range: true,
      tokens,
      jsDocParsingMode: 'none',
    });
  } catch (error) {
    if (error instanceof TSError) return error;
    throw error;
  }
}

function estreeObjections(unit: Text): Objection[] {
  const result = readWithEstree(unit);
  return result instanceof TSError ? [{ message: result.message, start: result.index }] : [];
}

function babelErrors({ source, lang }: Text): ParseError[] {
  const plugins: ParserPlugin[] = [
    ['typescript', { dts: lang === 'dts' }],
    'decorators-legacy',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'deferredImportEvaluation',
    'sourcePhaseImports',
  ];
  if (lang === 'tsx') plugins.push('jsx');
  const options = { sourceType: 'unambiguous', allowUndeclaredExports: true, plugins } as const;
  try {
    parseWithBabel(source, options);
    return [];
  } catch (first) {
    if (!(first instanceof SyntaxError)) throw first;
    // The verdict is that of a plain parse. Recovery only finds the further errors, where it gets through.
    try {
      return [first as ParseError, ...(parseWithBabel(source, { ...options, errorRecovery: true }).errors ?? [])];
    } catch {
      return [first as ParseError];
    }
  }
}

/** Without its semantic errors. A text that passes as a module or as a script is accepted. */
function oxcObjections({ source, lang }: Text): Objection[] {
  const [asModule, asScript] = (['module', 'script'] as const).map((sourceType) =>
    parseSync(fileNameOf(lang), source, { sourceType }).errors.map(({ message, labels }) => {
      return { message, start: labels[0]?.start ?? 0 };
    }),
  );
  return asScript.length < asModule.length ? asScript : asModule;
}

export function objectionsTo(unit: Text): Objections {
  return {
    'typescript-estree': estreeObjections(unit),
    Babel: babelErrors(unit).map(({ reasonCode, pos }) => ({ message: reasonCode, start: pos })),
    oxc: oxcObjections(unit),
  };
}
