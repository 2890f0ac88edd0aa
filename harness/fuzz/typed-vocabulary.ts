/** What the fuzzer also types into TypeScript and JSX. As in `vocabulary.ts`, `NAME` is a name that the text uses. */

export const angles: readonly string[] = ['<', '<', '>', '>', '>>', '>=', '<<', '<A>', '<A,>', '<A, B<C>>', '>(', '=>'];

export const annotations: readonly string[] = [
  ...[': ', ': A', '?', '?: A', '!', '!: A', ' | ', ' & ', '[]', ' as A', ' as const', ' satisfies A', ': a is A'],
  ...[' extends A ? B : C', ': { a: A; b(): B }', ': [a: A, ...B]', ': (a: A) => B', ': `a${A}`', ' ? (a) : b => '],
];

export const keywords: readonly string[] = (
  'abstract accessor as asserts declare enum extends global implements infer interface is keyof module namespace out ' +
  'override private public readonly satisfies type unique'
).split(' ');

export const tags: readonly string[] = [
  ...['<a>', '</a>', '<a/>', '<>', '</>', '</', '/>', '<NAME>', '</NAME>', '<NAME ', '\n  <a>\n', '\n</a>\n'],
  ...[' a="b"', ' a="', ' a={', ' a=', ' {...a}', ' a=<b/>', '{a}', '{/**/}', '&amp;', '&', '-', '.a', ':a'],
];

export const statements: readonly string[] = [
  'type NAME<A> = A extends B<infer C> ? C : never;',
  'interface NAME extends A<B> { a?: A; b(c: C): void }',
  'enum NAME { a, b = 1 }',
  'namespace NAME { export const a = 1; }',
  'namespace NAME { type A = B; }',
  'declare function NAME(a: A): B;',
  'function NAME<A>(a?: A): B\n',
  'abstract class NAME<A> implements B { abstract a(): A; }',
  'const f = <A,>(a: A): B => NAME<A>(a);',
  'a ? (b): C => NAME : d;',
  'import type { NAME } from "a";',
  'import NAME = a.b;',
  'export = NAME;',
  'private readonly NAME?: A;',
  '[NAME: string]: A;',
  'constructor(@a private NAME: A) {}',
  'a = <NAME b="c" {...d}>e {f}</NAME>;',
];

export const contextSwitches: readonly { after: RegExp; insert: string }[] = [
  { after: /(?=\b(?:class|namespace|enum|function|const)\b)/g, insert: 'declare ' },
  { after: /(?=\bclass\b)/g, insert: 'abstract ' },
  { after: /(?=\b(?:class|function|enum)\b)/g, insert: 'a = ' },
  { after: /(?=\([\w:, ]*\))/g, insert: 'a ? ' },
  { after: /(?=\([\w:, ]*\))/g, insert: 'async ' },
  { after: /\w(?=\()/g, insert: '<A>' },
];

export const contextWords: RegExp = /\b(?:declare|abstract|async|namespace|interface|enum|type) |\w+ \?|<\w+>/g;
