/** The words that a newcomer would not know. Each page explains them beside its first table. */
export const TERMS: string =
  '"Raw transfer" is the mode in which oxc-parser reads its tree from shared memory instead of JSON, its quickest when warm. ' +
  '"Held-out" files are those on which recovery was never tuned.';
