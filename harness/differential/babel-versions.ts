/** The two Babels, each with the entry that stands in for it. */
import * as babel7 from '@babel/parser';
import * as babel8 from 'babel8-parser';
import type { Package } from '../conformance/package.ts';

export interface BabelVersion {
  /** Of the entry, in `escarp/` and in a `Package`. It starts the names of the checks too. */
  name: 'babel' | 'babel8';
  /** To the harness, Babel 8 has the types of Babel 7. */
  peer: typeof babel7;
}

export const BABEL_7: BabelVersion = { name: 'babel', peer: babel7 };
export const BABEL_8: BabelVersion = { name: 'babel8', peer: babel8 as unknown as typeof babel7 };

export function entryOf(escarp: Package, { name }: BabelVersion): Package['babel'] {
  return escarp[name] as Package['babel'];
}

/** The dictionaries of both call the same builders as `parse`, so Babel 8's gets a fifth of the texts. */
export function triesDictionary(version: BabelVersion, source: string): boolean {
  return version === BABEL_7 || source.length % 5 === 0;
}
