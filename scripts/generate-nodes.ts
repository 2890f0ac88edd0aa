/** Derives the node types, `visitorKeys`, the factories and the reference page from the node table. */
import { alternativesOf, groupTable, nodeTable, rootTypes } from '../parser/ast/table.ts';

export const HEADER = '// Generated from parser/ast/table.ts by `npm run generate`. Do not edit.\n';
const RESERVED_WORDS = new Set(['await', 'static', 'import', 'super', 'arguments']);
const nodes = Object.entries(nodeTable);
const literalTypes = alternativesOf(groupTable.Literal);

/** The types that the grammar makes. */
export const builtTypes: string[] = Object.keys(nodeTable).filter((name) => name !== 'RootNode');

/** A field's name as a parameter: the same, unless the language reserves it. */
export function parameterName(field: string, type: string): string {
  if (!RESERVED_WORDS.has(field)) return field;
  return type === 'boolean' ? `is${field[0].toUpperCase()}${field.slice(1)}` : `${field}Value`;
}

/** Whether a field of this type holds nodes, alone or in a list. */
export function holdsNodes(type: string): boolean {
  return alternativesOf(type).some((alternative) => {
    const name = alternative.replace('[]', '');
    return name in nodeTable || name in groupTable;
  });
}

function nodeInterface(name: string): string {
  const { summary, fields } = nodeTable[name];
  const lines = Object.entries(fields).map(([field, type]) => `${field}: ${type};`);
  let head = name;
  if (name === 'PropertyName') {
    head = `PropertyName<Value extends Node = ${fields.value}>`;
    lines[1] = 'value: Value;';
  }
  if (name === 'RootNode') lines.push('start: number;', 'end: number;');
  if (literalTypes.includes(name)) lines.push('/** The source text, with `cst`. */', 'raw?: string;');
  return `/** ${summary} */\nexport interface ${head} extends NodeBase {\ntype: '${name}';\n${lines.join('\n')}\n}\n`;
}

function nodeTypes(): string {
  return [
    `${HEADER}import type { Diagnostic } from '../../diagnostics/diagnostic.ts';\nimport type { NodeBase } from '../base.ts';\n`,
    `export type Node = ${Object.keys(nodeTable).join(' | ')};\n`,
    "export type NodeType = Node['type'];\n",
    ...Object.entries(groupTable).map(([name, type]) => `export type ${name} = ${type};\n`),
    ...Object.keys(nodeTable).map(nodeInterface),
  ].join('\n');
}

function visitorKeys(): string {
  const rows = nodes.map(([name, { fields }]) => {
    return `${name}: ${JSON.stringify(Object.keys(fields).filter((field) => holdsNodes(fields[field])))},`;
  });
  return `${HEADER}import type { NodeType } from './nodes.ts';

/** For each node type, the fields that hold children, in source order. */
export const visitorKeys: Readonly<Record<NodeType, readonly string[]>> = {\n${rows.join('\n')}\n};\n`;
}

function groups(): string {
  return `${HEADER}import type { NodeType } from './nodes.ts';

/** The nodes that hold a whole text. */
export const rootTypes: readonly NodeType[] = ${JSON.stringify(rootTypes)};

/** The members of the group \`Literal\`. */
export const literalTypes: readonly NodeType[] = ${JSON.stringify(literalTypes)};
`;
}

function factory(name: string): string {
  const isProperty = name === 'PropertyName';
  const fields = Object.entries(nodeTable[name].fields);
  const parameters = fields.map(([field, type]) => {
    const qualified = type.replace(/\b[A-Z]\w*/g, 'ast.$&');
    return `${parameterName(field, type)}: ${isProperty && field === 'value' ? 'Value' : qualified}, `;
  });
  const properties = fields.map(([field, type]) => {
    const parameter = parameterName(field, type);
    return parameter === field ? `, ${field}` : `, ${field}: ${parameter}`;
  });
  const literal = `type: '${name}'${properties.join('')}`;
  const [generics, result] = isProperty ? ['<Value extends ast.Node>', `${name}<Value>`] : ['', name];
  return `export function create${name}${generics}(p: Builder, ${parameters.join('')}start: number): ast.${result} {
return p.hasOffsets ? { ${literal}, start, end: p.lastEnd } : { ${literal} };\n}\n`;
}

function factories(): string {
  return [
    `${HEADER}// Each node is one object literal of its final shape, which V8 stores without slack.
import type { Builder } from '../base.ts';\nimport type * as ast from './nodes.ts';\n`,
    ...builtTypes.map(factory),
  ].join('\n');
}

function referencePage(): string {
  const cell = (type: string): string => `\`${type.replaceAll('|', '\\|')}\``;
  const nodeRows = nodes.map(([name, { summary, fields }]) => {
    const list = Object.entries(fields).map(([field, type]) => cell(`${field}: ${type}`));
    return `| \`${name}\` | ${summary} | ${list.join('<br>')} |`;
  });
  const groupRows = Object.entries(groupTable).map(([name, type]) => `| \`${name}\` | ${cell(type)} |`);
  return `<!-- Generated from parser/ast/table.ts by \`npm run generate\`. Do not edit. -->

# Node reference

Fields stand in the order in which a [dictionary](custom-trees.md) entry receives them. [The tree](tree.md) has the
rules that all nodes share.

| node | what it is | fields |
| --- | --- | --- |
${nodeRows.join('\n')}

## Groups

Each group is an exported union type. An \`…Operand\` is the specification's expression of that precedence, or any that
binds tighter. \`PropertyName<X>\` is a \`PropertyName\` whose value is an \`X\`.

| group | members |
| --- | --- |
${groupRows.join('\n')}
`;
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'parser/ast/generated/nodes.ts': nodeTypes(),
    'parser/ast/generated/visitor-keys.ts': visitorKeys(),
    'parser/ast/generated/groups.ts': groups(),
    'parser/ast/generated/factories.ts': factories(),
    'docs/nodes.md': referencePage(),
  };
}
