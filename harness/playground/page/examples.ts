import type { Language } from '../../../parser/entries/typescript/index.ts';

const js: string = `class Trail {
  #points = [];

  add({ x, height = 0 }) {
    this.#points.push({ x, height });
    return this;
  }

  get steepest() {
    let slope = 0;
    for (const [index, to] of this.#points.entries()) {
      const from = this.#points[index - 1];
      if (!from) continue;
      slope = Math.max(slope, (to.height - from.height) / (to.x - from.x));
    }
    return slope;
  }
}

const trail = new Trail().add({ x: 0 }).add({ x: 40, height: 25 });
console.log(\`Steepest slope: \${trail.steepest}\`);
`;

const jsx: string = `function Profile({ name, points, ...rest }) {
  if (points.length === 0) return <p>No survey of {name} yet.</p>;
  return (
    <>
      <h2 className="trail">{name} &mdash; heights</h2>
      <Chart.Line smooth {...rest}>
        {points.map(({ x, height }) => (
          <circle key={x} cx={x} cy={-height} r="2" />
        ))}
      </Chart.Line>
    </>
  );
}
`;

const ts: string = `enum Grade { Easy, Steep }

interface Point {
  readonly x: number;
  height?: number;
}

class Trail<P extends Point = Point> {
  constructor(private points: P[] = []) {}

  add(point: P): this {
    this.points.push(point);
    return this;
  }

  get grade(): Grade {
    const top = this.points.at(-1)!;
    return (top.height ?? 0) > top.x ? Grade.Steep : Grade.Easy;
  }
}

const start = { x: 0 } satisfies Point;
`;

const tsx: string = `type Props<Item> = {
  items: readonly Item[];
  label(item: Item): string;
};

const List = <Item,>({ items, label }: Props<Item>) => (
  <ol>
    {items.map((item, index) => (
      <li key={index}>{label(item)}</li>
    ))}
  </ol>
);

const peaks = ['Eiger', 'Rigi'] as const;
const page = <List items={peaks} label={String} />;
`;

const dts: string = `type Unit = 'm' | 'ft';
type Height = \`\${number} \${Unit}\`;
type Surveyed<T> = { readonly [K in keyof T]-?: T[K] };

declare class Trail {
  constructor(name: string);
  add(x: number, height?: Height): this;
  get steepest(): number;
}

declare function survey(name: string): Trail;
declare function survey(names: string[]): Trail[];

declare namespace survey {
  const version: string;
}
`;

const bodies: Record<Language, string> = { js, jsx, ts, tsx, dts };

export function smallExample(lang: Language): string {
  return `// Type anywhere, or break something.\n// Only the marked text is parsed again.\n${bodies[lang]}`;
}

export function largeExample(lang: Language): string {
  const indented = bodies[lang].replace(/^(?=.)(declare )?/gm, '  ');
  const head = (index: number): string =>
    lang === 'dts' ? `declare namespace survey${index}` : `function survey${index}()`;
  const copies = Math.ceil(2 ** 20 / indented.length);
  return Array.from({ length: copies }, (_, index) => `${head(index)} {\n${indented}}\n`).join('\n');
}
