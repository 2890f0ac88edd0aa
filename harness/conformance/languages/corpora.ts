/** The cases of each corpus of TypeScript and JSX, or the reason why it cannot be had. */
import { readFileSync } from 'node:fs';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { sourceFilesOf, typescriptProjects } from '../../../corpora/typescript-projects.ts';
import { astSpecPin, PUBLISHED_COMPILER_UNITS } from '../../../corpora/typescript-tests.ts';
import { typescriptTraps } from '../../../corpora/typescript-traps.ts';
import type { LocateOptions } from '../locate-test262.ts';
import { reasonOf } from '../suite-sources.ts';
import type { LanguageCase, LanguageCorpus, Unit } from './case.ts';
import { readWithParser } from './compiler.ts';
import { fetchAstSpec, locateGiven } from './locate.ts';
import { astSpecUnits, compilerUnits } from './units.ts';

export interface LanguageInputs {
  cases: Partial<Record<LanguageCorpus, LanguageCase[]>>;
  /** By corpus, why it is left out. */
  missing: Partial<Record<LanguageCorpus, string>>;
}

/** A linear parse takes a millisecond, and an exponential one hours. */
const TRAP_DEPTH: number = 30;

function withGoals(units: Unit[]): LanguageCase[] {
  return units.map((unit) => ({ ...unit, goal: readWithParser(unit).goal }));
}

function trapCases(): LanguageCase[] {
  return typescriptTraps(TRAP_DEPTH).map((trap, index) => ({ ...trap, name: `trap ${index + 1}`, goal: 'script' }));
}

function projectCases(): LanguageCase[] {
  return typescriptProjects.flatMap(sourceFilesOf).map(({ name, path, lang }) => {
    return { name, source: readFileSync(path, 'utf8'), lang, goal: 'module', valid: true };
  });
}

/** `given` is the user's folder or archive. Throws if that cannot be read. */
export function readLanguageCorpora(
  corpora: readonly LanguageCorpus[],
  given: string | undefined,
  options: LocateOptions = {},
): LanguageInputs {
  const wantsTests = corpora.includes('typescript-tests') || corpora.includes('ast-spec');
  const folders = given && wantsTests ? locateGiven(given, options) : undefined;
  const readers: Record<LanguageCorpus, () => LanguageCase[]> = {
    'typescript-tests'() {
      if (folders?.compiler) return withGoals(compilerUnits(folders.compiler));
      throw new Error("name a copy of TypeScript's tests/cases/conformance with --typescript-tests <path>");
    },
    'ast-spec': () => withGoals(astSpecUnits(folders?.astSpec ?? fetchAstSpec(options))),
    'language-fixtures': () => [...languageFixtures],
    'typescript-traps': trapCases,
    'typescript-projects': projectCases,
  };
  const inputs: LanguageInputs = { cases: {}, missing: {} };
  for (const corpus of corpora) {
    try {
      inputs.cases[corpus] = readers[corpus]();
    } catch (error) {
      inputs.missing[corpus] = reasonOf(error);
    }
  }
  return inputs;
}

/** A sentence for each outside set that is not of the size that the reports are made from. */
export function unpinnedCorpora(cases: LanguageInputs['cases']): string[] {
  const sizes = [
    ['typescript-tests', PUBLISHED_COMPILER_UNITS],
    ['ast-spec', astSpecPin.units],
  ] as const;
  return sizes.flatMap(([corpus, size]) => {
    const found = cases[corpus]?.length ?? size;
    return found === size
      ? []
      : [`${corpus} has ${found} units here, and ${size} in the copy that the reports are made from.`];
  });
}
