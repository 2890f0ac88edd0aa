/** Derives from the node table what joins a format's builders to the grammar, and to the format's dictionary. */
import * as questions from '../parser/ast/questions.ts';
import { nodeTable, rootTypes } from '../parser/ast/table.ts';
import { parameterType } from './generate-dictionary.ts';
import { builtTypes, HEADER, parameterName } from './node-tables.ts';

function parametersOf(type: string): string[] {
  return Object.entries(nodeTable[type].fields).map(([field, fieldType]) => parameterName(field, fieldType));
}

function forwarder(name: string, parameters: string[]): string {
  const list = ['p', ...parameters].join(', ');
  return `export const ${name}: Native['${name}'] = (${list}) => buildersOf(p).${name}(${list});`;
}

function forwarders(): string {
  return `${HEADER}// The build puts one format's builders in this module's place, so only a run of the source chooses among them.
import type { Builder } from '../../ast/base.ts';
import * as native from '../../ast/builders.ts';

type Native = typeof native;

function buildersOf(p: Builder | null): Native {
return (p?.layout?.builders ?? native) as Native;
}

${builtTypes.map((type) => forwarder(`create${type}`, [...parametersOf(type), 'start'])).join('\n')}

${Object.keys(questions)
  .map((name) => forwarder(name, ['node']))
  .join('\n')}
`;
}

function signature(type: string): string {
  const parameters = Object.entries(nodeTable[type].fields).map(([field, fieldType]) => {
    return `${parameterName(field, fieldType)}: ${parameterType(fieldType).replaceAll('Child', 'unknown')}`;
  });
  return `create${type}(${['p: Site', ...parameters, 'start: number'].join(', ')}): unknown;`;
}

function buildersType(): string {
  const answers = Object.keys(questions).map((name) => `${name}(p: Site, node: never): unknown;`);
  return `${HEADER}
/** What a format has to define: a builder for each native node, and the answers to \`ast/questions.ts\`. */
export interface Builders<Site> {
${[...builtTypes.map(signature), ...answers].join('\n')}
}
`;
}

function entry(type: string): string {
  const fields = parametersOf(type);
  const parameters = [...(rootTypes.includes(type) ? ['_source'] : []), ...fields, 'start', 'end'];
  const values = ['siteAt(this, end)', ...fields, 'start'];
  return `${type}(${parameters.join(', ')}) {\nreturn builders.create${type}(${values.join(', ')});\n},`;
}

function adapter(): string {
  return `${HEADER}import type { Conversion } from '../../custom/conversion.ts';
import type { Dictionary } from '../../custom/generated/dictionary.ts';
import type { Builders } from './builders.ts';

/** A dictionary whose entries call a format's builders. \`siteAt\` gives what stands in for the parser at a node's end. */
export function dictionaryOf<Site>(
builders: Builders<Site>,
siteAt: (call: Conversion<Site>, end: number) => Site,
): Required<Omit<Dictionary<unknown, Site>, 'RootNode'>> {
return {
${builtTypes.map(entry).join('\n')}
};
}
`;
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'parser/grammar/generated/builders.ts': forwarders(),
    'parser/formats/shared/generated/builders.ts': buildersType(),
    'parser/formats/shared/generated/adapter.ts': adapter(),
  };
}
