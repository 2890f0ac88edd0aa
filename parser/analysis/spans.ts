import type { TextRange } from '../text/range.ts';

export function startOfSpan({ start }: TextRange): number {
  return start;
}

export function moveSpan({ start, end }: TextRange, shift: number): TextRange {
  return { start: start + shift, end: end + shift };
}

function compareSpans(first: TextRange, second: TextRange): number {
  return first.start - second.start || second.end - first.end;
}

/** Sorts in place, with the longer first of two that start together. Most lists need only the quick check. */
export function inSourceOrder<Span extends TextRange>(spans: Span[]): Span[] {
  for (let index = 1; index < spans.length; index++) {
    if (compareSpans(spans[index - 1], spans[index]) > 0) return spans.sort(compareSpans);
  }
  return spans;
}
