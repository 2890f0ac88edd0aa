/** Whether what stood in parentheses may be an arrow's parameters, which TypeScript and JSX ask before any `=>`. */
import type * as ast from '../../ast/generated/language-nodes.ts';
import { Token } from '../../lexer/token.ts';
import { shapeOf } from '../generated/builders.ts';
import type { Parser } from '../parser.ts';

// biome-ignore format: a plain list
const parameterCovers: readonly string[] = [
  'IdentifierReference', 'ObjectLiteral', 'ArrayLiteral', 'AssignmentExpression', 'SpreadElement',
];

export function coverParameters(p: Parser, items: ast.Argument[]): boolean {
  return items.every((item) => parameterCovers.includes(shapeOf(p, item).type));
}

/** After an error in parentheses: whether a body shows that they were those of an arrow. */
export function isCutHead(p: Parser, items: ast.Argument[], mustBeHead: boolean): boolean {
  if (mustBeHead && p.token === Token.LeftBrace) return true;
  return p.afterError && p.recovery?.startsArrowBody?.(p) === true && coverParameters(p, items);
}
