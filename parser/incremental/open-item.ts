/** In place of `OpenItem.start`: the list is between two items. */
export const NO_ITEM = -1;
/** Each enclosing item would keep its own copy of what escapes. So that this stays linear, a deep item keeps little. */
export const DEEP = 100;

/** The item, or the group of values, that is being recorded. One object serves all the items at a depth. */
export interface OpenItem {
  start: number;
  entry: number;

  // As they were before it: the parser's, the pass's, and the recorder's.
  reach: number;
  deepest: number;
  contextRead: number;
  logTop: number;
  nodeTop: number;
  diagnosticCount: number;
  clueCount: number;
  listTop: number;
  substitutes: number;
}

export function createOpenItem(): OpenItem {
  return {
    start: NO_ITEM,
    entry: 0,
    reach: 0,
    deepest: 0,
    contextRead: 0,
    logTop: 0,
    nodeTop: 0,
    diagnosticCount: 0,
    clueCount: 0,
    listTop: 0,
    substitutes: 0,
  };
}
