/** With every binding renamed, a real file keeps the meaning of each use, and a real library gives the same results. */
import type { Case, Check } from '../../conformance/case.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';
import { textOf } from '../analysis/texts.ts';
import type { Suite, Text } from '../analysis/use.ts';
import { usesByYuku } from '../analysis/witnesses.ts';
import { describeDifference, firstDifference } from '../compare.ts';
import { attempt } from '../languages/comparison.ts';
import { type Library, libraries as realLibraries } from './libraries.ts';
import { load, MissingFile } from './load.ts';
import { type RenameCounts, renameAll } from './rename-all.ts';

export interface RenameSummary extends RenameCounts {
  files: number;
  /** The main files of the libraries that were run. */
  libraries: string[];
}

/** These two can be run, and these two have JSX. */
const RENAMED_PROJECTS: RegExp = /^(zod|rxjs|@blueprintjs\/core|@edx\/paragon)\//;

/** For each use, the name of its global, or the first use of its binding. */
function meaningsIn(text: Text): (string | number)[] {
  const firstUses = new Map<number, number>();
  return Array.from(usesByYuku(text).values(), ({ name, declarations }, index) => {
    if (declarations === null) return name;
    if (!firstUses.has(declarations[0])) firstUses.set(declarations[0], index);
    return firstUses.get(declarations[0]) as number;
  });
}

export function createRenameCheck(
  escarp: Package,
  suite: Suite,
  libraries: readonly Library[] = realLibraries[suite],
): Check<Case | LanguageCase, string> {
  const counts: RenameCounts = { renamed: 0, refused: 0, borrowed: 0, refusedBorrowed: 0 };
  const [originals, renamed] = [new Map<string, Text>(), new Map<string, Text>()];
  const failures: string[] = [];

  function compare(name: string, what: string, actual: unknown, expected: unknown): void {
    const difference = actual instanceof Error ? undefined : firstDifference(actual, expected, () => false);
    if (actual instanceof Error) failures.push(`${name}: once renamed, it throws ${actual}`);
    else if (difference) failures.push(`${name}: once renamed, ${what} differ: ${describeDifference(difference)}`);
  }

  /** Says whether it ran. A part of the corpus may lack some of its files. */
  function run({ main, use }: Library, complete: boolean): boolean {
    const resultOf = (texts: Map<string, Text>): unknown =>
      attempt(() => JSON.parse(JSON.stringify(use(load(main, texts)))));
    const expected = resultOf(originals);
    if (!(expected instanceof Error)) compare(main, 'its results', resultOf(renamed), expected);
    else if (complete || !(expected instanceof MissingFile)) failures.push(`${main}: as it was, it throws ${expected}`);
    return !(expected instanceof Error);
  }

  return {
    name: suite === 'javascript' ? 'rename' : 'language-rename',
    inspect(input, corpus): void {
      if (corpus !== 'real' && !(corpus === 'typescript-projects' && RENAMED_PROJECTS.test(input.name))) return;
      const text = textOf(input);
      const result = { ...text, source: renameAll(escarp, text, counts) };
      originals.set(text.name, text);
      renamed.set(text.name, result);
      compare(
        text.name,
        "yuku-analyzer's bindings",
        attempt(() => meaningsIn(result)),
        meaningsIn(text),
      );
    },
    finish(complete) {
      const ran = libraries.filter((library) => run(library, complete)).map(({ main }) => main);
      return { failures, summary: { files: renamed.size, ...counts, libraries: ran } satisfies RenameSummary };
    },
  };
}
