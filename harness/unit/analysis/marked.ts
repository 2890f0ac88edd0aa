/** Texts in which each name says what it should resolve to. */
import { analyze, recovery } from '../../../parser/entries/typescript/index.ts';

/**
 * `a¹` and `a¹` are one binding, `a²` is another, and `a⁰` is a free variable. A name with `⁻` is neither a declaration
 * nor a use.
 */
export function unmark(marked) {
  const marks = [];
  let removed = 0;
  const text = marked.replace(/([\w$\\{}]*?[\w$]+)([⁰¹²³⁴⁻])/gu, (whole, word, label, at) => {
    marks.push({ label, offset: at - removed + word.length - 1 });
    removed += whole.length - word.length;
    return word;
  });
  return { text, marks };
}

export function analysisOf(text, fileName = 'a.js', options = undefined) {
  return analyze(recovery(text, fileName, options));
}

/** The text with the marks that the analysis gives to the same names. */
export function remark(marked, analysis) {
  const { text, marks } = unmark(marked);
  const labels = new Map();
  const free = new Set(analysis.unresolved.map(({ end }) => end - 1));
  let result = '';
  let from = 0;
  for (const { offset } of marks) {
    const binding = analysis.bindingAt(offset);
    if (binding && !labels.has(binding)) labels.set(binding, '¹²³⁴'[labels.size]);
    result += text.slice(from, offset + 1) + (labels.get(binding) ?? (free.has(offset) ? '⁰' : '⁻'));
    from = offset + 1;
  }
  return result + text.slice(from);
}
