/** A new user lints a TSX project by the README alone. The project holds the files of `consumer/`. */
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ESLint } from 'eslint';
import { pinsOf } from '../clients/eslint/client.ts';
import { run } from './command.ts';
import { readLintSetup } from './lint-setup.ts';
import { checkTypes, type Usages } from './usage.ts';

const sources: Record<string, string> = {
  'App.tsx': [
    "import { List } from './List';",
    'type Props = { names: Array<string>; unused?: any };',
    'export const App = ({ names }: Props) => <List items={names} />;',
  ].join('\n'),
  'List.tsx': [
    'export function List<Item>({ items }: { items: Item[] }) {',
    '  const count = items.length;',
    '  return <>{items.map((item) => <li>{String(item)}</li>)}</>;',
    '}',
  ].join('\n'),
};

/** The README's packages, at the versions that `npm run check-eslint` tries. */
export function lintPackages(): string[] {
  const pins = pinsOf('10');
  return readLintSetup().packages.map((wanted) => {
    const [name, major] = wanted.split(/(?<=.)@/);
    const pin = pins[name.startsWith('@typescript-eslint/') ? 'typescript-eslint' : name];
    if (!pin?.startsWith(major ? `${major}.` : '')) throw new Error(`The README's ${wanted} is not pinned.`);
    return `${name}@${pin}`;
  });
}

function eslint(project: string, args: string[], status: number): string {
  return run(project, [join(project, 'node_modules/.bin/eslint'), ...args], status);
}

function problemsIn(project: string, ...args: string[]): string[] {
  const results: ESLint.LintResult[] = JSON.parse(eslint(project, ['--format', 'json', ...args], 1));
  return results.flatMap(({ messages }) => messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`));
}

function checkLinting(project: string): void {
  const { configName, config } = readLintSetup();
  writeFileSync(join(project, configName), config);
  mkdirSync(join(project, 'src'));
  for (const [name, source] of Object.entries(sources)) writeFileSync(join(project, 'src', name), source);

  const { languageOptions } = JSON.parse(eslint(project, ['--print-config', 'src/App.tsx'], 0));
  assert.match(languageOptions.parser, /^escarp\/typescript-eslint@/);
  assert.deepEqual(problemsIn(project, 'src'), [
    '2 @typescript-eslint/consistent-type-definitions',
    '2 @typescript-eslint/array-type',
    '2 @typescript-eslint/no-explicit-any',
    '2 @typescript-eslint/no-unused-vars',
  ]);
  assert.equal(problemsIn(project, '--fix', 'src').length, 2);
  assert.match(readFileSync(join(project, 'src/App.tsx'), 'utf8'), /^interface Props \{ names: string\[\];/m);

  writeFileSync(join(project, 'broken.tsx'), 'let a = <p>b;');
  assert.match(problemsIn(project, 'broken.tsx')[0], /^1 Parsing error: The tag '<p>' is not closed/);
  const [refusal] = problemsIn(project, '--parser-options', 'projectService:true', 'src/App.tsx');
  assert.match(refusal, /Keep @typescript-eslint\/parser for the rules that need types/);
}

function checkLoading(project: string): void {
  const load = (how: string, name: string): unknown =>
    JSON.parse(run(project, [process.execPath, 'lint-parser.cjs', how, name]));
  for (const how of ['import', 'require']) {
    assert.deepEqual(load(how, 'escarp/typescript-eslint'), { variables: ['A', 'b'], loadsTypeScript: false });
    // The peer shows that loading it would be noticed.
    assert.deepEqual(load(how, '@typescript-eslint/parser'), { variables: ['A', 'b'], loadsTypeScript: true });
  }
}

export const lintUsages: Usages = {
  "the README's configuration": checkLinting,
  'import and require, without TypeScript': checkLoading,
  // typescript-eslint's own declarations need Node's and those of TypeScript 6.
  "the types of ESLint's configuration": (project) => checkTypes(project, 'lint-types', { skipLibCheck: true }),
};
