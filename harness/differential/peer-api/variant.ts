import type { Case } from '../../conformance/case.ts';
import type { KeptOrder } from '../key-order.ts';

export type Text = Pick<Case, 'name' | 'source' | 'goal'>;

/** One way to call a parser, which Escarp and the peer both get. */
export interface Variant<Library, Input = Case> {
  /** Its row in the report. */
  part: string;
  name: string;
  /** The keys of each node that must be in the peer's order, if any. */
  keptOrder?: KeptOrder;
  call(library: Library, input: Input): unknown;
  /** Whether these two results or errors have to be the same. Unless it is given, all do. */
  compares?(actual: unknown, expected: unknown): boolean;
}

/** A peer, the entry that stands in for it, and the calls that they must answer alike. */
export interface Rivalry<Library, Input = Case> {
  peer: Library;
  escarp: Library;
  supports(input: Input): boolean;
  /** The call with no other option. Where the two differ in that already, other checks say why. */
  plain(library: Library, input: Input): unknown;
  variants: Variant<Library, Input>[];
}

const namesByTable: Map<object, Map<unknown, string>> = new Map();

interface TypedToken {
  type: string | { label: string };
}

/** Token types are compared by identity in real tools, so each gives way to its name in its own library's table. */
export function withTypeNames(tokens: TypedToken[], tokTypes: object): object[] {
  const names = namesByTable.get(tokTypes) ?? new Map(Object.entries(tokTypes).map(([name, type]) => [type, name]));
  namesByTable.set(tokTypes, names);
  return tokens.map((token) =>
    typeof token.type === 'string' ? token : { ...token, type: names.get(token.type) ?? token.type.label },
  );
}
