/** The conformance report. */
import type { FixtureSummary } from '../conformance/fixture-check.ts';
import type { Tally } from '../conformance/verdict.ts';
import type { FuzzResults, FuzzRuns } from '../fuzz/results.ts';
import { analysisBlocks, isOfAnalysis } from './analysis-blocks.ts';
import { type Block, type Cell, heading, paragraph, table } from './document.ts';
import type { CheckFigures, ConformanceFigures } from './figures.ts';
import { commands } from './inputs.ts';
import { languageBlocks } from './language-blocks.ts';
import { lintBlocks } from './lint-blocks.ts';
import { percent, whole } from './numbers.ts';
import { isOfStripping, strippingBlocks } from './stripping-blocks.ts';
import { faults, test262Blocks } from './test262-blocks.ts';

/** What a differential check leaves. */
interface Comparison {
  compared: number;
  skipped: number;
  refusedByPeer: number;
  allowed: { reason: string; count: number }[];
}

/** For a check that does not count these. */
const NOTHING_LEFT_OUT: Partial<Comparison> = { skipped: 0, refusedByPeer: 0 };

const checkTitles: Record<string, string> = {
  tree: 'Native trees agree with the node table and survive JSON',
  recovery: 'Recovery keeps its promises, on damaged and generated texts too',
  refusals: "Each format's entry refuses an invalid case with the error of `escarp`",
  witnesses: "Peers confirm the fixtures' verdicts, or are known to be wrong",
  node_modules: "Verdicts on `node_modules` agree with acorn's",
  'as-javascript': "`escarp/typescript` reads JavaScript as `escarp` does, under `lang: 'js'` and `'jsx'`",
  'language-verdicts': 'Verdicts on TypeScript and JSX',
  'language-tree': 'Trees of TypeScript and JSX agree with the node table, and survive JSON and dictionaries',
  'language-nodes': "Their nodes and spans agree with typescript-estree's",
  'broken-estree': 'ESTree of broken TypeScript and JSX has only nodes of the shapes that valid texts give',
  'language-recovery': 'Recovery keeps its promises on TypeScript and JSX, damaged texts included',
};

