/** Imports and exports. ESTree has no clauses, so each becomes the list or the name that its declaration needs. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Entries, finish } from './layout.ts';
import type * as es from './nodes.ts';

interface ExportAll {
  exported: unknown;
}

export const modules: Entries = {
  ImportDeclaration(phase, clause, from, moduleSpecifier, withClause, start, end) {
    const specifiers = clause ?? [];
    const source = from ?? moduleSpecifier;
    const node = finish(this, {
      type: 'ImportDeclaration',
      start,
      end,
      specifiers,
      source,
      attributes: withClause ?? [],
    });
    return phase === null ? node : { ...node, phase };
  },
  ImportClause(local: es.Span | null, namespace: es.Span | null, named, start) {
    const specifiers: unknown[] = [];
    if (local) {
      specifiers.push(finish(this, { type: 'ImportDefaultSpecifier', start: local.start, end: local.end, local }));
    }
    if (namespace) {
      const star = findCharacter(this.source, '*', local?.end ?? start, namespace.start);
      const type = 'ImportNamespaceSpecifier';
      specifiers.push(finish(this, { type, start: star, end: namespace.end, local: namespace }));
    }
    return specifiers.concat(named ?? []);
  },
  NamedImports(specifiers) {
    return specifiers;
  },
  ImportSpecifier(name, string, local, start, end) {
    return finish(this, { type: 'ImportSpecifier', start, end, imported: name ?? string ?? local, local });
  },

  ExportDeclaration(declaration, specifiers, all: ExportAll | null, source, withClause, start, end) {
    const attributes = withClause ?? [];
    if (all) {
      return finish(this, { type: 'ExportAllDeclaration', start, end, exported: all.exported, source, attributes });
    }
    return finish(this, { type: 'ExportNamedDeclaration', start, end, declaration, specifiers, source, attributes });
  },
  ExportSpecifier(local, name, string, start, end) {
    return finish(this, { type: 'ExportSpecifier', start, end, local, exported: name ?? string ?? local });
  },
  ExportFromClause(name, string): ExportAll {
    return { exported: name ?? string };
  },
  ExportDefault(declaration, start, end) {
    return finish(this, { type: 'ExportDefaultDeclaration', start, end, declaration });
  },

  WithClause(attributes) {
    return attributes;
  },
  ImportAttribute(key, value, start, end) {
    return finish(this, { type: 'ImportAttribute', start, end, key, value });
  },
};
