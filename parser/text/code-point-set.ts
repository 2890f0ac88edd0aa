import { lastAtMost } from './search.ts';

const INNER_DIGITS = 40;
const LAST_DIGITS = 93;

/**
 * A table holds the lengths of the runs outside and inside the set, by turns, in base 32. A number's last digit comes
 * from a range of characters of its own. The result is the code points at which each run starts.
 */
function decode(table: string): number[] {
  const boundaries: number[] = [0];
  let codePoint = 0;
  let length = 0;
  for (let index = 0; index < table.length; index++) {
    const digit = table.charCodeAt(index);
    if (digit < LAST_DIGITS) {
      length = (length + digit - INNER_DIGITS) * 32;
    } else {
      codePoint += length + digit - LAST_DIGITS;
      boundaries.push(codePoint);
      length = 0;
    }
  }
  return boundaries;
}

/** The membership test for a generated table, which is decoded when it is first asked. */
export function codePointSet(table: string): (codePoint: number) => boolean {
  let boundaries: number[] | undefined;
  return (codePoint) => {
    boundaries ??= decode(table);
    return lastAtMost(boundaries, codePoint) % 2 === 1;
  };
}
