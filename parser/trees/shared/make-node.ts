/** A layout says once, in `make`, which position fields its nodes get. */
export interface NodeMaker<Made> {
  make(start: number, end: number, fields: { type: string }): Made;
}

/**
 * Gives a node its positions. `fields` has to be a literal that starts with `type`: the build writes a copy of the layout's
 * `make` for each call, in which the node is one literal. See `scripts/build/node-literals.ts`.
 */
export function makeNode<Made, Fields extends { type: string }>(
  layout: NodeMaker<Made>,
  start: number,
  end: number,
  fields: Fields,
): Fields & Made {
  return layout.make(start, end, fields) as Fields & Made;
}
