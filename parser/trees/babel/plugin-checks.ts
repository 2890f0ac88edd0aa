/** The parser runs with `next`, and TypeScript has all that it has. The builders refuse what the plugins do not allow. */

import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import type { Span } from '../shared/site.ts';
import type { Layout } from './layout.ts';
import type { AnyNode } from './nodes.ts';

const pluginSyntax = {
  decorators: 'A decorator is a proposal',
  'decorators-legacy': "A parameter's decorator is not in the proposal",
  decoratorAutoAccessors: "'accessor' is a proposal",
  sourcePhaseImports: 'A source phase import is a proposal',
  deferredImportEvaluation: 'A deferred import is a proposal',
  deprecatedImportAssert: "'assert' is the old spelling of 'with'",
} as const;

/** An error whose message names the plugin or the option that causes it. */
export class PluginError extends ParseError {}

export function refusal({ source }: { source: string }, code: Code, { start, end }: Span, message: string): ParseError {
  return new PluginError({ ...createDiagnostic(code, start, end), message }, source);
}

export function requirePlugin(layout: Layout, plugin: keyof typeof pluginSyntax, start: number, end: number): void {
  if (layout.settings.plugins?.names.has(plugin) !== false) return;
  const message = `${pluginSyntax[plugin]}; it needs the '${plugin}' plugin`;
  throw Object.assign(refusal(layout, Code.ProposalDisabled, { start, end }, message), { missingPlugin: [plugin] });
}

export function requirePhase(layout: Layout, phase: 'source' | 'defer', start: number, end: number): void {
  requirePlugin(layout, phase === 'source' ? 'sourcePhaseImports' : 'deferredImportEvaluation', start, end);
}

export function hasPlugin(layout: Layout, name: string): boolean {
  return layout.settings.plugins?.names.has(name) === true;
}

export function hasPhasePlugin(layout: Layout): boolean {
  return hasPlugin(layout, 'sourcePhaseImports') || hasPlugin(layout, 'deferredImportEvaluation');
}

/** `@(a)(b)` */
export function isCallAfterParentheses({ source }: Layout, { type, extra, start }: AnyNode): boolean {
  return type === 'CallExpression' && !extra?.parenthesized && source[start] === '(';
}

export function checkDecoratorCall(layout: Layout, call: AnyNode): void {
  if (layout.settings.plugins?.allowCallParenthesized !== false || !isCallAfterParentheses(layout, call)) return;
  const message = 'With allowCallParenthesized: false, the arguments must stand inside the parentheses';
  throw refusal(layout, Code.MisplacedDecorator, call, message);
}

export function checkDecoratorSide(layout: Layout, declaration: AnyNode, exportStart: number): void {
  const before = layout.settings.plugins?.decoratorsBeforeExport;
  if (before === undefined || declaration.type !== 'ClassDeclaration' || !declaration.decorators) return;
  const [first] = declaration.decorators as AnyNode[];
  if (before === (first.start === exportStart)) return;
  const message = `With decoratorsBeforeExport: ${before}, decorators must stand ${before ? 'before' : 'after'} 'export'`;
  throw refusal(layout, Code.MisplacedDecorator, first, message);
}

export function checkParameterDecorators(layout: Layout, [{ start, end }]: AnyNode[]): void {
  requirePlugin(layout, 'decorators-legacy', start, end);
}

function refuseIfAmbiguous(layout: Layout, start: number, advice: string): void {
  if (!layout.settings.plugins?.disallowAmbiguousJSXLike) return;
  const message = `With disallowAmbiguousJSXLike, this '<' must not look like the start of a tag; write ${advice}`;
  throw refusal(layout, Code.JsxSyntax, { start, end: start + 1 }, message);
}

export function checkAssertion(layout: Layout, start: number): void {
  refuseIfAmbiguous(layout, start, "'a as T'");
}

export function checkGenericArrow(layout: Layout, { params, extra, start }: AnyNode): void {
  const list = params as AnyNode[];
  if (list.length === 1 && !list[0].constraint && extra === undefined) refuseIfAmbiguous(layout, start, "'<T,>'");
}
