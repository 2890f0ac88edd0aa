/** Babel has a plugin for each proposal. The parser runs with `next`, and the builders refuse what no plugin allows. */

import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import type { Layout } from './layout.ts';
import type { AnyNode } from './nodes.ts';

export const proposalSyntax = {
  decorators: 'A decorator',
  decoratorAutoAccessors: "'accessor'",
  sourcePhaseImports: 'A source phase import',
  deferredImportEvaluation: 'A deferred import',
} as const;

export type Proposal = keyof typeof proposalSyntax;

export interface Proposals {
  plugins: Set<string>;
  decoratorsBeforeExport?: boolean;
}

export function requirePlugin(layout: Layout, plugin: Proposal, start: number, end: number): void {
  if (layout.settings.proposals?.plugins.has(plugin) !== false) return;
  const message = `${proposalSyntax[plugin]} is a proposal; it needs the '${plugin}' plugin`;
  const error = new ParseError({ ...createDiagnostic(Code.ProposalDisabled, start, end), message }, layout.source);
  throw Object.assign(error, { missingPlugin: [plugin] });
}

export function requirePhase(layout: Layout, phase: 'source' | 'defer', start: number, end: number): void {
  requirePlugin(layout, phase === 'source' ? 'sourcePhaseImports' : 'deferredImportEvaluation', start, end);
}

export function hasPhasePlugin(layout: Layout): boolean {
  const plugins = layout.settings.proposals?.plugins;
  return plugins !== undefined && (plugins.has('sourcePhaseImports') || plugins.has('deferredImportEvaluation'));
}

export function checkDecoratorSide(layout: Layout, declaration: AnyNode, exportStart: number): void {
  const before = layout.settings.proposals?.decoratorsBeforeExport;
  if (before === undefined || declaration.type !== 'ClassDeclaration' || !declaration.decorators) return;
  const [{ start, end }] = declaration.decorators as AnyNode[];
  if (before === (start === exportStart)) return;
  const message = `With decoratorsBeforeExport: ${before}, decorators must stand ${before ? 'before' : 'after'} 'export'`;
  throw new ParseError({ ...createDiagnostic(Code.MisplacedDecorator, start, end), message }, layout.source);
}
