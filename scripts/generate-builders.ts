/** Derives from the node tables what joins a format's builders to the grammar, and to the format's dictionary. */
import { languageNodeTable } from '../parser/ast/language-table.ts';
import * as questions from '../parser/ast/questions.ts';
import { rootTypes } from '../parser/ast/table.ts';
import * as typeQuestions from '../parser/ast/type-questions.ts';
import { parameterType } from './generate-dictionary.ts';
import { builtTypes, extenders, fieldsPassedTo, HEADER, languageTypes, parameterName } from './node-tables.ts';

type Field = [name: string, type: string];

/** A function that each format has, with what it takes after the parser. */
interface Member {
  name: string;
  parameters: Field[];
}

function asParameter([field, type]: Field): Field {
  return [parameterName(field, type), parameterType(type).replaceAll('Child', 'unknown')];
}

function builder(type: string): Member {
  const fields = Object.entries(languageNodeTable[type].fields).map(asParameter);
  return { name: `create${type}`, parameters: [...fields, ['start', 'number']] };
}

function question(name: string): Member {
  return { name, parameters: [['node', 'never']] };
}

const jsxTypes: string[] = languageTypes.filter((type) => type.startsWith('JSX'));

const members: Member[] = [...[...builtTypes, ...jsxTypes].map(builder), ...Object.keys(questions).map(question)];

const typeMembers: Member[] = [
  ...languageTypes.filter((type) => !jsxTypes.includes(type)).map(builder),
  ...extenders.map(
    ([name, extension]): Member => ({
      name: `add${name}`,
      parameters: [['node', 'unknown'], ...fieldsPassedTo(extension).map(asParameter), ['start', 'number']],
    }),
  ),
  ...Object.keys(typeQuestions).map(question),
];

function forwarder({ name, parameters }: Member): string {
  const list = ['p', ...parameters.map(([parameter]) => parameter)].join(', ');
  return `export const ${name}: Native['${name}'] = (${list}) => buildersOf(p).${name}(${list});`;
}

function forwarders(list: Member[]): string {
  return `${HEADER}// The build puts one format's builders in this module's place, so only a run of the source chooses among them.
import type { Builder } from '../../ast/base.ts';
import * as native from '../../ast/builders.ts';

type Native = typeof native;

function buildersOf(p: Builder | null): Native {
return (p?.layout?.builders ?? native) as Native;
}

${list.map(forwarder).join('\n')}
`;
}

function signature({ name, parameters }: Member): string {
  return `${name}(${['p: Site', ...parameters.map((parameter) => parameter.join(': '))].join(', ')}): unknown;`;
}

function builderTypes(): string {
  return `${HEADER}
/** What a format has to define: a builder for each node of ECMAScript and JSX, and the answers to \`ast/questions.ts\`. */
export interface Builders<Site> {
${members.map(signature).join('\n')}
}

/** And for TypeScript: its nodes, what it adds to others, and the answers to \`ast/type-questions.ts\`. */
export interface TypeBuilders<Site> extends Builders<Site> {
${typeMembers.map(signature).join('\n')}
}
`;
}

/** The statements that give `node` the added fields which its entry has got. */
function additionsTo(type: string): string[] {
  return extenders
    .filter(([, { types }]) => types.split(' | ').includes(type))
    .map(([name, extension]) => {
      const isGiven = Object.entries(extension.fields).map((field) => `${parameterName(...field)} !== undefined`);
      const passed = fieldsPassedTo(extension);
      const values = passed.map(([field, passedType]) => {
        const value = parameterName(field, extension.fields[field]);
        return passed.length === 1 ? value : `${value} ?? ${passedType === 'boolean' ? 'false' : 'null'}`;
      });
      return `if (${isGiven.join(' || ')}) node = site.builders.add${name}(${['site', 'node', ...values, 'start'].join(', ')});`;
    });
}

function entry(type: string): string {
  const { fields, added = {} } = languageNodeTable[type];
  const [own, later] = [fields, added].map((list) => Object.entries(list).map((field) => parameterName(...field)));
  const parameters = [...(rootTypes.includes(type) ? ['_source'] : []), ...own, 'start', 'end', ...later];
  const creation = `site.builders.create${type}(${['site', ...own, 'start'].join(', ')});`;
  const body =
    later.length === 0 ? [`return ${creation}`] : [`let node = ${creation}`, ...additionsTo(type), 'return node;'];
  return `${type}(${parameters.join(', ')}) {\nconst site = siteAt(this, end);\n${body.join('\n')}\n},`;
}

function adapter(): string {
  return `${HEADER}import type { Conversion } from '../../dictionary/conversion.ts';
import type { Dictionary } from '../../dictionary/generated/language-dictionary.ts';
import type { TypeBuilders } from './builders.ts';

/** A dictionary whose entries call a format's builders. \`siteAt\` gives what stands in for the parser at a node's end. */
export function dictionaryOf<Site extends { readonly builders: TypeBuilders<Site> }>(
siteAt: (call: Conversion<Site>, end: number) => Site,
): Required<Omit<Dictionary<unknown, Site>, 'RootNode'>> {
return {
${[...builtTypes, ...languageTypes].map(entry).join('\n')}
};
}
`;
}

/** The generated files, by path from the project's root. */
export function generate(): Record<string, string> {
  return {
    'parser/grammar/generated/builders.ts': forwarders(members),
    'parser/grammar/generated/type-builders.ts': forwarders(typeMembers),
    'parser/trees/shared/generated/builders.ts': builderTypes(),
    'parser/trees/shared/generated/adapter.ts': adapter(),
  };
}
