/** Where a finished node is, in any format. The nodes of typescript-eslint have only a `range`. */
import { WITH_TYPES } from '../build-flags.ts';

interface Placed {
  readonly start?: number;
  readonly end?: number;
  readonly range?: readonly number[];
}

export function startOf<Node extends Placed>(node: Node): Node['start'] {
  return WITH_TYPES ? (node.start ?? node.range?.[0]) : node.start;
}

export function endOf<Node extends Placed>(node: Node): Node['end'] {
  return WITH_TYPES ? (node.end ?? node.range?.[1]) : node.end;
}
