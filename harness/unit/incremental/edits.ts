import { deepStrictEqual } from 'node:assert';
import { recovery, reparsedRanges, update } from '../../../parser/entries/escarp/index.ts';

/** Replaces `removed` characters at the first `marker`, and checks the result against a full parse. */
export function edit(root, marker, removed, inserted, options = {}) {
  const start = typeof marker === 'number' ? marker : root.text.indexOf(marker);
  const next = update(root, inserted, root.fileName, { span: { start, length: removed }, newLength: inserted.length });
  deepStrictEqual(next, recovery(next.text, root.fileName, options));
  return next;
}

export function lengthRead(root) {
  return reparsedRanges(root).reduce((sum, { start, end }) => sum + end - start, 0);
}

export function codesOf(root) {
  return root.diagnostics.map(({ code }) => code);
}

export function lines(count, line) {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}
