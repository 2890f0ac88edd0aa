import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { type BundleSize, CORE_SIZE_LIMIT, coreFunctions, measureSize } from '../size.ts';
import { type Measurement, makeTable, makeTarget } from '../tables.ts';

const imports: Record<string, [parser: string, specifier: string, names: readonly string[]]> = {
  escarp: ['escarp', 'escarp', coreFunctions],
  'escarp-parseScript': ['escarp', 'escarp', ['parseScript']],
  'escarp-estree': ['escarp-estree', 'escarp/estree', ['parse']],
  meriyah: ['meriyah', 'meriyah', ['parse']],
  acorn: ['acorn', 'acorn', ['parse']],
  babel: ['babel', '@babel/parser', ['parse']],
};

export async function measureBundles(run: Run): Promise<Findings> {
  const sizes = new Map<string, BundleSize>();
  for (const [subject, [parser, specifier, names]] of Object.entries(imports)) {
    if (run.choose([parser]).length > 0) sizes.set(subject, await measureSize(specifier, names));
  }
  const row = (input: string, figure: keyof BundleSize): Measurement => ({
    input,
    bytes: 0,
    rounds: Object.fromEntries([...sizes].map(([subject, size]) => [subject, [size[figure]]])),
  });
  const pairs = ['meriyah', 'acorn', 'babel'].map((peer) => ['escarp', peer] as const);
  const core = sizes.get('escarp')?.minifiedBytes;
  return {
    tables: [
      makeTable({ id: 'bundle-size', title: 'Added to a browser bundle', unit: 'bytes', pairs }, [
        row('minified', 'minifiedBytes'),
        row('minified and gzipped', 'gzippedBytes'),
      ]),
    ],
    targets: core ? [makeTarget('Bundle of the eight core functions', core, 'at most', CORE_SIZE_LIMIT, 'bytes')] : [],
    notes: [
      'esbuild bundles and minifies a file that imports only `parse`, or for `escarp` the eight parse, recovery, ' +
        'update and comment functions.',
    ],
  };
}
