/** The part of the conformance report on `stripTypes`. */
import { type Block, heading, paragraph, table } from './document.ts';
import type { CheckFigures, ConformanceFigures } from './figures.ts';
import { whole } from './numbers.ts';
import { faults } from './test262-blocks.ts';

const outcomes: Record<string, string> = {
  compared: 'Texts compared',
  sameAsPeers: 'The same program as both peers give',
  sameAsTypeScript: "A peer refuses or differs, and the program is TypeScript's",
  refused: "Refused, and no peer gives TypeScript's program",
};

/** A check whose process died has left no summary, and is shown with the other checks. */
export function isOfStripping(name: string, { summary }: CheckFigures): boolean {
  return name === 'stripping' && Array.isArray(summary.allowed);
}

export function strippingBlocks({ checks: { stripping } }: ConformanceFigures): Block[] {
  if (!stripping || !isOfStripping('stripping', stripping)) return [];
  const { summary, failures } = stripping;
  const counts = Object.entries(summary).flatMap(([key, count]) =>
    typeof count === 'number' ? [[outcomes[key] ?? key, whole(count)]] : [],
  );
  const allowed = (summary.allowed as { reason: string; count: number }[]).map(({ reason, count }) => [
    `Allowed: ${reason}`,
    whole(count),
  ]);
  return [
    heading('Stripping'),
    paragraph(
      'Each text of TypeScript or TSX that parses is given to `stripTypes`. The result must keep its layout, and be the ' +
        "program that amaro and ts-blank-space give. Where they differ or refuse, TypeScript's own output decides. The " +
        'reasons for what is allowed are model-labelled.',
    ),
    table('', ['Outcome', 'Texts'], [...counts, ...allowed, ['Unexplained', faults(failures)]]),
  ];
}
