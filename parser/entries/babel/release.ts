import type { Layout } from '../../trees/babel/layout.ts';
import type { AnyNode, Version } from '../../trees/babel/nodes.ts';
import type { TokenStyle } from '../../trees/tokens/babel.ts';

/** The major version of `@babel/parser` that an entry stands in for. */
export interface Release {
  readonly version: Version;
  readonly tokenStyle: TokenStyle;
  /** Notes the objections that only a finished tree shows. */
  readonly inspect?: (layout: Layout, root: AnyNode) => void;
}

/** As a `parserOverride`, `parse` is handed the parser of @babel/core. A BigInt's value is a string only in Babel 7. */
export function refuseOtherCore({ version }: Release, parseOfCore: unknown): void {
  if (typeof parseOfCore !== 'function') return;
  const coreVersion = typeof parseOfCore('1n').program.body[0].expression.value === 'string' ? 7 : 8;
  if (coreVersion === version) return;
  const [own, other] = version === 7 ? ['escarp/babel', 'escarp/babel8'] : ['escarp/babel8', 'escarp/babel'];
  throw new TypeError(
    `${own} gives the tree of Babel ${version}, which @babel/core ${coreVersion} would miscompile. Use ${other}.`,
  );
}
