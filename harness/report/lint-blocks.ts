/** The part of the conformance report on real ESLint. */
import type { LintResults } from '../clients/eslint/results.ts';
import { type Block, heading, paragraph, table } from './document.ts';
import { commands } from './inputs.ts';
import { whole } from './numbers.ts';
import { faults } from './test262-blocks.ts';

export function lintBlocks(results: LintResults | undefined): Block[] {
  if (!results) return [];
  const { parserHash, versions, rows } = results;
  const counts = ['compared', 'refusedByPeer', 'ruleCrashes', 'rules', 'messages', 'fixes', 'suggestions'] as const;
  const titles = [
    'Texts compared',
    'Refused by the peer',
    'A rule throws',
    'Rules',
    'Messages',
    'Fixes',
    'Suggestions',
  ];
  return [
    heading('Real ESLint'),
    paragraph(
      `From \`${commands.eslint}\`, on the build \`${parserHash}\`. Each text is linted with Escarp's parser and with the ` +
        "one that it replaces, and all that ESLint says must be the same. The rules are ESLint's `recommended`; for " +
        `JSX and TSX, all of eslint-plugin-react ${versions['eslint-plugin-react']}; and with \`escarp/typescript-eslint\`, ` +
        `\`strict\`, \`stylistic\` and \`consistent-type-imports\` of typescript-eslint ${versions['typescript-eslint']}. ` +
        'Where a rule throws, it must throw the same with both parsers. The table counts the rules that reported something. ' +
        'On `prefixes`, every prefix of a few real files is recovered and linted, and no rule may throw.',
    ),
    table(
      'Messages, fixes and suggestions',
      ['ESLint', 'Parser', 'Peer', 'Corpus', ...titles, 'Texts that differ'],
      rows.map((row) => [
        ...[row.eslint, row.parser, row.peer, row.corpus],
        ...counts.map((key) => whole(row[key])),
        faults(row.failures.length),
      ]),
      { wordColumns: 4 },
    ),
  ];
}