function inWords(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function countsIn(summary: object): string {
  const counts = Object.entries(summary).filter(([, value]) => typeof value === 'number');
  return counts.map(([key, count]) => `${inWords(key)}: ${whole(count)}`).join('; ');
}

/** A check that makes several comparisons gives the figures of each. Those of the analysis and of stripping have their own tables. */
function eachPart(checks: Record<string, CheckFigures>): [string, CheckFigures][] {
  return Object.entries(checks)
    .filter(([name, check]) => !isOfAnalysis(name, check) && !isOfStripping(name, check))
    .flatMap(([name, check]) => Object.entries(check.summary.parts ?? { [name]: check }));
}

export function comparisonsIn({ checks }: ConformanceFigures): [string, Comparison & { failures: number }][] {
  return eachPart(checks)
    .filter(([, check]) => isComparison(check))
    .map(([name, { failures, summary }]) => [
      name,
      { ...NOTHING_LEFT_OUT, ...(summary as unknown as Comparison), failures },
    ]);
}

function isComparison({ summary }: CheckFigures): boolean {
  return 'compared' in summary && Array.isArray(summary.allowed);
}

function witnessBlocks({ witnesses, disagreements }: Partial<FixtureSummary> = {}): Block[] {
  if (!witnesses || !disagreements) return [];
  const tallies = Object.entries(witnesses).map(([name, { judged, wrong }]) => [name, whole(judged), whole(wrong)]);
  const reasons = disagreements.map(({ witness, reason, count }) => [witness, reason, whole(count)]);
  return [
    table("The fixtures' verdicts, cross-checked", ['Peer', 'Cases that it can judge', 'Disagrees'], tallies),
    table('Each disagreement, and why the fixture stands', ['Peer', 'Reason', 'Cases'], reasons, {
      wordColumns: 2,
      folded: true,
    }),
  ];
}

function fixtureBlocks({ fixtures, realFiles, checks }: ConformanceFigures): Block[] {
  const row = (name: string, { total, right, wronglyAccepted, wronglyRefused, crashed }: Tally): Cell[] => [
    name,
    whole(total),
    whole(right),
    ...[wronglyAccepted, wronglyRefused, crashed].map(faults),
  ];
  return [
    heading('Fixtures and real files'),
    paragraph(
      `${whole(fixtures.snippets)} snippets are written out under \`corpora/fixtures\`. Crossed with the contexts that ` +
        `change their meaning, they make ${whole(fixtures.verdicts.total)} distinct cases. Their verdicts are ` +
        "model-labelled from the specification's rules.",
    ),
    table(
      "Escarp's verdicts",
      ['Corpus', 'Cases', 'Right', 'Wrongly accepted', 'Wrongly refused', 'Crashed'],
      [row('fixtures', fixtures.verdicts), row('real files', realFiles)],
    ),
    ...witnessBlocks(checks.witnesses?.summary),
  ];
}

function differentialBlocks(figures: ConformanceFigures): Block[] {
  const comparisons = comparisonsIn(figures);
  return [
    heading('Trees compared with peers'),
    paragraph(
      'Whole trees, positions included, on the valid test262 scenarios, fixtures and real files. A check named ' +
        '`language-…` runs on the TypeScript and JSX that both parsers accept. A case is skipped if the ' +
        'peer lacks its syntax or options. A difference is allowed only where the peer breaks the specification or its own format. ' +
        "The rows for tokens, expressions, options, editions and plugins call the peers' other functions on the fixtures, where a text that both refuse counts as refused by the peer; each of their differences has its reason below.",
    ),
    table(
      'Comparisons',
      ['Check', 'Trees compared', 'Skipped', 'Refused by the peer', 'Unexplained'],
      comparisons.map(([name, { compared, skipped, refusedByPeer, failures }]) => [
        name,
        ...[compared, skipped, refusedByPeer].map(whole),
        faults(failures),
      ]),
    ),
    table(
      'Allowed differences',
      ['Check', 'Reason', 'Times'],
      comparisons.flatMap(([name, { allowed }]) => allowed.map(({ reason, count }) => [name, reason, whole(count)])),
      { wordColumns: 2, folded: true },
    ),
  ];
}

function otherCheckBlocks({ checks, coverage }: ConformanceFigures): Block[] {
  const rows = eachPart(checks)
    .filter(([, check]) => !isComparison(check))
    .map(([name, { failures, summary }]) => [checkTitles[name] ?? name, countsIn(summary), faults(failures)]);
  return [
    heading('Other checks and coverage'),
    table('Checks', ['Check', 'Counts', 'Failures'], rows, { wordColumns: 2 }),
    paragraph(
      `The unit tests cover ${coverage.lines}% of the lines and ${coverage.branches}% of the branches of \`parser/\` ` +
        `(\`${commands.coverage}\`).`,
    ),
  ];
}

function fuzzBlocks(results: FuzzResults): Block[] {
  const languages: [string, FuzzRuns][] = [['JavaScript', results]];
  if (results.typescript) languages.push(['TypeScript and JSX', results.typescript]);
  const row = (label: string, cell: (totals: FuzzRuns['totals']) => Cell): Cell[] => [
    label,
    ...languages.map(([, { totals }]) => cell(totals)),
  ];
  const commandLines = languages.flatMap(([, { runs }]) => runs.map(({ command }) => `\`${command}\``));
  return [
    heading('Fuzzing'),
    paragraph(
      'The result of `update` for each edit is compared with a full parse of the new text. ' +
        `From ${commandLines.join(', ')}, on the build \`${results.parserHash}\`. ` +
        '`conformance.json` counts the edits by kind and by source.',
    ),
    table(
      '',
      ['Figure', ...languages.map(([language]) => language)],
      [
        row('Edits', ({ edits }) => whole(edits)),
        row('Chains of edits', ({ chains }) => whole(chains)),
        row('Chains that failed', ({ failures }) => faults(failures)),
        row('Edits that left the text valid', ({ validEdits }) => whole(validEdits)),
        row('Edits whose tree stayed unread until the chain ended', ({ unreadEdits }) => whole(unreadEdits)),
        row('Edits of an older root', ({ branchEdits }) => whole(branchEdits)),
        row('Mean share of a long text that was reused', ({ reuseSum, reuseEdits }) =>
          percent(reuseSum / (reuseEdits || 1)),
        ),
      ],
    ),
  ];
}

export function versionsText(versions: Record<string, string>): string {
  return Object.entries(versions)
    .map(([name, version]) => `${name} ${version}`)
    .join(', ');
}

export function conformanceBlocks(figures: ConformanceFigures): Block[] {
  const versions = versionsText({ escarp: figures.test262.parsers[0].version, ...figures.versions });
  return [
    paragraph(`From \`${commands.conformance}\`, with ${versions}.`),
    ...test262Blocks(figures.test262),
    ...fixtureBlocks(figures),
    ...differentialBlocks(figures),
    ...languageBlocks(figures),
    ...analysisBlocks(figures),
    ...strippingBlocks(figures),
    ...lintBlocks(figures.eslint),
    ...otherCheckBlocks(figures),
    ...fuzzBlocks(figures.fuzz),
  ];
}
