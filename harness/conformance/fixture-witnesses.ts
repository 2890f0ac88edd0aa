/** The parsers that the fixtures' verdicts are cross-checked with, each set as near to the case as it can be. */
import { type ParserPlugin, parse as parseWithBabel } from '@babel/parser';
import { parse as parseWithAcorn } from 'acorn';
import { parse as parseWithMeriyah } from 'meriyah';
import type { Fixture } from '../../corpora/fixtures/index.ts';
import { sourceTypeOf } from './case.ts';

export type WitnessName = 'acorn' | 'babel' | 'meriyah';

export interface Witness {
  readonly name: WitnessName;
  /** Whether it has the case's options, and looks at that part of the language at all. */
  canJudge(fixture: Fixture): boolean;
  /** Throws a SyntaxError to refuse. */
  parse(fixture: Fixture): void;
}

const proposalPlugins: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'sourcePhaseImports',
  'deferredImportEvaluation',
];

function needsPatternGrammar({ code, source }: Fixture): boolean {
  return code?.startsWith('regexp-') === true || (code === 'proposal-disabled' && source.startsWith('/'));
}

export const witnesses: readonly Witness[] = [
  {
    name: 'acorn',
    canJudge: ({ options }) => !options.next && !options.disableWebCompat,
    parse: (fixture) =>
      parseWithAcorn(fixture.source, {
        ecmaVersion: 'latest',
        sourceType: sourceTypeOf(fixture),
        strict: fixture.options.impliedStrict,
      }),
  },
  {
    name: 'babel',
    canJudge: (fixture) => !needsPatternGrammar(fixture),
    parse: (fixture) =>
      parseWithBabel(fixture.source, {
        sourceType: sourceTypeOf(fixture),
        strictMode: fixture.options.impliedStrict,
        ...(fixture.options.disableWebCompat && { annexB: false }),
        plugins: fixture.options.next ? proposalPlugins : [],
        createImportExpressions: true,
        attachComment: false,
      }),
  },
  {
    name: 'meriyah',
    canJudge: (fixture) => !needsPatternGrammar(fixture),
    parse: (fixture) =>
      parseWithMeriyah(fixture.source, {
        sourceType: sourceTypeOf(fixture),
        impliedStrict: fixture.options.impliedStrict,
        webcompat: !fixture.options.disableWebCompat,
        next: fixture.options.next,
        lexical: true,
        // It would ask the host's RegExp, whose verdicts change with the version of Node.
        validateRegex: false,
      }),
  },
];

/** The witness's message, or null if it accepts. */
export function objectionOf(witness: Witness, fixture: Fixture): string | null {
  try {
    witness.parse(fixture);
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}
