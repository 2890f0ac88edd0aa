/** Checked by `npm run typecheck`: Escarp's ESTree types fit `@types/estree`, and a dictionary's entries are typed. */
import type { Comment, Node, Program } from 'estree';
import {
  convert,
  type Dictionary,
  parseCustomModule,
  parseCustomScript,
  parseScript,
  recovery,
} from '../../parser/entries/escarp/index.ts';
import * as eslint from '../../parser/entries/eslint/index.ts';
import { estree, type Comment as OwnComment, type Node as OwnNode, parse } from '../../parser/entries/estree/index.ts';

export const programs: Program[] = [
  parse('a'),
  parseCustomScript('a', estree),
  parseCustomModule('a', { ...estree, DebuggerStatement: () => null }),
  convert(parseScript('a'), estree),
  convert(recovery('a', 'a.js'), estree),
];
export const statements: Node[] = eslint.parse('a').body;
export const comments: Comment[] = [] as OwnComment[];
// `@types/estree` leaves attributes, and the nameless declarations of `export default`, out of its `Node`.
export const nodes: Node[] = [] as Exclude<
  OwnNode,
  { type: `${string}Declaration`; id: null } | { type: 'ImportAttribute' }
>[];
export const tokenCount: number = parse('a', { tokens: true }).tokens.length;
// @ts-expect-error: only with the option
parse('a').tokens;

export const length: number = parseCustomScript('a', {
  IdentifierReference: (name, start) => name.toUpperCase() + start.toFixed(),
  // @ts-expect-error: a unary operator is never `*`
  UnaryExpression: (operator) => operator === '*',
  Script: (source) => source.length,
});
export const keptType: 'Module' = parseCustomModule('a', {}).type;

export const counting: Dictionary<number, { seen: number }> = {
  BinaryExpression: (left, _operator, right) => left + right,
  ThisExpression() {
    return this.state?.seen ?? 0;
  },
  // @ts-expect-error: the entries return numbers
  NullLiteral: () => 'null',
};
// @ts-expect-error: no such type of node
export const misspelt: Dictionary = { Identifier: () => 0 };
