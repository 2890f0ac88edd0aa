/** `npm run record-release -- <commit> <checkout>`: records the package built in that checkout of the commit. */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { diagnosticExamples, unmark } from '../../corpora/fixtures/diagnostic-examples.ts';
import { languageExamples } from '../../corpora/fixtures/language-examples.ts';
import { projectRoot } from '../../scripts/build/entries.ts';
import type { Escarp } from '../bench/packages.ts';
import { type Case, callCases, commandCases, rootTexts, treeTexts } from './cases.ts';
import { writeConsumer } from './consumer.ts';
import { type Member, type NodeDeclarations, readDeclarations } from './declarations.ts';
import { openInstallation } from './installation.ts';
import { countTypes, observeCall, observeCommand } from './observe.ts';
import { entryFor, folderOf, type Records, SOURCE, type Text, writeRecords } from './records.ts';

const ROOTS: string[] = ['Script', 'Module', 'RootNode'];

/** Of the optional fields, an entry gets those that TypeScript adds, after `end`, and never a literal's `raw`. */
function parametersOf(type: string, { fields, parameters }: NodeDeclarations): string[] {
  const own = (fields.get(type) as Member[]).filter((field) => !field.type.endsWith('| undefined'));
  const declared = (parameters.get(type) as Member[]).map(({ name }) => name);
  // A parameter cannot have a reserved word for its name, so it is `implementsValue`.
  const added = declared.slice(declared.indexOf('end') + 1).map((name) => name.replace(/Value$/, ''));
  return [...(ROOTS.includes(type) ? [SOURCE] : []), ...own.map(({ name }) => name), 'start', 'end', ...added];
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

/** The built `escarp` and `escarp/typescript`, by name. */
type Parsers = Record<string, Escarp>;

function codesOf(parsers: Parsers): Records['codes'][] {
  return Object.entries({ ...diagnosticExamples, ...languageExamples }).map(([name, example]) => {
    const { source } = unmark(example.marked);
    const options = {
      ...example.options,
      module: example.goal === 'module',
      ...('lang' in example && { lang: example.lang }),
    };
    const { diagnostics } = parsers[entryFor({ options })].recovery(source, 'a.js', options);
    const found = diagnostics.find(({ code }) => code === name);
    if (!found) throw new Error(`The release does not report ${name}`);
    return { name, source, options, kind: found.source };
  });
}

function storedOf(parsers: Parsers, dictionaries: Record<string, object>): Records['stored'][] {
  const store = (text: Text, parse: (escarp: Escarp) => Parameters<Escarp['walk']>[0]): Records['stored'] => {
    const escarp = parsers[entryFor(text)];
    const tree = parse(escarp);
    const countAs = (name: string): Record<string, number> =>
      countTypes(escarp.convert(tree, dictionaries[name], text.source));
    return { ...text, tree, counts: { native: countTypes(tree), estree: countAs('estree'), babel: countAs('babel') } };
  };
  return [
    ...treeTexts.map((text) =>
      store(text, (escarp) => escarp[text.options.module ? 'parseModule' : 'parseScript'](text.source, text.options)),
    ),
    ...rootTexts.map((text) => store(text, (escarp) => escarp.recovery(text.source, `${text.name}.js`, text.options))),
  ];
}

async function record(release: string, project: string): Promise<void> {
  const installation = await openInstallation(project);
  const declarations = readDeclarations(project, installation.entries);
  const parsers: Parsers = {};
  for (const entry of declarations.nodes.keys()) parsers[entry] = (await installation.import(entry)) as Escarp;
  const dictionaries: Record<string, object> = {};
  for (const name of ['estree', 'babel']) {
    dictionaries[name] = (await installation.import(`escarp/${name}`))[name] as object;
  }

  const exports: Records['exports'][] = [];
  for (const [entry, types] of declarations.typeNames) {
    const values = Object.entries(await installation.import(entry)).map(([name, value]) => [name, typeof value]);
    exports.push({ entry, values: Object.fromEntries(values), types });
  }
  const entries = [...declarations.nodes].flatMap(([entry, nodes]) =>
    Array.from(nodes.fields.keys(), (type) => ({
      entry,
      type,
      parameters: parametersOf(type, nodes),
      dictionaries: Object.keys(dictionaries).filter((name) => type in dictionaries[name]),
    })),
  );

  writeRecords(release, 'exports', exports);
  writeRecords(release, 'entries', entries);
  writeRecords(release, 'calls', await outcomesOf(callCases, (use) => observeCall(installation, use)));
  writeRecords(release, 'commands', await outcomesOf(commandCases, (use) => observeCommand(installation, use)));
  writeRecords(release, 'codes', codesOf(parsers));
  writeRecords(release, 'stored', storedOf(parsers, dictionaries));
  for (const [entry, nodes] of declarations.nodes) {
    const program = writeConsumer(entry, declarations.typeNames.get(entry) as string[], nodes);
    writeFileSync(join(folderOf(release), `nodes-of-${entry.replace('/', '-')}.ts`), program);
  }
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
