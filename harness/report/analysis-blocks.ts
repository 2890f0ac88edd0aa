/** The part of the conformance report on `analyze` and `rename`. */
import type { TestimonySummary } from '../differential/analysis/testimony.ts';
import type { RenameSummary } from '../differential/renaming/check.ts';
import { type Block, heading, paragraph, table } from './document.ts';
import type { CheckFigures, ConformanceFigures } from './figures.ts';
import { whole } from './numbers.ts';
import { faults } from './test262-blocks.ts';

const suites = [
  { title: 'JavaScript', analysis: 'analysis', rename: 'rename' },
  { title: 'TypeScript and JSX', analysis: 'language-analysis', rename: 'language-rename' },
] as const;

/** A check whose process died has left no summary, and is shown with the other checks. */
export function isOfAnalysis(name: string, { summary }: CheckFigures): boolean {
  return suites.some(({ analysis, rename }) => name === analysis || name === rename) && Object.keys(summary).length > 0;
}

function witnessBlocks({ checks }: ConformanceFigures): Block[] {
  const rows = suites.flatMap(({ title, analysis }) =>
    Object.entries((checks[analysis]?.summary.parts ?? {}) as Record<string, CheckFigures>).map(([peer, part]) => {
      return { title, peer, failures: part.failures, ...(part.summary as unknown as TestimonySummary) };
    }),
  );
  if (rows.length === 0) return [];
  return [
    paragraph(
      'On each valid text, the uses, their bindings, and whether they read or write are compared with three other ' +
        'analysers, and the imports and exports with es-module-lexer. Where one differs, a judge is asked about that very ' +
        "use: V8 runs the scopes around it, or TypeScript's compiler resolves it. The reasons are model-labelled.",
    ),
    table(
      'Names, imports and exports',
      ['Suite', 'Peer', 'Texts', 'Uses or records', 'Skipped', 'Refused by the peer', 'Unexplained'],
      rows.map(({ title, peer, texts, compared, skipped, refusedByPeer, failures }) => [
        title,
        peer,
        ...[texts, compared, skipped, refusedByPeer].map(whole),
        faults(failures),
      ]),
      { wordColumns: 2 },
    ),
    table(
      'Where a peer differs',
      ['Suite', 'Peer', 'Reason', 'Decided by', 'Times'],
      rows.flatMap(({ title, peer, groups }) =>
        groups.map(({ reason, decidedBy, count }) => [title, peer, reason, decidedBy, whole(count)]),
      ),
      { wordColumns: 4, folded: true },
    ),
  ];
}

function renameBlocks({ checks }: ConformanceFigures): Block[] {
  const rows = suites.flatMap(({ title, rename }) => {
    if (!checks[rename]?.summary.libraries) return [];
    const { libraries, files, borrowed, refusedBorrowed, renamed, refused } = checks[rename]
      .summary as unknown as RenameSummary;
    const counts = [files, borrowed, refusedBorrowed, renamed, refused].map(whole);
    return [[title, libraries.join(', '), ...counts, faults(checks[rename].failures)]];
  });
  if (rows.length === 0) return [];
  const columns = [
    'Suite',
    'Libraries run',
    'Files',
    'Took a name in use',
    'Refused such a name',
    'Took a new name',
    'Refused as properties',
    'Failures',
  ];
  return [
    paragraph(
      'In real files, some bindings are renamed to a name that is in use nearby, and then all to new names, but for ' +
        'exported declarations. yuku-analyzer must find the same bindings afterwards, and each library give the same results.',
    ),
    table('Bindings renamed', columns, rows, { wordColumns: 2 }),
  ];
}

export function analysisBlocks(figures: ConformanceFigures): Block[] {
  const blocks = [...witnessBlocks(figures), ...renameBlocks(figures)];
  return blocks.length > 0 ? [heading('Scopes and rename'), ...blocks] : [];
}
