/** `npm run bench`. */

import { buildIfStale } from '../../scripts/build.ts';
import { orWrongUse, updateResults } from '../support/command-line.ts';
import { readSettings, type Settings, usage } from './arguments.ts';
import { describeEnvironment, hashBuild } from './environment.ts';
import { formatFindings, formatTargets } from './print.ts';
import { type BenchResults, type Section, type SectionName, sectionNames, type Table, type Target } from './results.ts';
import { Run } from './run.ts';
import { sections } from './sections/index.ts';
import { targetsOf } from './targets.ts';

async function measure(name: SectionName, run: Run): Promise<{ section: Section; unpublished: Table[] }> {
  const started = performance.now();
  const parserHash = hashBuild();
  const { unpublished = [], runtime, ...findings } = await sections[name].measure(run).finally(() => run.show(''));
  if (hashBuild() !== parserHash) throw new Error('dist/ changed while it was being measured.');
  const { rounds } = run.settings;
  const section: Section = {
    ...findings,
    tables: findings.tables.filter(({ subjects }) => subjects.length > 0),
    targets: targetsOf(name, findings),
    title: sections[name].title,
    command: `npm run bench -- --only ${name}${rounds > 1 ? ` --rounds ${rounds}` : ''}`,
    date: new Date().toISOString(),
    seconds: Math.round((performance.now() - started) / 1000),
    complete: run.complete,
    parserHash,
    environment: { ...describeEnvironment(), ...runtime },
  };
  return { section, unpublished };
}

async function main(settings: Settings): Promise<void> {
  const run = new Run(settings);
  if (settings.build) await buildIfStale();
  const targets: Target[] = [];
  const failed: SectionName[] = [];
  let file: string | undefined;
  for (const name of settings.sections) {
    console.log(`\n== ${sections[name].title} (${name})\n`);
    try {
      const { section, unpublished } = await measure(name, run);
      // Saved at once, so that a run which is cut short keeps what it has measured.
      file = updateResults<BenchResults>(run.complete ? 'bench' : 'bench-partial', (earlier) => ({
        sections: { ...earlier?.sections, [name]: section },
      }));
      targets.push(...section.targets);
      console.log(formatFindings({ ...section, unpublished }));
      console.log(`\n-- ${name} took ${section.seconds} s on Node ${section.environment.node}`);
    } catch (error) {
      console.error((error as Error).message);
      failed.push(name);
    }
  }

  if (settings.sections.length > 1 && targets.length > 0) console.log(`\n== All targets\n\n${formatTargets(targets)}`);
  console.log(`\n${targets.filter(({ met }) => met).length} of ${targets.length} targets met.`);
  if (file !== undefined) console.log(`The figures are in ${file}.`);
  if (!run.complete) console.log('This was a PARTIAL run: its figures are not for publishing.');
  else if (settings.sections.length < sectionNames.length) console.log('The other sections were NOT measured.');
  if (failed.length > 0) console.log(`These sections FAILED to run: ${failed.join(', ')}.`);
  process.exitCode = failed.length === 0 ? 0 : 1;
}

const settings: Settings = orWrongUse(() => readSettings(process.argv.slice(2)), usage);
if (settings.help) console.log(usage);
else await main(settings);
