/** `npm run check-babel`: Babel's presets for TypeScript and React must write the same from Escarp's tree as from Babel's. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { sourceFilesOf, typescriptProjects } from '../../../corpora/typescript-projects.ts';
import { buildIfStale } from '../../../scripts/build.ts';
import { requireNode24 } from '../../bench/node24.ts';
import { orWrongUse, wholeNumber } from '../../support/command-line.ts';
import { installPresets, type Transform, transformWith, type Version } from './presets.ts';

const usage: string = `Usage: npm run check-babel -- [options]

  --babel <7 or 8>  only this one (default: both; Babel 8 runs on Node 24, which is installed too)
  --share <count>   transform one file in so many (default: 1, which is all)
  --filter <text>   transform only the files whose name contains this
  --help            print this

Exits with 0 if all is the same, 1 on any difference, and 2 on wrong use or a failed install.`;

interface Settings {
  help: boolean;
  versions: Version[];
  share: number;
  filter: string;
}

interface Input {
  name: string;
  source: string;
}

function readSettings(): Settings {
  const { values } = parseArgs({
    options: {
      babel: { type: 'string' },
      share: { type: 'string', default: '1' },
      filter: { type: 'string', default: '' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const versions = ([7, 8] as const).filter((version) => (values.babel ?? `${version}`) === `${version}`);
  if (versions.length === 0) throw new Error('--babel takes 7 or 8.');
  return { help: values.help, versions, share: wholeNumber('share', values.share), filter: values.filter };
}

/** Declaration files are left out, as no code comes of them. */
function inputsFor({ share, filter }: Settings): Input[] {
  const files = typescriptProjects
    .flatMap(sourceFilesOf)
    .filter(({ name, lang }) => lang !== 'dts' && name.includes(filter))
    .filter((_file, index) => index % share === 0);
  if (files.length === 0) throw new Error('No file is chosen.');
  return files.map(({ name, path }) => ({ name, source: readFileSync(path, 'utf8') }));
}

function outcomeOf(transform: Transform, { name, source }: Input): string | Error {
  try {
    return transform(source, name);
  } catch (error) {
    return error as Error;
  }
}

function describe(actual: string | Error, expected: string): string {
  if (actual instanceof Error) return `throws ${actual.message.split('\n')[0]}`;
  const [lines, expectedLines] = [actual.split('\n'), expected.split('\n')];
  const index = expectedLines.findIndex((line, at) => line !== lines[at]);
  return `line ${index + 1}: expected ${expectedLines[index]?.slice(0, 200)}, got ${lines[index]?.slice(0, 200)}`;
}

/** Says whether all is the same. */
async function compare(version: Version, settings: Settings): Promise<boolean> {
  const inputs = orWrongUse(() => {
    installPresets(version);
    return inputsFor(settings);
  });
  await buildIfStale();
  const { escarp } = await import('../../conformance/built-package.ts');
  const { parse } = version === 7 ? escarp.babel : escarp.babel8;
  const [withEscarp, withBabel] = [transformWith(version, parse), transformWith(version)];
  let [passed, failed] = [0, 0];
  for (const input of inputs) {
    const expected = outcomeOf(withBabel, input);
    if (expected instanceof Error) {
      console.log(`${input.name}: left out, as Babel alone throws ${expected.message.split('\n')[0]}`);
      continue;
    }
    const actual = outcomeOf(withEscarp, input);
    if (actual === expected) passed++;
    else {
      failed++;
      console.log(`${input.name}: ${describe(actual, expected)}`);
    }
  }
  console.log(`\nBabel ${version}\n${passed} passed, ${failed} failed`);
  return failed === 0 && passed > 0;
}

/** Runs this command again, for Babel 8 alone, and gives its exit code. */
function compareOnNode24({ share, filter }: Settings): number {
  const { execPath } = orWrongUse(requireNode24);
  const options = ['--babel', '8', '--share', `${share}`, `--filter=${filter}`];
  return spawnSync(execPath, ['--import', 'tsx', process.argv[1], ...options], { stdio: 'inherit' }).status ?? 1;
}

async function main(settings: Settings): Promise<void> {
  const codes: number[] = [];
  for (const version of settings.versions) {
    if (version === 8 && Number.parseInt(process.versions.node, 10) < 24) codes.push(compareOnNode24(settings));
    else codes.push((await compare(version, settings)) ? 0 : 1);
  }
  process.exitCode = Math.max(...codes);
}

const settings: Settings = orWrongUse(readSettings, usage);
if (settings.help) console.log(usage);
else await main(settings);
