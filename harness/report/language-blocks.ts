/** The part of the conformance report on TypeScript and JSX. */
import { typescriptProjects } from '../../corpora/typescript-projects.ts';
import { astSpecPin } from '../../corpora/typescript-tests.ts';
import type { NodeSummary } from '../conformance/languages/node-check.ts';
import { standingsOf, type VerdictRow } from '../conformance/languages/standings.ts';
import type { LanguageVerdictSummary } from '../conformance/languages/verdict-check.ts';
import { type Block, heading, paragraph, table } from './document.ts';
import type { ConformanceFigures } from './figures.ts';
import { whole } from './numbers.ts';
import { faults } from './test262-blocks.ts';

function reasonTable(title: string, rows: VerdictRow[]): Block {
  const cells = rows.map(({ corpus, verdict, reason, count }) => [corpus, verdict, reason, whole(count)]);
  return table(title, ['Corpus', 'Escarp', 'Reason', 'Units'], cells, { wordColumns: 3, folded: true });
}

function verdictBlocks(rows: VerdictRow[]): Block[] {
  const projects = typescriptProjects.map(({ name, pin }) => `\`${pin?.spec ?? name}\``).join(', ');
  const right = rows.filter(({ verdict }) => verdict !== 'wrong');
  return [
    paragraph(
      "`typescript-tests` is TypeScript's `tests/cases/conformance`, in a copy of October 2025 whose commit is unknown, " +
        `split into files. \`ast-spec\` is typescript-eslint's fixtures at commit \`${astSpecPin.commit}\`. ` +
        `\`typescript-projects\` is the source in ${projects}. ` +
        '`language-fixtures` and `typescript-traps` are written here, and their verdicts are model-labelled.',
    ),
    paragraph(
      'The first two are sorted by the verdicts of typescript-estree, Babel, and oxc without its semantic errors. Escarp ' +
        "must refuse what TypeScript's parser or typescript-estree refuses. It may refuse more only for an error of " +
        "ECMAScript that TypeScript's compiler, run on the unit, reports in the same line. Where the peers disagree, any other " +
        'verdict needs one of the reasons listed below, which are model-labelled.',
    ),
    table(
      "Escarp's verdicts",
      ['Corpus', 'Standing', 'Cases', 'Rightly accepted', 'Rightly refused', 'Wrong'],
      standingsOf(rows).map(({ corpus, standing, total, accepted, refused, wrong }) => [
        corpus,
        standing,
        ...[total, accepted, refused].map(whole),
        faults(wrong),
      ]),
      { wordColumns: 2 },
    ),
    reasonTable(
      'Refused, although all three peers accept',
      right.filter(({ standing, verdict }) => standing === 'all accept' && verdict === 'refused'),
    ),
    reasonTable(
      'Where the peers disagree',
      right.filter(({ standing }) => standing === 'disputed'),
    ),
    reasonTable(
      "The fixtures' witnesses",
      right.filter(({ corpus }) => corpus === 'language-fixtures'),
    ),
  ];
}

function nodeBlocks({ files, nodes, allowed }: NodeSummary): Block[] {
  const rows = allowed.map(({ reason, count }) => [reason, whole(count)]);
  return [
    paragraph(
      `The type, start and end of ${whole(nodes)} nodes of TypeScript and JSX, in ${whole(files)} files, are compared ` +
        "with typescript-estree's. The trees differ by design in these ways.",
    ),
    table('Differences of design', ['Reason', 'Nodes'], rows),
  ];
}

/** A check whose process died has left no summary. */
export function languageBlocks({ checks }: ConformanceFigures): Block[] {
  const verdicts = checks['language-verdicts']?.summary as Partial<LanguageVerdictSummary> | undefined;
  const nodes = checks['language-nodes']?.summary as NodeSummary | undefined;
  if (!verdicts?.rows) return [];
  return [heading('TypeScript and JSX'), ...verdictBlocks(verdicts.rows), ...(nodes?.allowed ? nodeBlocks(nodes) : [])];
}
