/** Derives the `Dictionary` type, and the calls of a dictionary's entries, from the node table. */
import { alternativesOf, type NodeDescription, nodeTable, rootTypes } from '../parser/ast/table.ts';
import { coreTree, HEADER, holdsNodes, languageTree, parameterName, type Tree } from './node-tables.ts';

/** Half of all nodes. Their entries are called by name, which spares a look-up and lets V8 inline them. */
const COMMONEST_TYPES: string[] = ['IdentifierReference', 'IdentifierName', 'MemberExpression', 'BindingIdentifier'];

/**
 * The other types that get a case, commonest in real code first, since a `switch` on strings tries its cases in order.
 * The rest go through `foldByFields`, which keeps the bundle small.
 */
const COMMON_TYPES: string[] = `CallExpression BinaryExpression NumericLiteral ExpressionStatement
  AssignmentExpression StringLiteral ThisExpression PropertyName BlockStatement FunctionBody ReturnStatement
  IfStatement VariableDeclaration LexicalBinding LexicalDeclaration UnaryExpression ParenthesisExpression
  VariableStatement ArrayLiteral ObjectLiteral ConditionalExpression FunctionDeclaration FunctionExpression
  BooleanLiteral NullLiteral NewExpression`.split(/\s+/);

export function parameterType(type: string): string {
  const alternatives = alternativesOf(type).map((alternative) => {
    if (!holdsNodes(alternative.replace(/<.*/, ''))) return alternative;
    return alternative.endsWith('[]') ? 'Child[]' : 'Child';
  });
  return [...new Set(alternatives)].join(' | ');
}

function entrySignature([name, { summary, fields, added = {} }]: [string, NodeDescription]): string {
  const parameters = Object.entries(fields).map(([field, type]) => {
    return `${parameterName(field, type)}: ${parameterType(type)}`;
  });
  const isRoot = rootTypes.includes(name);
  if (isRoot) parameters.unshift('source: string');
  const later = Object.entries(added).map(([field, type]) => `${parameterName(field, type)}?: ${parameterType(type)}`);
  const list = ['this: Conversion<State>', ...parameters, 'start: number', 'end: number', ...later].join(', ');
  return `/** ${summary} */\n${name}?(${list}): ${isRoot ? 'unknown' : 'Child'};`;
}

function dictionaryType({ nodes, diagnostic }: Tree): string {
  return `${HEADER}import type { ${diagnostic} } from '../../../diagnostics/diagnostic.ts';
import type { Conversion } from '../conversion.ts';

/**
 * Builds a tree of your own. Each entry is called with a node's fields, children already converted, then its offsets.
 * \`Child\` is what the entries return, and \`State\` what they keep in \`this.state\`.
 */
export interface Dictionary<Child = unknown, State = unknown> {
${Object.entries(nodes).map(entrySignature).join('\n')}
}
`;
}

function argument(field: string, type: string): string {
  const value = `node.${field}`;
  const shape = parameterType(type);
  if (!holdsNodes(type)) return type === 'number' ? `numberOf(${value})` : value;
  if (field === 'leafs') return `foldLeafs(fold, ${value}, depth)`;
  if (shape === 'Child') return `foldNode(fold, ${value}, depth)`;
  if (shape === 'Child | null') return `${value} && foldNode(fold, ${value}, depth)`;
  if (shape !== 'Child[]') throw new Error(`The field ${field} is a node or a list, which no case can take.`);
  return `foldList(fold, ${value}, depth)`;
}

function argumentList(name: string): string {
  const list = Object.entries(nodeTable[name].fields).map(([field, type]) => argument(field, type));
  return [...list, 'node.start', 'node.end'].join(', ');
}

function callByName(name: string): string {
  return `if (type === '${name}' && entries.${name}) {\nreturn entries.${name}(${argumentList(name)});\n}`;
}

/** Types whose fields have the same names and shapes share one call. */
function sharedCalls(): string {
  const labelsByCall = new Map<string, string>();
  for (const name of COMMON_TYPES) {
    const call = `return entry.call(entries, ${argumentList(name)});`;
    labelsByCall.set(call, `${labelsByCall.get(call) ?? ''}case '${name}':\n`);
  }
  return Array.from(labelsByCall, ([call, labels]) => labels + call).join('\n');
}

function foldNode(): string {
  return `${HEADER}
import { isExtended } from '../../../ast/fields.ts';
import type { Node } from '../../../ast/generated/language-nodes.ts';
import { WITH_LANGUAGES } from '../../../build-flags.ts';
import { DEEPEST_RECURSION, type Fold, foldByFields, foldLeafs, foldList, numberOf } from '../fold.ts';

/** Converts a node and all below it. Each case sees one shape of node, so V8 reads its fields without a look-up. */
export function foldNode(fold: Fold, input: Node, depth: number): unknown {
const node = input as Node & { start: number; end: number };
const { entries } = fold;
const { type } = node;
if (++depth >= DEEPEST_RECURSION || (WITH_LANGUAGES && isExtended(node))) return foldByFields(fold, node, depth);
${COMMONEST_TYPES.map(callByName).join('\n')}
const entry: unknown = entries[type];
if (typeof entry === 'function') {
switch (type) {
${sharedCalls()}
}
}
return foldByFields(fold, node, depth);
}
`;
}

function fieldTables(): string {
  const rowsOf = (part: 'fields' | 'added'): string =>
    Object.entries(languageTree.nodes)
      .map(([name, node]) => [name, Object.keys(node[part] ?? {})] as const)
      .filter(([, fields]) => part === 'fields' || fields.length > 0)
      .map(([name, fields]) => `${name}: ${JSON.stringify(fields)},`)
      .join('\n');
  return `${HEADER}import type { NodeType } from './language-nodes.ts';

/** The fields that a node of each type always has, in order. */
export const ownFields: Readonly<Record<NodeType, readonly string[]>> = {\n${rowsOf('fields')}\n};

/** Those that it has only if its text does. */
export const addedFields: Readonly<Partial<Record<NodeType, readonly string[]>>> = {\n${rowsOf('added')}\n};\n`;
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'parser/trees/dictionary/generated/dictionary.ts': dictionaryType(coreTree),
    'parser/trees/dictionary/generated/language-dictionary.ts': dictionaryType(languageTree),
    'parser/ast/generated/fields.ts': fieldTables(),
    'parser/trees/dictionary/generated/fold-node.ts': foldNode(),
  };
}
