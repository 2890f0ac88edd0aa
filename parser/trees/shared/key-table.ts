/** Each row has the fields that ESLint walks, in order, and the types of the nodes that have those. */
export type KeyTable = readonly (readonly [keys: string, types: string])[];

export type VisitorKeys = Readonly<Record<string, readonly string[]>>;

export function visitorKeysOf(table: KeyTable): VisitorKeys {
  return Object.fromEntries(
    table.flatMap(([keys, types]) => types.split(/\s+/).map((type) => [type, keys === '' ? [] : keys.split(' ')])),
  );
}
