/** Writes the program of a user who relies on every node type, field and dictionary parameter of a release. */
import type { Member, NodeDeclarations } from './declarations.ts';

function reading(members: Member[], variableOf: (name: string) => string): string {
  const types = members.map(({ type }) => type);
  return `read<[${types.join(', ')}]>(${members.map(({ name }) => variableOf(name)).join(', ')})`;
}

export function writeConsumer(entry: string, typeNames: string[], { fields, parameters }: NodeDeclarations): string {
  const cases = [...fields].map(
    ([type, own]) => `    case '${type}': return ${reading(own, (name) => `node.${name}`)};`,
  );
  // Some parameters are named by reserved words.
  const variableOf = (name: string): string => `$${name}`;
  const entries = [...parameters].map(([type, own]) => {
    const variables = own.map(({ name }) => variableOf(name));
    return `  ${type}: (${variables.join(', ')}) => ${reading(own, variableOf)},`;
  });
  return `// Recorded from the release's declarations by \`npm run record-release\`. Do not edit.
import type { ${typeNames.join(', ')} } from '${entry}';

type Child = { converted: true };
declare function read<Values extends unknown[]>(...values: Values): Child;

export function readFields(node: Node): Child {
  switch (node.type) {
${cases.join('\n')}
    default: return node satisfies never;
  }
}

export const dictionary: Dictionary<Child> = {
${entries.join('\n')}
};
`;
}
