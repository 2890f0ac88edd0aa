/**
 * What Babel 8 refuses in text that the grammar reads. An objection is noted and not thrown, since an attempt may take it
 * back, and `errorRecovery` lists it.
 */
import { Code } from '../../diagnostics/generated/codes.ts';
import { findCharacter } from '../../lexer/trivia.ts';
import type { Span } from '../shared/site.ts';
import type { Layout } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { hasPlugin, isCallAfterParentheses, refusal } from './plugin-checks.ts';

export interface Objection extends Span {
  code: Code;
  /** Babel's name for the error. */
  reasonCode: string;
  message: string;
}

export function object(layout: Layout, { start, end }: Span, code: Code, reasonCode: string, message: string): void {
  layout.objections.push({ start, end, code, reasonCode, message });
}

export function checkJsxText(layout: Layout, raw: string, textStart: number): void {
  for (const { index, 0: stray } of raw.matchAll(/[>}]/g)) {
    const start = textStart + index;
    const message = `A '${stray}' cannot stand in the text of JSX; write {'${stray}'}`;
    object(layout, { start, end: start + 1 }, Code.InvalidJsxText, 'UnexpectedToken', message);
  }
}

export function checkJsxExpression(layout: Layout, { type, extra, expressions }: AnyNode): void {
  if (type !== 'SequenceExpression' || extra?.parenthesized) return;
  const message = 'In the braces of JSX, expressions with commas between them need parentheses';
  object(layout, (expressions as AnyNode[])[1], Code.NeedsParentheses, 'UnexpectedSequenceExpression', message);
}

export function checkArrowAmongTags(layout: Layout, { params, extra }: AnyNode): void {
  const [first, second] = params as AnyNode[];
  if (!hasPlugin(layout, 'jsx') || second || extra || first.constraint || first.default) return;
  const place = { start: first.end + 1, end: first.end + 1 };
  const message = "With the 'jsx' plugin, an arrow's only type parameter needs a comma: '<T,>'";
  object(layout, place, Code.JsxSyntax, 'SingleTypeParameterWithoutTrailingComma', message);
}

export function checkDecoratorArguments(layout: Layout, call: AnyNode): void {
  if (!isCallAfterParentheses(layout, call)) return;
  const message = "A decorator's arguments must stand inside its parentheses: '@(a(b))'";
  const start = findCharacter(layout.source, '(', (call.callee as AnyNode).end, call.end);
  object(layout, { start, end: call.end }, Code.MisplacedDecorator, 'DecoratorArgumentsOutsideParentheses', message);
}

/** To Babel 8 the statement has ended here. The grammar has read on, so there is no tree for `errorRecovery`. */
export function refuseAssert(layout: Layout, start: number): void {
  if (layout.settings.plugins === undefined) return;
  const place = { start, end: start + 'assert'.length };
  throw refusal(layout, Code.MissingSemicolon, place, "Babel 8 has no 'assert' for attributes; write 'with'");
}
