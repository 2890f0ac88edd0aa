/** Derives from the node tables the functions that make native nodes, and those that add TypeScript's fields. */
import { type Extension, languageNodeTable } from '../parser/ast/language-table.ts';
import { builtTypes, extenders, fieldsPassedTo, HEADER, languageTypes, parameterName } from './node-tables.ts';

function qualified(type: string): string {
  return type.replace(/\b[A-Z]\w*/g, 'ast.$&');
}

function factory(name: string): string {
  const isProperty = name === 'PropertyName';
  const fields = Object.entries(languageNodeTable[name].fields);
  const parameters = fields.map(([field, type]) => {
    return `${parameterName(field, type)}: ${isProperty && field === 'value' ? 'Value' : qualified(type)}, `;
  });
  const properties = fields.map(([field, type]) => {
    const parameter = parameterName(field, type);
    return parameter === field ? `, ${field}` : `, ${field}: ${parameter}`;
  });
  const literal = `type: '${name}'${properties.join('')}`;
  const [generics, result] = isProperty ? ['<Value extends ast.Node>', `${name}<Value>`] : ['', name];
  const node = `p.hasOffsets ? { ${literal}, start, end: p.lastEnd } : { ${literal} }`;
  return `export function create${name}${generics}(p: Builder, ${parameters.join('')}start: number): ast.${result} {
return ${node};\n}\n`;
}

function extender([name, extension]: [string, Extension]): string {
  const passed = fieldsPassedTo(extension);
  const parameters = passed.map(([field, type]) => `${parameterName(field, type)}: ${qualified(type)}, `);
  const assignments = Object.entries(extension.fields).map(([field, type]) => {
    const parameter = parameterName(field, type === 'true' ? 'boolean' : type);
    if (passed.length < 2) return `node.${field} = ${passed.length === 0 ? type : parameter};`;
    return `if (${parameter}${type === 'true' ? '' : ' !== null'}) node.${field} = ${parameter};`;
  });
  return `export function add${name}<Made extends ${qualified(extension.types)}>(p: Builder, node: Made, ${parameters.join('')}start: number): Made {
${assignments.join('\n')}
return spanning(p, node, start);\n}\n`;
}

function preamble(imports: string = ''): string {
  return `${HEADER}// Each node is one object literal of its final shape, which V8 stores without slack.
import type { Builder } from '../base.ts';
${imports}import type * as ast from './language-nodes.ts';\n`;
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'parser/ast/generated/factories.ts': [preamble(), ...builtTypes.map(factory)].join('\n'),
    'parser/ast/generated/language-factories.ts': [
      preamble("import { spanning } from '../spanning.ts';\n"),
      ...languageTypes.map(factory),
      ...extenders.map(extender),
    ].join('\n'),
  };
}
