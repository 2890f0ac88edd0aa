/** Imports and exports. Babel has no clauses, so each becomes the list of specifiers that its declaration needs. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Call, type Entries, layoutOf, locate } from './layout.ts';
import { secondUseOf } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { checkDecoratorSide, hasPhasePlugin, requirePhase } from './proposals.ts';

function wholeModuleSpecifier(call: Call, type: string, local: AnyNode, start: number): AnyNode {
  return { type, start, end: local.end, loc: locate(call, start, local.end), local };
}

export const modules: Entries = {
  ImportDeclaration(phase, clause, from, moduleSpecifier, withClause, start, end) {
    const layout = layoutOf(this);
    const node: AnyNode = {
      type: 'ImportDeclaration',
      start,
      end,
      loc: locate(this, start, end),
      specifiers: clause ?? [],
      source: from ?? moduleSpecifier,
      attributes: withClause ?? [],
    };
    if (phase !== null) requirePhase(layout, phase, start, end);
    if (phase !== null || (clause !== null && hasPhasePlugin(layout))) node.phase = phase;
    return node;
  },
  ImportClause(local: AnyNode | null, namespace: AnyNode | null, named, start) {
    const specifiers: unknown[] = local ? [wholeModuleSpecifier(this, 'ImportDefaultSpecifier', local, start)] : [];
    if (namespace) {
      const star = findCharacter(this.source, '*', local?.end ?? start, namespace.start);
      specifiers.push(wholeModuleSpecifier(this, 'ImportNamespaceSpecifier', namespace, star));
    }
    return specifiers.concat(named ?? []);
  },
  NamedImports(specifiers) {
    return specifiers;
  },
  ImportSpecifier(name, string, binding: AnyNode, start, end) {
    const imported = name ?? string ?? binding;
    const local = imported === binding ? secondUseOf(binding) : binding;
    return { type: 'ImportSpecifier', start, end, loc: locate(this, start, end), imported, local };
  },

  ExportDeclaration(declaration: AnyNode | null, specifiers, star: unknown[] | null, source, withClause, start, end) {
    const type = 'ExportNamedDeclaration';
    const loc = locate(this, start, end);
    const attributes = withClause ?? [];
    if (star?.length === 0) return { type: 'ExportAllDeclaration', start, end, loc, source, attributes };
    if (star) return { type, start, end, loc, specifiers: star, source, attributes };
    if (declaration) checkDecoratorSide(layoutOf(this), declaration, start);
    return { type, start, end, loc, specifiers, source, attributes, declaration };
  },
  ExportSpecifier(local: AnyNode, name, string, start, end) {
    const exported = name ?? string ?? secondUseOf(local);
    return { type: 'ExportSpecifier', start, end, loc: locate(this, start, end), local, exported };
  },
  ExportFromClause(name, string, start, end) {
    const exported = name ?? string;
    return exported ? [{ type: 'ExportNamespaceSpecifier', start, end, loc: locate(this, start, end), exported }] : [];
  },
  ExportDefault(declaration: AnyNode, start, end) {
    checkDecoratorSide(layoutOf(this), declaration, start);
    return { type: 'ExportDefaultDeclaration', start, end, loc: locate(this, start, end), declaration };
  },

  WithClause(attributes) {
    return attributes;
  },
  ImportAttribute(key, value, start, end) {
    return { type: 'ImportAttribute', start, end, loc: locate(this, start, end), key, value };
  },
};
