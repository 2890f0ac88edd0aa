/** The bottom line: what the last parse read, and how long it took. */
import { counted } from '../../report/numbers.ts';
import { byId, element } from './dom.ts';
import { isPartial, type Parse } from './last-parse.ts';

const MOST_NAMED: number = 3;
const MOST_DRAWN: number = 200;

export function showStatus(parse: Parse): void {
  const { root, call, milliseconds, ranges } = parse;
  // Browsers round their clock to a tenth of a millisecond, or more.
  const time = milliseconds < 0.05 ? 'under 0.1' : milliseconds.toFixed(1);
  byId('timing').replaceChildren(element('code', '', `${call}()`), ' took ', element('b', '', `${time} ms`));

  const { length } = root.text;
  const read = ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  const places = ranges.slice(0, MOST_NAMED).map(({ start, end }) => `${start}–${end}`);
  if (ranges.length > MOST_NAMED) places.push('…');
  const where = places.length > 0 ? ` (${places.join(', ')})` : '';
  byId('reparsed').textContent = isPartial(parse)
    ? `reparsed ${read.toLocaleString('en')} of ${counted(length, 'character')}${where}`
    : `parsed ${counted(length, 'character')}`;

  byId('map').replaceChildren(
    ...ranges.slice(0, MOST_DRAWN).map(({ start, end }) => {
      const stretch = element('i', '');
      stretch.style.left = `${(100 * start) / length}%`;
      stretch.style.width = `${(100 * (end - start)) / length}%`;
      return stretch;
    }),
  );
}
