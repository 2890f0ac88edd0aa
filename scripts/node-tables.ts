/** What the generators share: the two trees, and how to read a field's type. */
import { type Extension, extensionTable, languageGroupTable, languageNodeTable } from '../parser/ast/language-table.ts';
import { alternativesOf, groupTable, type NodeDescription, nodeTable } from '../parser/ast/table.ts';

export const HEADER = '// Generated from the tables in parser/ast by `npm run generate`. Do not edit.\n';

export interface Tree {
  readonly nodes: Readonly<Record<string, NodeDescription>>;
  readonly groups: Readonly<Record<string, string>>;
  /** The name of the file that has its types, in `parser/ast/generated`. */
  readonly file: string;
  /** The type of its root's diagnostics. */
  readonly diagnostic: string;
}

export const coreTree: Tree = { nodes: nodeTable, groups: groupTable, file: 'nodes.ts', diagnostic: 'Diagnostic' };

export const languageTree: Tree = {
  nodes: languageNodeTable,
  groups: languageGroupTable,
  file: 'language-nodes.ts',
  diagnostic: 'LanguageDiagnostic as Diagnostic',
};

/** The types that the grammar makes of ECMAScript. */
export const builtTypes: string[] = Object.keys(nodeTable).filter((name) => name !== 'RootNode');

/** Those that only TypeScript and JSX have. */
export const languageTypes: string[] = Object.keys(languageNodeTable).filter((name) => !(name in nodeTable));

/** The extensions that the grammar applies, by name. */
export const extenders: [string, Extension][] = Object.entries(extensionTable).filter(
  ([, { types }]) => types !== 'RootNode',
);

/** What an extender takes, with the types: nothing for a lone field of one value, and for several, false or null if absent. */
export function fieldsPassedTo({ fields }: Extension): [field: string, type: string][] {
  const entries = Object.entries(fields);
  if (entries.length === 1) return /^(true|'\w+')$/.test(entries[0][1]) ? [] : entries;
  return entries.map(([field, type]) => [field, type === 'true' ? 'boolean' : `${type} | null`]);
}

const RESERVED_WORDS = new Set('await static import super arguments const in default extends implements'.split(' '));

/** A field's name as a parameter: the same, unless the language reserves it. */
export function parameterName(field: string, type: string): string {
  if (!RESERVED_WORDS.has(field)) return field;
  return type === 'boolean' ? `is${field[0].toUpperCase()}${field.slice(1)}` : `${field}Value`;
}

/** Whether a field of this type holds nodes, alone or in a list. */
export function holdsNodes(type: string): boolean {
  return alternativesOf(type).some((alternative) => {
    const name = alternative.replace('[]', '');
    return name in languageNodeTable || name in languageGroupTable;
  });
}
