import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import { type BundleSize, coreFunctions, measureSize, sizeGate } from '../size.ts';
import { type Measurement, makeTable } from '../tables.ts';

const imports: Record<string, [parser: string, specifier: string, names: readonly string[]]> = {
  escarp: ['escarp', 'escarp', coreFunctions],
  'escarp-parse': ['escarp', 'escarp', sizeGate.names],
  'escarp-acorn': ['escarp-acorn', 'escarp/acorn', ['parse']],
  'escarp-estree': ['escarp-estree', 'escarp/estree', ['parse']],
  meriyah: ['meriyah', 'meriyah', ['parse']],
  acorn: ['acorn', 'acorn', ['parse']],
  babel: ['babel', '@babel/parser', ['parse']],
};

async function extensionSize(): Promise<Table> {
  const { minifiedBytes, gzippedBytes } = await measureSize('escarp/codemirror', ['escarp']);
  const rows = Object.entries({ minified: minifiedBytes, 'minified and gzipped': gzippedBytes }).map(
    ([input, size]) => ({
      input,
      bytes: 0,
      rounds: { 'escarp-codemirror': [size] },
    }),
  );
  return makeTable(
    { id: 'extension-size', title: 'Added to a bundle of CodeMirror, parser included', unit: 'bytes' },
    rows,
  );
}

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
  const pairs = [
    ...['meriyah', 'acorn', 'babel'].map((peer) => ['escarp', peer] as const),
    ...['escarp-acorn', 'escarp-estree'].flatMap((own) => ['meriyah', 'acorn'].map((peer) => [own, peer] as const)),
  ];
  return {
    tables: [
      makeTable({ id: 'bundle-size', title: 'Added to a browser bundle', unit: 'bytes', pairs }, [
        row('minified', 'minifiedBytes'),
        row('minified and gzipped', 'gzippedBytes'),
      ]),
      ...(sizes.has('escarp') ? [await extensionSize()] : []),
    ],
    notes: [
      'esbuild bundles and minifies a file that imports only `parse`; for Escarp the eight parse, recovery, update ' +
        'and comment functions, or just the two parse functions, `parseScript` and `parseModule`.',
    ],
  };
}
