/** The part of a text that an editor shows around an edit. */
export interface View {
  start: number;
  end: number;
}

export const LINES_IN_VIEW: number = 100;
/** Without this bound, the view of a minified file would be all of it. */
export const LONGEST_VIEW: number = LINES_IN_VIEW * 120;

/** Half of the lines stand above the line of `offset`. */
export function viewAround(text: string, offset: number): View {
  const startOfLine = (at: number): number => (at <= 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
  let start = startOfLine(offset);
  let end = start;
  for (let line = 0; line < LINES_IN_VIEW / 2; line++) {
    start = startOfLine(start - 1);
    end = text.indexOf('\n', end) + 1 || text.length;
  }
  return { start: Math.max(start, offset - LONGEST_VIEW / 2), end: Math.min(end, offset + LONGEST_VIEW / 2) };
}
