/** As `reuse-cases.ts`, for the summaries that an analysis keeps on reused items. */
import type { ReuseCase } from './reuse-case.ts';

/** Makes the statement that it stands in long enough for a summary of its own. */
const FILL: string = `/*${' '.repeat(600)}*/`;

const ts = (text: string): ReuseCase => ({ text, options: { lang: 'ts', module: true } });

// biome-ignore format: one case a line
export const analysisReuseCases = {
  'a summary moves': { text: `«|let z; »b; { let c; { a; c${FILL}; } c; } let a = () => a${FILL}; function f(d = e) { var e${FILL}; } a;` },
  'a summary moves with its imports and exports': ts(`«|let z; »b; import { a${FILL} } from 'm'; export { a as c${FILL} }; { import('n'${FILL}); }`),
  'a var comes under another function': { text: `var a; «|function f() »{ b; { var a${FILL}; } a; } a;` },
  'a hoisted function becomes strict': { text: `«|"use strict"; »b; { function f() {} f${FILL}; } f;` },
  'a hoisted function meets a let': { text: `{ «|let f; »b; { function f() {} f${FILL}; } } f;` },
  'a hoisted function meets another': { text: `{ «|function f() {} »b; { function f() {} f${FILL}; } } f;` },
  'a function falls into a block': { text: `let f; «function g() |»{ b; function f() { f${FILL}; } } f;` },
  'a var falls under a catch parameter': { text: `try {} catch («e|a») { b; var a = 1${FILL}; }` },
  'an export stands in a namespace': ts(`namespace «M|N» { b; export let a${FILL}; }`),
  'a namespace becomes ambient': ts(`«|declare »namespace N { let b; namespace M { let a${FILL}; } } namespace N { namespace M { let c: typeof a; } }`),
  'a statement with batches keeps its node': { text: `switch (a) {\n${'  case b: c;\n'.repeat(50)}}«| »` },
  'a value becomes a pattern': { text: `let a; [b${FILL}, a${FILL}, c]«| = d»;` },
  'a name is used in a part of a part': { text: `let «b|a»; { { a${FILL}; } }` },
  'a class with no members extends one with some': { text: `«|;»class A extends class { m() { A${FILL}; } } {}` },
  'a long statement stands in a long argument list': { text: `«|;»f(a${FILL}, () => { b; c${FILL}; }, d${FILL});` },
} satisfies Record<string, ReuseCase>;

export type AnalysisCaseName = keyof typeof analysisReuseCases;
