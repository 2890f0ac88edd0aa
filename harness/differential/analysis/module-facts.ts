/** Imports and exports, as far as both Escarp and es-module-lexer tell them. */
import { type Export as LexedExport, type Import as LexedImport, parse } from 'es-module-lexer';
import type { Export, Import } from '../../../parser/analysis/types.ts';

/** What is read of an import or an export. */
export type Entry = Pick<
  Import | Export,
  'kind' | 'specifier' | 'specifierSpan' | 'imported' | 'local' | 'exported' | 'isType' | 'phase' | 'attributes'
> & { statement: { start: number } };

export interface Entries {
  imports: readonly Entry[];
  exports: readonly Entry[];
}

/** A statement or a call that names another module, or one exported name. */
export interface Fact {
  kind: 'static' | 'dynamic' | 'export';
  /** Where its statement or call starts. */
  start: number;
  specifier: string | null;
  isType: boolean;
  phase?: string | null;
  attributes?: Readonly<Record<string, string>>;
  specifierSpan?: [number, number];
  exported?: string | null;
  /** The local name, or with a specifier the imported one. */
  source?: string | null;
}

function requestOf(entries: Entry[]): Fact {
  const [{ kind, statement, specifier, specifierSpan, phase, attributes }] = entries;
  const { start } = statement;
  const isType = entries.every((entry) => entry.isType);
  if (kind === 'dynamic') return { kind, start, specifier, isType, phase };
  const span: [number, number] = [specifierSpan?.start ?? -1, specifierSpan?.end ?? -1];
  return { kind: 'static', start, specifier, isType, phase, attributes, specifierSpan: span };
}

function exportOf(entry: Entry, imports: readonly Entry[]): Fact {
  // As in the specification, an import that is exported counts as a re-export.
  const origin =
    (entry.kind === 'named' && entry.local !== null && imports.find(({ local }) => local === entry.local)) || entry;
  const source = origin.phase === 'source' ? '*' : (origin.imported ?? origin.local);
  const { statement, exported, isType } = entry;
  return { kind: 'export', start: statement.start, specifier: origin.specifier, isType, exported, source };
}

export function factsOf({ imports, exports }: Entries): Fact[] {
  const byStatement = new Map<number, Entry[]>();
  for (const entry of [...imports, ...exports.filter(({ specifier }) => specifier !== null)])
    byStatement.set(entry.statement.start, [...(byStatement.get(entry.statement.start) ?? []), entry]);
  const names = exports.filter(({ kind }) => kind !== 'bare');
  return [...Array.from(byStatement.values(), requestOf), ...names.map((entry) => exportOf(entry, imports))];
}

function lexedRequest(entry: LexedImport): Fact[] {
  if (entry.type === 'import-meta') return [];
  const { importStart: start, phase } = entry;
  if (entry.type === 'dynamic') {
    const specifier = entry.glob ? null : (entry.specifier ?? null);
    return [{ kind: 'dynamic', start, specifier, isType: entry.probablyTypeOnly, phase }];
  }
  const attributes = Object.fromEntries(entry.attributes ?? []);
  const { specifier, typeOnly: isType } = entry;
  return [
    { kind: 'static', start, specifier, isType, phase, attributes, specifierSpan: [entry.start - 1, entry.end + 1] },
  ];
}

function lexedExport(entry: LexedExport): Fact {
  const specifier = entry.type === 'direct' ? null : entry.from;
  const exported = entry.type === 'reexport-all' ? null : entry.name;
  const imported = entry.type === 'reexport' ? entry.importName : null;
  const source = entry.type === 'direct' ? (entry.localName ?? null) : (imported ?? '*');
  return { kind: 'export', start: entry.exportStart, specifier, isType: entry.typeOnly, exported, source };
}

/** Throws if it refuses the text. */
export function lexedFacts(source: string): Fact[] {
  const [imports, exports] = parse(source);
  return [...imports.flatMap(lexedRequest), ...exports.map(lexedExport)];
}

/** A name counts once, however many overloads export it. */
function keyOf(fact: Fact): string {
  return JSON.stringify(fact.kind === 'export' ? { ...fact, start: 0 } : fact);
}

export function withoutFacts(facts: Fact[], others: Fact[]): Fact[] {
  const keys = new Set(others.map(keyOf));
  return facts.filter((fact) => !keys.has(keyOf(fact)));
}
