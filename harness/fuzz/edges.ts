/** Edits between the items of a list, where an item that the edit does not touch may still be read differently. */
import type { Edit } from './chain.ts';
import type { Random } from './random.ts';

/** The gap from the `end` of one item to the `start` of the next. */
export interface Edge {
  end: number;
  start: number;
  weight: number;
}

/** What joins an item to its neighbour, parts them, clashes with one far away, or leaves a list open. */
const insertions: readonly string[] = [
  ...['.', '.', '(', '[', '`', '+', '/', '=', ',', ':', '=>', 'in ', 'else '],
  ...[';', '\n', ' ', 'a', 'let v1;', 'let v40;', '{', '}', '/*', '//', "'", '#'],
];

export function editAtEdge(text: string, edges: readonly Edge[], random: Random): Edit[] {
  const { end, start } = random.pickWeighted(edges);
  if (random.chance(0.1)) return [{ start: end, length: start - end, insert: random.pick(['', ' ', '\n']) }];
  const place = Math.min(random.pick([end, start, start, start + 1]), text.length);
  if (place > 0 && random.chance(0.15)) return [{ start: place - 1, length: 1, insert: '' }];
  return [{ start: place, length: 0, insert: random.pick(insertions) }];
}

/** Where the edges stand after an edit. Those that it removes fall to its start. */
export function moveEdges(edges: readonly Edge[], { start, length, insert }: Edit): Edge[] {
  const move = (offset: number): number =>
    offset <= start ? offset : offset < start + length ? start : offset - length + insert.length;
  return edges.map((edge) => ({ end: move(edge.end), start: move(edge.start), weight: edge.weight }));
}
