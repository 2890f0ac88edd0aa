/** `npm run record-release -- <commit> <checkout>`: records the package built in that checkout of the commit. */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { diagnosticExamples, unmark } from '../../corpora/fixtures/diagnostic-examples.ts';
import { projectRoot } from '../../scripts/build/entries.ts';
import type { Escarp } from '../bench/packages.ts';
import { type Case, callCases, commandCases, rootTexts, treeTexts } from './cases.ts';
import { writeConsumer } from './consumer.ts';
import { type Member, readDeclarations } from './declarations.ts';
import { openInstallation } from './installation.ts';
import { countTypes, observeCall, observeCommand } from './observe.ts';
import { folderOf, type Records, SOURCE, type Text, writeRecords } from './records.ts';

const ROOTS: string[] = ['Script', 'Module', 'RootNode'];

/** The only optional field is a literal's `raw`, which no entry gets. */
function parameterFields(fields: Member[]): string[] {
  return fields.filter(({ type }) => !type.endsWith('| undefined')).map(({ name }) => name);
}

async function outcomesOf<Use>(
  cases: Case<Use>[],
  observe: (use: Use) => unknown,
): Promise<(Use & { outcome: unknown })[]> {
  const records = [];
  for (const { use, without } of cases) {
    const outcome = await observe(use);
    if (without && isDeepStrictEqual(outcome, await observe(without))) {
      throw new Error(`The option changes nothing in ${JSON.stringify(use)}`);
    }
    records.push({ ...use, outcome });
  }
  return records;
}

function codesOf(escarp: Escarp): Records['codes'][] {
  return Object.entries(diagnosticExamples).map(([name, example]) => {
    const { source } = unmark(example.marked);
    const options = { ...example.options, module: example.goal === 'module' };
    const found = escarp.recovery(source, 'a.js', options).diagnostics.find(({ code }) => code === name);
    if (!found) throw new Error(`The release does not report ${name}`);
    return { name, source, options, kind: found.source };
  });
}

function storedOf(escarp: Escarp, dictionaries: Record<string, object>): Records['stored'][] {
  const store = (text: Text, tree: Parameters<Escarp['walk']>[0]): Records['stored'] => {
    const countAs = (name: string): Record<string, number> =>
      countTypes(escarp.convert(tree, dictionaries[name], text.source));
    return { ...text, tree, counts: { native: countTypes(tree), estree: countAs('estree'), babel: countAs('babel') } };
  };
  const parse = ({ source, options }: Text): Parameters<Escarp['walk']>[0] =>
    options.module ? escarp.parseModule(source, options) : escarp.parseScript(source, options);
  return [
    ...treeTexts.map((text) => store(text, parse(text))),
    ...rootTexts.map((text) => store(text, escarp.recovery(text.source, `${text.name}.js`, text.options))),
  ];
}

async function record(release: string, project: string): Promise<void> {
  const installation = await openInstallation(project);
  const declarations = readDeclarations(project, installation.entries);
  const escarp = (await installation.import('escarp')) as Escarp;
  const dictionaries: Record<string, object> = {};
  for (const name of ['estree', 'babel']) {
    dictionaries[name] = (await installation.import(`escarp/${name}`))[name] as object;
  }

  const exports: Records['exports'][] = [];
  for (const [entry, types] of declarations.typeNames) {
    const values = Object.entries(await installation.import(entry)).map(([name, value]) => [name, typeof value]);
    exports.push({ entry, values: Object.fromEntries(values), types });
  }
  const entries = [...declarations.fields].map(([type, fields]) => ({
    type,
    parameters: [...(ROOTS.includes(type) ? [SOURCE] : []), ...parameterFields(fields), 'start', 'end'],
    dictionaries: Object.keys(dictionaries).filter((name) => type in dictionaries[name]),
  }));

  writeRecords(release, 'exports', exports);
  writeRecords(release, 'entries', entries);
  writeRecords(release, 'calls', await outcomesOf(callCases, (use) => observeCall(installation, use)));
  writeRecords(release, 'commands', await outcomesOf(commandCases, (use) => observeCommand(installation, use)));
  writeRecords(release, 'codes', codesOf(escarp));
  writeRecords(release, 'stored', storedOf(escarp, dictionaries));
  writeFileSync(join(folderOf(release), 'every-node.ts'), writeConsumer(declarations));
}

const [release, checkout]: string[] = process.argv.slice(2);
if (!/^[0-9a-f]{7,40}$/.test(release ?? '') || !checkout) {
  console.error('Usage: npm run record-release -- <commit> <a checkout of it, built>');
  process.exit(2);
}
// Under this checkout, where the declarations find the types of Babel and ESTree.
mkdirSync(join(projectRoot, '.cache'), { recursive: true });
const project: string = mkdtempSync(join(projectRoot, '.cache', 'release-'));
try {
  writeFileSync(join(project, 'package.json'), '{}');
  for (const part of ['package.json', 'dist']) {
    cpSync(join(checkout, part), join(project, 'node_modules/escarp', part), { recursive: true });
  }
  await record(release, project);
} finally {
  rmSync(project, { recursive: true, force: true });
}
