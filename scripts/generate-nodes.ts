/** Derives the node types, `visitorKeys` and the reference pages from the node tables. */
import { fieldsInSourceOrder, widenings } from '../parser/ast/language-table.ts';
import { alternativesOf, groupTable, type NodeDescription, nodeTable, rootTypes } from '../parser/ast/table.ts';
import { coreTree, HEADER, holdsNodes, languageTree, languageTypes, type Tree } from './node-tables.ts';

const literalTypes = alternativesOf(groupTable.Literal);

function nodeInterface([name, { summary, fields, added = {} }]: [string, NodeDescription]): string {
  const typeOf = (type: string): string => (name === 'RootNode' && holdsNodes(type) ? `Placed<${type}>` : type);
  const lines = Object.entries(fields).map(([field, type]) => `${field}: ${typeOf(type)};`);
  let head = name;
  if (name === 'PropertyName') {
    head = `PropertyName<Value extends Node = ${fields.value}>`;
    lines[1] = 'value: Value;';
  }
  if (name === 'RootNode') lines.push('start: number;', 'end: number;');
  if (literalTypes.includes(name)) lines.push('/** The source text, with `cst`. */', 'raw?: string;');
  for (const [field, type] of Object.entries(added)) lines.push(`${field}?: ${type};`);
  return `/** ${summary} */\nexport interface ${head} extends NodeBase {\ntype: '${name}';\n${lines.join('\n')}\n}\n`;
}

function nodeTypes({ nodes, groups, diagnostic }: Tree): string {
  return [
    `${HEADER}import type { ${diagnostic} } from '../../diagnostics/diagnostic.ts';\nimport type { NodeBase, Placed } from '../base.ts';\n`,
    `export type Node = ${Object.keys(nodes).join(' | ')};\n`,
    "export type NodeType = Node['type'];\n",
    ...Object.entries(groups).map(([name, type]) => `export type ${name} = ${type};\n`),
    ...Object.entries(nodes).map(nodeInterface),
  ].join('\n');
}

function visitorKeys({ nodes, file }: Tree, constant: string): string {
  const rows = Object.entries(nodes).map(([name, node]) => {
    const types = { ...node.fields, ...node.added };
    return `${name}: ${JSON.stringify(fieldsInSourceOrder(node).filter((field) => holdsNodes(types[field])))},`;
  });
  return `${HEADER}import type { NodeType } from './${file}';

/** For each node type, the fields that hold children, in source order. */
export const ${constant}: Readonly<Record<NodeType, readonly string[]>> = {\n${rows.join('\n')}\n};\n`;
}

function groups(): string {
  return `${HEADER}import type { NodeType } from './language-nodes.ts';

/** The nodes that hold a whole text. */
export const rootTypes: readonly NodeType[] = ${JSON.stringify(rootTypes)};

/** The members of the group \`Literal\`. */
export const literalTypes: readonly NodeType[] = ${JSON.stringify(literalTypes)};
`;
}

function cell(type: string): string {
  return `\`${type.replaceAll('|', '\\|')}\``;
}

function fieldCell(fields: NodeDescription['fields']): string {
  return Object.entries(fields)
    .map(([field, type]) => cell(`${field}: ${type}`))
    .join('<br>');
}

function nodeRows({ nodes }: Tree, names: string[]): string {
  const rows = names.map((name) => `| \`${name}\` | ${nodes[name].summary} | ${fieldCell(nodes[name].fields)} |`);
  return ['| node | what it is | fields |', '| --- | --- | --- |', ...rows].join('\n');
}

function typeRows(types: [string, string][]): string {
  return types.map(([name, type]) => `| \`${name}\` | ${cell(type)} |`).join('\n');
}

function referencePage(): string {
  return `<!-- Generated from the tables in parser/ast by \`npm run generate\`. Do not edit. -->

# Node reference

Fields stand in the order in which a [dictionary](custom-trees.md) entry receives them. [The tree](api.md#the-tree) has the
rules that all nodes share.

## ECMAScript

${nodeRows(coreTree, Object.keys(nodeTable))}

### Groups

Each group is an exported union type. An \`…Operand\` is the specification's expression of that precedence, or any that
binds tighter. \`PropertyName<X>\` is a \`PropertyName\` whose value is an \`X\`.

| group | members |
| --- | --- |
${typeRows(Object.entries(groupTable))}

${languageSection()}`;
}

function languageSection(): string {
  const addedRows = Object.entries(languageTree.nodes)
    .filter(([, { added = {} }]) => Object.keys(added).length > 0)
    .map(([name, { added = {} }]) => `| \`${name}\` | ${fieldCell(added)} |`);
  return `## TypeScript and JSX

What the tree of [\`escarp/typescript\`](languages.md) has besides.

${nodeRows(languageTree, languageTypes)}

### Added fields

A node has one of these only if its text does. A [dictionary](custom-trees.md) entry receives them after \`end\`, in
this order.

| node | fields |
| --- | --- |
${addedRows.join('\n')}

### Further groups

| group | members |
| --- | --- |
${typeRows(Object.entries(languageTree.groups).filter(([name]) => !(name in groupTable)))}

These groups and fields of ECMAScript's nodes hold more:

| group or field | further members |
| --- | --- |
${typeRows(Object.entries(widenings))}
`;
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'parser/ast/generated/nodes.ts': nodeTypes(coreTree),
    'parser/ast/generated/language-nodes.ts': nodeTypes(languageTree),
    'parser/ast/generated/visitor-keys.ts': visitorKeys(coreTree, 'visitorKeys'),
    'parser/ast/generated/language-keys.ts': visitorKeys(languageTree, 'languageKeys'),
    'parser/ast/generated/groups.ts': groups(),
    'docs/nodes.md': referencePage(),
  };
}
