/** Finds the positions that other formats have and native nodes lack. */

/** A computed offset, cut off where its node ends: early in a recovered tree, and nowhere in one without offsets. */
export function upTo(offset: number, end: number): number {
  return end === undefined ? end : Math.min(offset, end);
}

/** The end of template text that begins at `start`. In `raw`, each CRLF has become one line feed. */
export function templateTextEnd(source: string, raw: string, start: number): number {
  let shift = start;
  for (let index = raw.indexOf('\n'); index >= 0; index = raw.indexOf('\n', index + 1)) {
    if (source.startsWith('\r\n', shift + index)) shift++;
  }
  return shift + raw.length;
}
