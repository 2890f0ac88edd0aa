/** `npm run check-babel`: Babel's presets for TypeScript and React must write the same from Escarp's tree as from Babel's. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { sourceFilesOf, typescriptProjects } from '../../../corpora/typescript-projects.ts';
import { buildIfStale } from '../../../scripts/build.ts';
import { orWrongUse, wholeNumber } from '../../support/command-line.ts';
import { installPresets, type Transform, transformWith } from './presets.ts';

const usage: string = `Usage: npm run check-babel -- [options]

  --share <count>   transform one file in so many (default: 1, which is all)
  --filter <text>   transform only the files whose name contains this
  --help            print this

Exits with 0 if all is the same, 1 on any difference, and 2 on wrong use or a failed install.`;

interface Settings {
  help: boolean;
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
      share: { type: 'string', default: '1' },
      filter: { type: 'string', default: '' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  return { help: values.help, share: wholeNumber('share', values.share), filter: values.filter };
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

async function main(settings: Settings): Promise<void> {
  const inputs = orWrongUse(() => {
    installPresets();
    return inputsFor(settings);
  });
  await buildIfStale();
  const { escarp } = await import('../../conformance/built-package.ts');
  const [withEscarp, withBabel] = [transformWith(escarp.babel.parse), transformWith()];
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
  console.log(`\n${passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
}

const settings: Settings = orWrongUse(readSettings, usage);
if (settings.help) console.log(usage);
else await main(settings);
