/** Where es-module-lexer differs from Escarp. The reasons are model-labelled. */
import type { Mismatch } from './mismatch.ts';
import type { Group } from './testimony.ts';
import type { Suite } from './use.ts';

const JS: Suite[] = ['javascript'];
const TS: Suite[] = ['languages'];
const BOTH: Suite[] = [...JS, ...TS];

/** Such a group applies only where TypeScript's parser agrees with Escarp, so `test` only says which fault of the peer this is. */
function judged(suites: Suite[], reason: string, test: (mismatch: Mismatch) => boolean): Group<Mismatch> {
  return {
    suites,
    reason,
    decidedBy: "TypeScript's parser",
    applies: (mismatch) => mismatch.isUpheld && test(mismatch),
  };
}

function isInside({ around }: Mismatch, ...types: string[]): boolean {
  return around.some(({ type }) => types.includes(type));
}

function statementOf({ text, around }: Mismatch): string {
  const { start, end } = around.at(-2) ?? around[0];
  return text.source.slice(start, end);
}

function differsIn({ own, lexed }: Mismatch, field: 'isType' | 'source' | 'specifier' | 'attributes'): boolean {
  return own !== undefined && lexed !== undefined && JSON.stringify(own[field]) !== JSON.stringify(lexed[field]);
}

// biome-ignore format: a table
const groups: readonly Group<Mismatch>[] = [
  judged(BOTH, 'The peer gives no local name for `export default a`.', (each) => differsIn(each, 'source') && each.around[0].declaration?.type === 'Identifier'),
  judged(JS, 'The peer guesses that `import(a).b` is a type.', (each) => differsIn(each, 'isType') && each.own?.kind === 'dynamic'),
  judged(JS, 'The peer misses an `import()` after `...`.', ({ text, own }) => own?.kind === 'dynamic' && text.source.endsWith('...', own.start)),
  judged(JS, 'The peer does not decode the escapes in a name.', (each) => statementOf(each).includes('\\u')),
  judged(BOTH, 'The peer misses attributes after `assert` or a line break.', (each) => differsIn(each, 'attributes')),
  judged(BOTH, 'The peer misreads an exported declaration with a decorator, `abstract`, no name, or a line break or comment in its head.', (each) => /^export\b.*?(@|abstract|extends|implements|\/\*|[^ \S])/s.test(statementOf(each).split('{')[0]) || isInside(each, 'Decorator')),
  judged(TS, 'The peer passes over types and ambient modules, and the imports in them.', (each) => !each.lexed && isInside(each, 'TSImportType', 'TSModuleBlock')),
  judged(TS, "The peer cannot tell that `import('a')` is a type.", (each) => differsIn(each, 'isType') && isInside(each, 'TSImportType')),
  judged(TS, 'The peer takes a method named `import` for a call.', (each) => !each.own && isInside(each, 'TSMethodSignature')),
  judged(TS, 'The peer calls type-only what Node erases: `declare const a` is, and a namespace of types or `import { type A }` is not.', (each) => differsIn(each, 'isType') || each.around[0].declaration?.declare || each.around[0].declaration?.type === 'TSModuleDeclaration'),
  judged(JS, 'The peer takes a line or paragraph separator for a part of a name.', ({ text }) => /^export var a[\u2028\u2029]b$/.test(text.source)),
  judged(TS, 'The peer takes the inner `type` of `export type { type a }` for a name.', ({ lexed }) => lexed?.exported === 'type'),
  judged(TS, 'The peer lacks `export =` and `export import`, and takes `export as namespace` for an export.', (each) => /^export (=|import|as)/.test(statementOf(each))),
  judged(TS, 'The peer does not follow an export back to an import of a type, or to `import a = require()`.', (each) => each.around[0].specifiers?.length > 0 && (differsIn(each, 'specifier') || differsIn(each, 'source'))),
  {
    suites: JS,
    reason: "`import source from from 'm'` has a phase, as a default import cannot be followed by two `from`. TypeScript lacks that phase.",
    decidedBy: 'the proposal',
    applies: ({ text, own }) => text.source === 'import source from from "m"' && own?.phase === 'source',
  },
];

export function moduleGroupsOf(suite: Suite): Group<Mismatch>[] {
  return groups.filter(({ suites }) => suites.includes(suite));
}
