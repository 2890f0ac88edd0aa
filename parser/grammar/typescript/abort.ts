/** What ends an attempt of `speculation.ts` early. It is thrown, and unlike an error, takes nothing to make. */
export const enum Abort {
  Mismatch,
  TooDeep,
}
