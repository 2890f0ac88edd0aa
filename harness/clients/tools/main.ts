/** `npm run check-tools`: tools that are built on a peer must give the same output with Escarp in its place. */

import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildIfStale } from '../../../scripts/build.ts';
import { describeDifference, firstDifference } from '../../differential/compare.ts';
import { orWrongUse } from '../../support/command-line.ts';
import type { Call } from '../../support/processes.ts';
import { inProcess } from '../../support/processes.ts';
import { installClient } from '../install.ts';
import { projectFiles } from './inputs.ts';
import type { Outcome } from './job.ts';
import { tools } from './tools.ts';

const usage: string = `Usage: npm run check-tools -- [tool …]

The tools: ${Object.keys(tools).join(', ')}. Without a name, all run.

Exits with 0 if all is the same, 1 on any difference, and 2 on wrong use or a failed install.`;

function readSettings(): { help: boolean; names: string[] } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h', default: false } },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(tools, name));
  if (unknown !== undefined) throw new Error(`There is no tool named ${JSON.stringify(unknown)}.`);
  return { help: values.help, names: positionals.length > 0 ? positionals : Object.keys(tools) };
}

/** Null if the tool threw. */
function outcomeOf(name: string, parser: 'escarp' | 'peer'): Promise<Outcome | null> {
  const run = (call: Call<typeof import('./job.ts')>): Promise<Outcome> => call('runTool', name, parser === 'escarp');
  return inProcess(new URL('job.ts', import.meta.url), `${name} with ${parser}`, run).catch(({ message }: Error) => {
    console.error(message);
    return null;
  });
}

/** One for each input: null if it passed. */
async function faultsOf(name: string): Promise<(string | null)[]> {
  const [actual, expected] = await Promise.all([outcomeOf(name, 'escarp'), outcomeOf(name, 'peer')]);
  if (actual === null || expected === null) return [`throws with ${expected === null ? 'its own parser' : 'Escarp'}`];
  if (!actual.usedEscarp || expected.usedEscarp) return ['did not run on the parser that it was given'];
  return Object.keys({ ...expected.outputs, ...actual.outputs }).map((input) => {
    const difference = firstDifference(actual.outputs[input], expected.outputs[input]);
    return difference && `${input}: ${describeDifference(difference)}`;
  });
}

async function main(names: string[]): Promise<void> {
  orWrongUse(() => {
    installClient('the tools', fileURLToPath(new URL('.', import.meta.url)));
    // Two workers must not fetch the projects at once.
    projectFiles('ts');
  });
  await buildIfStale();
  let [passed, failed] = [0, 0];
  for (const name of names) {
    const outcomes = await faultsOf(name);
    const faults = outcomes.filter((fault) => fault !== null);
    console.log(`${name}: ${outcomes.length - faults.length} of ${outcomes.length} the same`);
    for (const fault of faults) console.log(`  ${fault}`);
    passed += outcomes.length - faults.length;
    failed += faults.length;
  }
  console.log(`\n${passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
}

const { help, names } = orWrongUse(readSettings, usage);
if (help) console.log(usage);
else await main(names);
