/** Work for real libraries, whose results must not depend on the names inside them. */
import { readFileSync } from 'node:fs';
import type { Suite } from '../analysis/use.ts';

// biome-ignore lint/suspicious/noExplicitAny: each library is loaded from a text
type Exports = any;

export interface Library {
  /** The name of its main file in the corpus. */
  main: string;
  use(exports: Exports): unknown;
}

/** Data for the libraries, and a program for the compiler. */
const sample: string = readFileSync(
  new URL('../../../node_modules/typescript5/lib/lib.es2015.collection.d.ts', import.meta.url),
  'utf8',
);
const words: string[] = sample.match(/\w+/g) ?? [];
const numbers: number[] = words.map(({ length }) => length);

/** Calls each function of a library with a few lists of arguments. What it throws is a result too. */
function callEach(functions: Exports, argumentLists: () => unknown[][], leftOut: RegExp): unknown[] {
  const names = Object.keys(functions).filter((name) => typeof functions[name] === 'function' && !leftOut.test(name));
  return names.map((name) =>
    argumentLists().map((list) => {
      try {
        return JSON.stringify(functions[name](...list));
      } catch (error) {
        // The engine's messages quote variables.
        return (error as Error).name;
      }
    }),
  );
}

function mixedArguments(): unknown[][] {
  const records = words.slice(0, 20).map((word) => ({ word, length: word.length, nested: { first: word[0] } }));
  return [
    [numbers.slice(0, 30), 3],
    [numbers.slice(0, 30), numbers.slice(20, 40)],
    [records, (record: Exports) => record?.length],
    [{ a: [1, { b: 2 }], c: 'd' }, 'a[1].b'],
    [' Déjà-vu <%= 1 + 1 %> ', 4],
    [7.25, 2, 9],
  ];
}

function useLodash(_: Exports): unknown {
  return [
    callEach(_, mixedArguments, /^(random|sample|shuffle|now|defer|delay|noConflict|mixin)/),
    _(words).map(_.camelCase).uniq().sortBy('length').takeRight(20).value(),
    _.template('<% _.each(list, (each) => { %><%- each %>,<% }) %>')({ list: ['<', ...words] }),
    _.curry((a: number, b: number, c: number) => a * b + c)(2)(_, 4)(3),
  ];
}

function useD3(d3: Exports): unknown {
  const points = d3.pairs(numbers).map(([x, y]: number[], index: number) => [x * 7 + (index % 5), y * 5 + (index % 3)]);
  const tree = d3.hierarchy(d3.group(words, (word: string) => word[0])).count();
  const projections = Object.keys(d3).filter((name) => d3[`${name}Raw`]);
  const curves = Object.keys(d3).filter((name) => name.startsWith('curve'));
  return [
    callEach(
      d3,
      mixedArguments,
      /^(shuffle|now|timer|timeout|interval|force|blob|buffer|[cdt]sv$|html|image|json|svg|text|xml|(time|utc|unix).*s$|active|transition|local)/,
    ),
    projections.map((name) => d3.geoPath(d3[name]())(d3.geoGraticule().step([60, 60])())),
    curves.map((name) => d3.line().curve(d3[name])(points.slice(0, 30))),
    d3.Delaunay.from(points).voronoi([0, 0, 200, 200]).render(),
    [d3.treemap(), d3.pack(), d3.tree()].map((layout) =>
      layout(tree.copy())
        .leaves()
        .map(({ x, x0 }: Exports) => x ?? x0),
    ),
  ];
}

function useThree(three: Exports): unknown {
  const shapes = Object.keys(three).filter((name) => name.endsWith('Geometry') && three[name].fromJSON);
  const ray = new three.Raycaster(new three.Vector3(0.1, 0.2, 5), new three.Vector3(0, 0, -1));
  return shapes.map((name, index) => {
    const made = new three.Mesh(
      new three[name](),
      new three.MeshStandardMaterial({ color: `hsl(${index}, 50%, 50%)` }),
    );
    made.quaternion.setFromEuler(new three.Euler(index, 1, 2));
    made.updateMatrixWorld();
    const mesh = new three.ObjectLoader().parse(made.toJSON());
    mesh.updateMatrixWorld();
    const hits = ray.intersectObject(mesh).map(({ point }: Exports) => point);
    return [mesh.geometry.attributes.position?.array, mesh.material.color, new three.Box3().setFromObject(mesh), hits];
  });
}

