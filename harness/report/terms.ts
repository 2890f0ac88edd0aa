/** The words that a newcomer would not know. Each page explains them beside its first table. */
export const TERMS: string =
  '"Raw transfer" is oxc-parser\'s quickest mode, which reads its tree from shared memory instead of JSON. ' +
  '"Held-out" files are those on which recovery was never tuned.';
