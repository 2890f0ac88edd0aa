/** Which rows of a tree are in sight. It reads only what is unfolded, in any of the three formats. */

export type Key = string | number;

export interface PlacedNode {
  type: string;
  start: number;
  end: number;
}

/** How one value is shown. */
interface Fold {
  open: boolean;
  /** Of a list, the items in sight. */
  from: number;
  to: number;
  children: Map<Key, Fold>;
}

export type Row =
  | { kind: 'value'; depth: number; key: Key | null; value: unknown; fold: Fold }
  | { kind: 'earlier' | 'later' | 'enclosing'; depth: number; count: number; fold: Fold };

/** How many items of a list, and how many levels above the selected node, are shown at first and on each request. */
export const PAGE: number = 24;

export function isNode(value: unknown): value is PlacedNode {
  const { type, start } = (value ?? {}) as Partial<PlacedNode>;
  return typeof type === 'string' && typeof start === 'number';
}

export function hasChildren(value: unknown): value is Record<Key, unknown> {
  if (Array.isArray(value)) return value.length > 0;
  return typeof value === 'object' && value !== null && !(value instanceof RegExp);
}

/** A node's type and offsets stand in its own row. */
function keysOf(value: object): string[] {
  const keys = Object.keys(value);
  return isNode(value) ? keys.filter((key) => key !== 'type' && key !== 'start' && key !== 'end') : keys;
}

/** In ESTree and Babel's tree, a decorator may stand before the parameter, class or export that has it. */
function reachOf(node: PlacedNode): number {
  const { decorators, declaration } = node as { decorators?: PlacedNode[]; declaration?: unknown };
  return Math.min(
    node.start,
    decorators?.[0]?.start ?? node.start,
    isNode(declaration) ? reachOf(declaration) : node.start,
  );
}

/** The keys to the child that covers the range. Of two that touch a cursor, the one that starts there wins. */
function stepInto(node: object, from: number, to: number): { keys: Key[]; child: PlacedNode } | undefined {
  let found: { keys: Key[]; child: PlacedNode } | undefined;
  for (const [key, value] of Object.entries(node)) {
    const isList = Array.isArray(value);
    const candidates: unknown[] = isList ? value : [value];
    for (let index = 0; index < candidates.length; index++) {
      const child = candidates[index];
      if (!isNode(child) || reachOf(child) > from || child.end < to) continue;
      found = { keys: isList ? [key, index] : [key], child };
      if (child.end > from) return found;
    }
  }
  return found;
}

function pathTo(root: object, from: number, to: number): Key[] {
  const path: Key[] = [];
  for (let step = stepInto(root, from, to); step; step = stepInto(step.child, from, to)) path.push(...step.keys);
  return path;
}

function createFold(open: boolean): Fold {
  return { open, from: 0, to: PAGE, children: new Map() };
}

function foldAt(parent: Fold, key: Key, value: unknown): Fold {
  const fold = parent.children.get(key) ?? createFold(key !== 'range' && Array.isArray(value));
  parent.children.set(key, fold);
  return fold;
}

export class Outline {
  selected: Fold;
  /** The values from the root to the node that was selected at first. */
  private readonly spine: { key: Key | null; value: unknown; fold: Fold }[];
  /** The rows start this far along the spine: a long sum is a tree of any depth. */
  private top: number;

  /** Unfolds the tree down to the innermost node that covers the range, and selects that. */
  constructor(root: object, from: number, to: number) {
    let value: unknown = root;
    let fold = createFold(true);
    this.spine = [{ key: null, value, fold }];
    for (const key of pathTo(root, from, to)) {
      if (typeof key === 'number') {
        fold.from = Math.max(0, key - PAGE / 2);
        fold.to = fold.from + PAGE;
      }
      value = (value as Record<Key, unknown>)[key];
      fold = foldAt(fold, key, value);
      fold.open = true;
      this.spine.push({ key, value, fold });
    }
    this.selected = fold;
    this.top = Math.max(0, this.spine.length - PAGE);
  }

  rows(): Row[] {
    const { key, value, fold } = this.spine[this.top];
    const rows: Row[] = this.top > 0 ? [{ kind: 'enclosing', depth: 0, count: this.top, fold }] : [];
    addRows(rows, 0, key, value, fold);
    return rows;
  }

  /** Folds or unfolds a value, or shows more where the row stands for what is left out. */
  toggle({ kind, fold }: Row): void {
    if (kind === 'value') fold.open = !fold.open;
    else if (kind === 'earlier') fold.from = Math.max(0, fold.from - PAGE);
    else if (kind === 'later') fold.to += PAGE;
    else this.top = Math.max(0, this.top - PAGE);
  }
}

function addRows(rows: Row[], depth: number, key: Key | null, value: unknown, fold: Fold): void {
  rows.push({ kind: 'value', depth, key, value, fold });
  if (!fold.open || !hasChildren(value)) return;
  const addChild = (at: Key): void => addRows(rows, depth + 1, at, value[at], foldAt(fold, at, value[at]));
  if (!Array.isArray(value)) {
    for (const field of keysOf(value)) addChild(field);
    return;
  }
  const { from, to } = fold;
  if (from > 0) rows.push({ kind: 'earlier', depth: depth + 1, count: from, fold });
  for (let index = from; index < Math.min(to, value.length); index++) addChild(index);
  if (to < value.length) rows.push({ kind: 'later', depth: depth + 1, count: value.length - to, fold });
}
