/** Each format's entry has its own copy of the grammar, which reads its own nodes. It must refuse as `escarp` does. */
import type { Options } from '../../parser/entries/escarp/index.ts';
import { type Case, type Check, sourceTypeOf } from './case.ts';
import { ownCodeOf, type Package } from './package.ts';

interface Entry {
  name: string;
  /** The nearest to the case's options that the entry has. */
  options(options: Options): Options;
  parse(input: Case): unknown;
}

const PROPOSAL_PLUGINS: string[] = [
  'decorators',
  'decoratorAutoAccessors',
  'sourcePhaseImports',
  'deferredImportEvaluation',
];

function entriesOf({ estree, babel, eslint }: Package): Entry[] {
  const estreeWith = (preserveParens: boolean): Entry => ({
    name: preserveParens ? 'escarp/estree with preserveParens' : 'escarp/estree',
    options: (options) => ({ ...options, disableWebCompat: false }),
    parse(input) {
      const { next, impliedStrict: strict } = input.options;
      return estree.parse(input.source, { sourceType: sourceTypeOf(input), next, strict, preserveParens });
    },
  });
  return [
    estreeWith(false),
    estreeWith(true),
    {
      name: 'escarp/babel',
      options: (options) => ({ ...options, next: true }),
      parse(input) {
        const { impliedStrict, disableWebCompat } = input.options;
        const options = {
          strictMode: impliedStrict || undefined,
          annexB: !disableWebCompat,
          plugins: PROPOSAL_PLUGINS,
        };
        return babel.parse(input.source, { sourceType: sourceTypeOf(input), ...options });
      },
    },
    {
      name: 'escarp/eslint',
      options: (options) => ({ ...options, next: false, disableWebCompat: false }),
      parse(input) {
        const ecmaFeatures = { impliedStrict: input.options.impliedStrict };
        return eslint.parse(input.source, { sourceType: sourceTypeOf(input), ecmaFeatures });
      },
    },
  ];
}

/** Only `escarp/babel` knows the old `assert { … }`, and asks for its plugin. To `escarp`, the statement has ended. */
function codeOf(error: { code: string; missingPlugin?: string[] }): string {
  const isAssert = error.code === 'proposal-disabled' && error.missingPlugin?.[0] === 'deprecatedImportAssert';
  return isAssert ? 'missing-semicolon' : ownCodeOf(error);
}

export function createRefusalCheck(escarp: Package): Check {
  const { ParseError, parseModule, parseScript } = escarp.core;
  const entries = entriesOf(escarp);
  const failures: string[] = [];
  let compared = 0;

  function outcomeOf(parse: () => unknown): string {
    try {
      parse();
      return 'no error';
    } catch (thrown) {
      const error = (thrown as Error).cause ?? thrown;
      if (!(error instanceof ParseError)) return `the crash ${error}`;
      return `${codeOf(error)} at ${error.start}+${error.length}${error.related ? `, see ${error.related.start}` : ''}`;
    }
  }

  return {
    name: 'refusals',
    inspect(input): void {
      if (input.valid) return;
      compared++;
      const parseNative = input.goal === 'module' ? parseModule : parseScript;
      for (const entry of entries) {
        const expected = outcomeOf(() => parseNative(input.source, { ...entry.options(input.options), offsets: true }));
        const actual = outcomeOf(() => entry.parse(input));
        if (actual !== expected) failures.push(`${input.name}: ${entry.name} gives ${actual}, and escarp ${expected}`);
      }
    },
    finish: () => ({ failures, summary: { compared } }),
  };
}
