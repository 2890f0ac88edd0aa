/** The test262 part of the conformance report. */
import type { Tally } from '../conformance/verdict.ts';
import { type Block, type Cell, heading, paragraph, table } from './document.ts';
import type { ConformanceFigures } from './figures.ts';
import { TIME_LIMIT_MS } from './judge.ts';
import { percent, whole } from './numbers.ts';
import type { ParserScore } from './peer-run.ts';

/** A set of scenarios, with each parser's tally on it. */
export interface Group {
  kind: 'suite' | 'directory' | 'feature';
  name: string;
  tallies: Tally[];
}

export function wrongIn({ total, right }: Tally): number {
  return total - right;
}

/** The scenarios that need no proposal. */
export function standardTally({ all, proposals }: ParserScore): Tally {
  const tally = { ...all };
  for (const key of Object.keys(tally) as (keyof Tally)[]) tally[key] -= proposals[key];
  return tally;
}

export function groupsOf(parsers: ParserScore[]): Group[] {
  const breakDown = (kind: Group['kind'], key: 'byDirectory' | 'byFeature'): Group[] =>
    Object.keys(parsers[0][key])
      .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      .map((name) => ({ kind, name, tallies: parsers.map((parser) => parser[key][name]) }));
  return [
    { kind: 'suite', name: 'all', tallies: parsers.map(({ all }) => all) },
    { kind: 'suite', name: 'standard', tallies: parsers.map(standardTally) },
    { kind: 'suite', name: 'proposals', tallies: parsers.map(({ proposals }) => proposals) },
    ...breakDown('directory', 'byDirectory'),
    ...breakDown('feature', 'byFeature'),
  ];
}

/** A count that ought to be zero. */
export function faults(count: number): Cell {
  return { text: whole(count), tone: count === 0 ? 'faint' : 'bad' };
}

function mistakes(tally: Tally): Cell {
  const text = `${whole(tally.wronglyAccepted)} / ${whole(tally.wronglyRefused)}`;
  const aside = tally.crashed > 0 ? `${whole(tally.crashed)} crashed or hung` : '';
  return { text, aside, tone: wrongIn(tally) === 0 ? 'faint' : 'bad' };
}

function optionsText(options: object): string {
  const pairs = Object.entries(options).map(
    ([name, value]) => `\`${name}: ${JSON.stringify(value).replaceAll(',', ', ')}\``,
  );
  return pairs.join(', ') || 'none';
}

export function hostNotes({ node, parsers }: ConformanceFigures['test262']): string[] {
  return parsers.flatMap(({ name, refusedByHost }) =>
    refusedByHost
      ? [
          `Not counted against ${name}: ${whole(refusedByHost)} that it refuses only because the \`RegExp\` of Node ${node} does.`,
        ]
      : [],
  );
}

export function test262Blocks(suite: ConformanceFigures['test262']): Block[] {
  const { repository, commit, parsers } = suite;
  const groups = groupsOf(parsers);
  const breakDown = (kind: Group['kind'], title: string, column: string): Block =>
    table(
      `${title}: wrongly accepted / wrongly refused`,
      [column, 'Scenarios', ...parsers.map(({ name }) => name)],
      groups
        .filter((group) => group.kind === kind)
        .map(({ name, tallies }) => [name, whole(tallies[0].total), ...tallies.map(mistakes)]),
      { folded: kind !== 'suite' },
    );
  return [
    heading('test262'),
    paragraph(
      `Every scenario of \`${repository}\` at commit \`${commit}\`, with no skip list. A scenario is one test in one ` +
        'mode, strict or not. It must be refused if the test expects an error in the parse phase, and accepted otherwise.',
    ),
    table(
      `Verdicts on ${whole(parsers[0].all.total)} scenarios`,
      ['Parser', 'Right', 'Wrongly accepted', 'Wrongly refused', 'Crashed or hung'],
      parsers.map(({ name, all }) => [
        name,
        { text: whole(all.right), aside: percent(all.right / all.total) },
        ...[all.wronglyAccepted, all.wronglyRefused, all.crashed].map(faults),
      ]),
    ),
    ...hostNotes(suite).map(paragraph),
    breakDown('suite', 'The standard and the proposals', 'Tests'),
    breakDown('directory', 'By directory', 'Directory'),
    breakDown('feature', 'By feature', 'Feature (a test may name several, or none)'),
    table(
      'Versions and options',
      ['Parser', 'Version', 'Options', 'Added for proposals'],
      parsers.map((each) => [each.name, each.version, optionsText(each.options), optionsText(each.proposalOptions)]),
      { wordColumns: 4 },
    ),
    paragraph(
      'acorn has no flag for the proposals, and third-party plugins are not loaded. meriyah checks regular expressions ' +
        "with the host's `RegExp`, so a valid scenario that it accepts with `validateRegex: false` counts as right. A peer has " +
        `crashed if it throws anything but a \`SyntaxError\`, and hung if one scenario takes it ${TIME_LIMIT_MS / 1000} s.`,
    ),
  ];
}
