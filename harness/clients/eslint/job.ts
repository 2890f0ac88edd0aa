/** The process of one version of ESLint. */

import { startProgress } from '../../support/progress.ts';
import { type Major, pinsOf } from './client.ts';
import { compareLinting } from './comparison.ts';
import { loadPairings, loadTolerantLinters } from './linters.ts';
import { lintPrefixes, prefixesOf, typedFiles } from './prefixes.ts';
import type { LintRow } from './results.ts';
import { corpora, type Selection, select } from './texts.ts';

export async function lint(major: Major, selection: Selection): Promise<LintRow[]> {
  const rows: LintRow[] = [];

  for (const pairing of loadPairings(major)) {
    const { parser, peer, reads } = pairing;
    for (const [corpus, { read, mayBeInvalid }] of Object.entries(corpora)) {
      const readable = read().filter(({ lang }) => reads(lang));
      const texts = select(readable, selection);
      if (texts.length === 0) continue;
      const progress = startProgress(`ESLint ${major}, ${parser}, ${corpus}`, texts.length);
      const tally = await compareLinting(pairing, texts, mayBeInvalid, progress.step);
      progress.done();
      rows.push({ eslint: pinsOf(major).eslint, parser, peer, corpus, ...tally });
    }
  }
  const prefixes = corpora['typescript-projects']
    .read()
    .filter(({ name }) => typedFiles.includes(name))
    .flatMap(prefixesOf);
  for (const { parser, reads, actual } of loadTolerantLinters(major)) {
    const texts = select(
      prefixes.filter(({ lang }) => reads(lang)),
      selection,
    );
    if (texts.length === 0) continue;
    const progress = startProgress(`ESLint ${major}, ${parser}, prefixes`, texts.length);
    const tally = await lintPrefixes(actual, texts, progress.step);
    progress.done();
    rows.push({ eslint: pinsOf(major).eslint, parser, peer: 'none', corpus: 'prefixes', ...tally });
  }

  return rows;
}