function useTypeScript(ts: Exports): unknown {
  const text = `${sample}
export async function* f<T extends Set<T>>({ size, ...rest }: T, n: number = 'a') { for await (const a of rest) yield a?.b ?? n; }
export class A { static #a = 1; constructor(private b: keyof Map<A, A> = 'gets') {} accessor c = <b d={A.#a} />; }`;
  const options = { noLib: true, strict: true, declaration: true, target: ts.ScriptTarget.ES5, jsx: ts.JsxEmit.React };
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => ['/a.tsx'],
    getScriptVersion: () => '',
    getScriptSnapshot: (path: string) => (path === '/a.tsx' ? ts.ScriptSnapshot.fromString(text) : undefined),
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib.d.ts',
    fileExists: (path: string) => path === '/a.tsx',
    readFile: () => undefined,
  });
  const offset = text.lastIndexOf('Set');
  return [
    service.getSemanticDiagnostics('/a.tsx').map(({ start, messageText }: Exports) => [start, messageText]),
    service.getEmitOutput('/a.tsx').outputFiles,
    service.findReferences('/a.tsx', offset),
    service.getCompletionsAtPosition('/a.tsx', offset, {}).entries.map(({ name }: Exports) => name),
    service.getFormattingEditsForDocument('/a.tsx', ts.getDefaultFormatCodeSettings()),
  ];
}

function useZod({ z }: Exports): unknown {
  const schema = z.object({
    name: z
      .string()
      .min(3)
      .regex(/^[a-z]/),
    mail: z.email().optional(),
    sizes: z.array(z.number().int().positive()).max(3).default([]),
    shape: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('a') }),
      z.strictObject({ kind: z.enum(['b', 'c']) }),
    ]),
    pair: z.tuple([z.iso.date(), z.record(z.string(), z.boolean())]).nullable(),
  });
  const inputs = words.slice(0, 40).map((name, index) => {
    const [sizes, shape] = [numbers.slice(index, index + (index % 5)), { kind: 'abcd'[index % 4] }];
    return { name, mail: `${name}@example.${name}`, sizes, shape, pair: index % 2 ? null : ['2020-02-30', { name }] };
  });
  const results = inputs.map((input) => schema.safeParse(input));
  return [z.toJSONSchema(schema), results.map(({ data, error }) => data ?? z.treeifyError(error))];
}

function useRxjs(rx: Exports): unknown {
  const scheduler = new rx.VirtualTimeScheduler();
  const later = (value: number): unknown => rx.of(value).pipe(rx.delay(value, scheduler));
  const source = rx.from(numbers.slice(0, 40)).pipe(rx.concatMap(later));
  const operators = [
    ...['bufferCount', 'take', 'skipLast', 'elementAt', 'startWith', 'repeat'].map((name) => rx[name](3)),
    ...['debounceTime', 'throttleTime', 'auditTime', 'bufferTime', 'sampleTime'].map((name) => rx[name](6, scheduler)),
    ...['mergeMap', 'switchMap', 'exhaustMap', 'delayWhen', 'debounce'].map((name) => rx[name](later)),
    ...['distinct', 'pairwise', 'max', 'toArray', 'shareReplay', 'materialize', 'single'].map((name) => rx[name]()),
    ...['zipWith', 'combineLatestWith', 'withLatestFrom', 'raceWith', 'sequenceEqual'].map((name) => rx[name](source)),
  ];
  const log: unknown[] = [];
  for (const [index, operator] of operators.entries()) {
    const note = (value: Exports): number => log.push([index, scheduler.now(), value?.message ?? value]);
    source.pipe(operator).subscribe({ next: note, error: note });
  }
  scheduler.flush();
  return log;
}

export const libraries: Record<Suite, readonly Library[]> = {
  javascript: [
    { main: 'lodash.js', use: useLodash },
    { main: 'd3.min.js', use: useD3 },
    { main: 'three.module.js', use: useThree },
    { main: 'three.module.min.js', use: useThree },
    { main: 'typescript.js', use: useTypeScript },
  ],
  languages: [
    { main: 'zod/src/index.ts', use: useZod },
    { main: 'rxjs/src/index.ts', use: useRxjs },
  ],
};
