/** As `reuse-cases.ts`, for `escarp/typescript`. */

import type { ReuseCase } from './reuse-case.ts';
import { FAR, LONG } from './reuse-cases.ts';

/** Ends a group of values, and keeps what follows out of the look-behind. */
const GAP: string = `/*${' '.repeat(200)}*/`;
const TEXT: string = 'text '.repeat(5);

const tsx = (text: string, more?: Partial<ReuseCase>): ReuseCase => ({ text, options: { lang: 'tsx' }, ...more });

/** An edit in the middle of 400 items, of which `§` is the number, reads only its neighbourhood. */
function among(open: string, item: string, edited: string, close: string, mostRead = 150): ReuseCase {
  const items = Array.from({ length: 400 }, (_, index) => (index === 200 ? edited : item.replace('§', String(index))));
  return tsx(`${open}\n  ${items.join('\n  ')}\n${close}`, { mostRead });
}

// biome-ignore format: one case a line
export const languageReuseCases = {
  'a function with types falls into a block': tsx('"use strict"; «function g()|» { a; b; function f(): A {} c; function f(): A {} d; }'),
  'an export leaves its namespace': tsx('«namespace A|» { a; b; export let c; d; }'),
  'a conflict opens before the text of an element': tsx('«|<<<<<<< a\n»b; c;\nx = <p>\n=======\nd\n>>>>>>> e\n</p>;'),
  'members of an interface are reused': among('interface A {', 'a§?: B<C>;', 'b: «D|E»;', '}'),
  'members of a type literal are reused': among('type A = {', 'm§(a: B): C', 'b: «D|E»', '};'),
  'attributes of a module are reused': among('declare module "*" with {', 'a§: "b",', '«c|a7»: "d";', '} {}'),
  'members of an enum are reused': among('enum A {', 'a§ = 1,', 'b = «2|3»,', '}', 700),
  'members of a typed class are reused': among('abstract class A<B> {', 'private a§: B;', 'abstract b(): «D|E»;', '}'),
  'statements of a namespace are reused': among('namespace A.B {', 'export type T§ = C;', 'let b: «D|E»;', '}'),
  'statements with type arguments are reused': among('{', 'f<A>(a§ < b);', 'g<«D|E»>();', '}'),
  'children are reused': among('x = <a>', '<b c={§}>d</b>', '<e«|f» />', '</a>;'),
  'children are reused in JavaScript': { ...among('x = <>', '{a§}', '{e«|f»}', '</>;'), options: { lang: 'jsx' } },
  'children are reused around an unfinished tag': among('x = <a>', '<b c={§}>d</b>', '<e «/>|»', '</a>;'),
  'members are reused around an unfinished type': among('interface A {', 'a§: B;', 'b: «D;|»', '}'),

  'a declare reads its declarators': tsx(`declare let «a|z»,${GAP}b,${GAP}c = 1,${GAP}d;`),
  'the end of a conditional changes the parameters before it': tsx(`a ? (b): c => { d; let b; ${LONG} }«| : g»`),
  'a namespace is edited after its value': tsx(`let ‹B|A›; namespace A { type B = C; let b; ${LONG} type E = «F|G»; }`),
  'a declaration stops being ambient': tsx('«declare |»namespace A { b; const a; c; }'),
  'an interface becomes a class': tsx('«interface|class» A { a; m(): B; b; }', { options: { lang: 'ts', module: true } }),
  'a reused statement makes its namespace a value': tsx('let A; namespace A { let b; type C = D; type E = «F|G»; }'),
  'a class expression checks the members that it reuses': tsx('x = class { m(@a b) {} n() {} o«|p»() {} }'),

  'the last type of a group takes no token': tsx('type A = [B, / ]; c; «d|e»'),

  'type arguments close far ahead': tsx(`[a<b, ${GAP} c, ${GAP} d «+|>» (e)]`),
  'an earlier attempt has answered for an item': tsx(`[a<b, ${GAP} c<d, ${GAP} e, ${GAP} f «+|>» (g)]`),
  'what an earlier attempt has answered comes too deep': tsx(`«[a<|${'['.repeat(300)}»b, ${GAP} ${'c<'.repeat(500)}d, ${GAP} e; f > g`),
  'a tag becomes a closing tag after a comment': tsx(`<a><b />< ${GAP} «|/»a>`),
  'the string of an attribute closes far ahead': tsx('x = <a b="c />;\nd;\ne;\nf«|" />»;'),

  'text follows reused children': tsx(`<a><b /><c /> // ${TEXT}«|d» </a>`),
  'an outer element is renamed': tsx(`<«a|c»>${TEXT}<p><b>d</a></p></c>`),
  'an outer element loses the name of a skipped tag': tsx(`\n  <«c|a»>${TEXT}\n<p><b>\n  </a></b></p></a>`),
  'code with a closing tag comes into an element': tsx(`«|<a>»${GAP}{() => {\nb;\nc = </a>\nd;\n}}`),
  'an element comes under repair': tsx(`x = <a>${FAR}\n  <b />\n  c\nd;\ne;\nf; {g}\n«</a>|»`, { statements: 5 }),
  'an element under repair is indented anew': tsx(`{\n«|  »x = <a>${FAR}\n    <b />\n    c\n  d;\n    <e />;\n}`),
  'an element under repair ends by the line after it': tsx(`«|»x = <a>${FAR}\n1`),
} satisfies Record<string, ReuseCase>;

export type LanguageCaseName = keyof typeof languageReuseCases;
