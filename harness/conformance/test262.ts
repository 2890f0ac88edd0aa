import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import TestStream, { type Scenario } from 'test262-stream';
import { proposalFeatures } from '../../corpora/test262.ts';
import type { Case } from './case.ts';

export { locateTest262, type Test262Location } from './locate-test262.ts';

export interface Test262Case extends Case {
  /** From the suite's root, with forward slashes: `test/language/asi/S7.9_A1.js`. */
  file: string;
  features: string[];
}

/** One test's name lacks the dot of `.js`. It is run like the others, but published totals leave it out. */
export function isCounted(test: Test262Case): boolean {
  return test.file.endsWith('.js');
}

function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

function caseOf({ file: path, contents, scenario, attrs }: Scenario): Test262Case {
  const file = withSlashes(path);
  const features = attrs.features ?? [];
  return {
    name: `${file} (${scenario})`,
    source: contents,
    goal: attrs.flags.module ? 'module' : 'script',
    options: features.some((feature) => proposalFeatures.includes(feature)) ? { next: true } : {},
    valid: attrs.negative?.phase !== 'parse',
    file,
    features,
  };
}

/** Naming the matching files spares the stream from reading the rest of the suite. */
function filesMatching(directory: string, filter: string): string[] {
  return readdirSync(join(directory, 'test'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => withSlashes(relative(directory, join(entry.parentPath, entry.name))))
    .filter((file) => file.includes(filter));
}

/** Every scenario of the suite, or of the files whose path contains `filter`. The order may differ between runs. */
export async function* streamTest262(directory: string, filter = ''): AsyncIterable<Test262Case> {
  const paths = filter ? filesMatching(directory, filter) : ['test'];
  if (paths.length === 0) return;
  for await (const scenario of new TestStream(directory, { omitRuntime: true, paths })) yield caseOf(scenario);
}
