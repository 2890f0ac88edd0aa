/** A small case for each condition of reuse. `harness/mutate/` breaks the conditions, and names the case for each. */
import type { RecoveryOptions } from '../../../parser/entries/escarp/index.ts';
import { BATCH_LENGTH, GROUP_LENGTH } from '../../fuzz/long-lists.ts';
import type { Updater } from '../../fuzz/run-chain.ts';
import type { ReuseCase } from './reuse-case.ts';

const times = (count: number, item: string): string => item.repeat(count);
/** Items that fill one batch. A list has batches once it could fill two. */
const batch = (item: string, less = 0): string => times(BATCH_LENGTH - less, item);
/** Statements enough for a list to have batches. */
export const LONG: string = times(2, batch('z;'));
/** After a value, this ends its group. */
const GAP: string = times(GROUP_LENGTH, ' ');
/** Keeps the line after it from being taken for the end of a half-written statement, so that indentation guides. */
export const FAR: string = times(4_000, ' ');
/** No stretch of it is like another. */
const NUMBERED: string = Array.from({ length: 30 }, (_, index) => `s${index};\n`).join('');
const names = (count: number): string => Array.from({ length: count }, (_, index) => `v${index}`).join();
/** The update after this is inserted prunes the vocabulary. */
const NEW_WORDS: string = `f(${names(1_100)});`;
const loc: RecoveryOptions = { loc: true };

const blocks = (depth: number, inside = ''): string => `${times(depth, '{')}${inside}${times(depth, '}')}`;

/** How many blocks fit inside one another. */
function mostBlocks(parser: Updater): number {
  let fitting = 0;
  for (let step = 1 << 13; step > 0; step >>= 1) {
    if (parser.recovery(blocks(fitting + step), '').diagnostics.length === 0) fitting += step;
  }
  return fitting;
}

/** Blocks that fit at the depth given, and no deeper. */
const tallest = (parser: Updater, depth: number): string => blocks(mostBlocks(parser) - depth);

/** Puts a faulty item out of the edit's look-behind, where it would be read again anyway. */
const PAD: string = times(16, ' ');

export const reuseCases = {
  // Same list.
  'inserted text has no old items': { text: 'a;b;«|c;»d;' },
  'the search comes back out of a list': { text: '{ a; «|b;» c; d; } e; f; g; h; i; j; k; l; m; n;', mostRead: 20 },
  'the search goes into an item of a like list': { text: '{ { «|b;» c; d; e; f; g; h; i; j; k; l; } }', mostRead: 20 },
  'class elements are not statements': { text: '«class A|»{ a; b; c; }', options: { module: true } },
  'a function becomes a generator': { text: 'function«|*» f() { a; yield; b; }' },
  'a label is removed': { text: '«a:|» { b; break a; }' },
  'a label is renamed': { text: '«a|c»: { b; break a; }' },
  'a label leaves its loop': { text: 'for (;;) a: «for (;;)|» { b; continue a; }' },
  'an outer label is renamed': { text: '«a|c»: b: { d; break a; }' },
  'a stray token stands between two items': { text: '«|x;»\na;\nb;\n)\nc;\nd;' },
  'a pattern is not an item': { text: 'function* f(a«|»[a.' },

  // Same context, as far as it was read.
  'statements fall into another function': {
    text: `function* f() { «|{» a; } ${times(3, batch('function g() { return; } b; '))}`,
    mostRead: 50,
  },
  'strict code begins': { text: 'function f() { «|"use strict";» a; b; with (c); }' },
  'strict code ends': { text: `function f() { «"use strict";|» ${times(20, 'a; ')}}`, mostRead: 25 },
  'arguments comes into an initializer': {
    text: '«x|class A { x» = () => { a; b; arguments; c; }',
    options: { module: true },
  },
  'a return leaves its function': { text: '«function f()|» { a; b; return; c; }' },
  'a break leaves its loop': { text: '«for (;;)|» { a; b; break; c; }' },
  'a label is used again': { text: '«|a:» { b; c; a: d; e; }' },
  'a function stops being async': { text: '«async|» function f() { a; b; await c; d; }' },
  'a declared name becomes reserved': { text: 'function«|*» f() { a; b; var yield; c; }' },
  'a for-await loses its function': { text: '«async|» function f() { a; b; for await (c of d); e; }' },
  'a using comes to the top of a script': { text: '«{|» a; b; using c = d; e;' },
  'an export falls into a block': { text: '«|{» a; b; export let c; d;', options: { module: true } },
  'new.target leaves its function': { text: '«function f()|» { a; b; () => { new.target; }; c; }' },
  'a class with super falls into a function': {
    text: `function f() {\n  «|{»a;\n}\n${times(20, '(class extends B { m() { super.m(); } });\n')}`,
    options: { module: true },
    mostRead: 40,
  },
  'super leaves its method': { text: 'x = { m«|: function»() { a; b; super.c; d; } }' },
  'a function falls into a block': { text: '«|{» a; b; function f() {} c; var f; d;' },
  'a function falls into a block, at the same offset': { text: '« |{» a; b; function f() {} c; var f; d;' },
  'a generator falls into a block': { text: '«function g()|» { a; b; function* f() {} c; function f() {} d; }' },
  'a function stays in the block that it fell into': { text: '«|{» a; b; function f() {} c; var f; d; ‹|e;›' },
  'a function leaves its block': { text: '«{|» a; b; function f() {} c; var f; d;' },
  'a return is before a later part of its item': { text: '«function f()|» { a; b; { return; c; } d; }' },
  'a return is before a function in its item': { text: '«function f()|» { a; b; return () => { c; }; d; }' },
  'a return is reused inside its item': { text: '‹function f()|› { a; b; { «|c;» d; e; return; g; } h; }' },
  'an export comes to end its block': {
    text: `function f() {\n«|  »a;\nb;${PAD}\nexport let c;\nd;\n}`,
    options: { module: true },
  },
  'a block comes to end its method': { text: `class A { f() {\n«|  »a;${PAD}\nb;\nc() { d; }\ne;\ng;\n}` },
  'a return is in a batch': { text: `«function f()|» { a; b; ${batch('a;')} return; ${times(2, batch('a;'))} }` },

  // Same edges.
  'a line break comes before a keyword': { text: `{a;« |\n»/*${GAP}*/class A }` },
  'an item comes to follow an error on its line': { text: `let «|<c;»${PAD}"\\01",` },
  'a line is indented anew': { text: '«\n    |»)switch (a) {c{\n  case 1:' },
  'a line has another indentation than the one before': { text: 'if (a) {;\n  {}{«|»a;{' },
  'a method with no name starts the line after an error': { text: 'class A { a b;\n  () {} c; d; e; f; «|g;» }' },
  'a run ends at a missing comma': { text: `[«|a,» b,${GAP}c,${GAP}d\n e,${GAP}f]` },
  'a list ends where a comma is missing': { text: '[\n    m() {${«|»}switch (a) {export =>let export ' },
  'a list ends after a comma': { text: `[«|a,»b,${GAP}c,${GAP}d,${GAP}e,]` },
  'a clause ends with its last reused statement': { text: 'switch (a) { case «|1 + »2: b; c; }' },
  'a reused clue moves': { text: '\n  «\n  |»m() {\n  a b\n  switch (a) {' },
  'a run ends before a line break': { text: '«|»\n[[)\n:' },
  'a run ends just after an error': { text: `{a: 1,\n  let\`«|:»${PAD}\n    case 1:let a;` },
  'a list comes to start on a new line': { text: 'switch«:|»\n ()class}' },
  'an operator comes to touch an arrow function': { text: `a=>«a |»{${PAD}}<` },
  'an operator follows a reused arrow function': { text: '«|»a=>{}<' },
  'an operator comes to follow an arrow function': { text: '«|a»=>{}<' },

  // Look-ahead.
  'the next line continues a statement': { text: 'a\nb\n«|.»c\nd' },
  'a moved item looks at the second edit': { text: '«|some; more; text;»a\n‹|.›b' },
  'an item looks as far as the items reused in it': { text: '{ «|a;»\nsome; more; text;\nx = `b\ny;\n}\nc;\nd;\n‹|`›' },
  'a long next token grows into an operator': { text: 'a\ninstanceo«|f» b' },
  'the next token grows into an operator': { text: 'a\ni«|n» b' },
  'an item looks as far as its first part': { text: '{\n`a\nb;\n}\nc;\nd;\n«|`»' },
  'the next token grows into a comment': { text: 'a;<!-«|-»\nb;', options: { cst: true } },
  'a closer comes into sight': { text: 'if (a b\nc\nd\ne\nf\n«|)»' },
  'the rest of its line makes a quote a stray one': { text: "let 'b; c; d; e; {«|}»" },
  'a further line joins a JSX element': { text: '<a>\n  b;c\n\n\n\n\n\n\n  d e f g h i j«|>»' },

  'a closer comes to end a regular expression': { text: 'f(/a b c d e f g h«|)»;\ni;' },
  'a curly quote gets a partner': { text: 'a = “b; c; d; e; f; g; h«|”»' },
  'a conflict gets its last marker': { text: 'a;\n=======\nb;\nc;\nd;\ne;\nf;\n«|>>>>>>> g»' },

  // Look-behind.
  'an error just after the edit is found again': { text: 'a;«|a;»b; c; const some_long_name;', leastRead: 20 },
  'a silenced item comes to follow an else': { text: '«in|else»(){' },

  // Same repairs.
  'a repair is made in an old item': { text: 'function f() {\n  if (c) {\n    d;\n}\ne;\n«|g;»', statements: 3 },
  'a repair is taken back': { text: 'a;\nif (b) {\n  if (c) {\n    d;\n}\ne;\nf;\n«|}»' },
  'a repair in the inserted text does not stop reuse': {
    text: `[a, b] = c;{${FAR}\n  «)|{${FAR}\n  »`,
    mostRead: 2 * FAR.length + 10,
  },
  'a repair moves': { text: '«|,»\nswitch (a) {', mostRead: 5 },
  'indentation ends an object in the middle of a group': { text: `x = {${FAR}\n  a,\n  b,\nc,\nd«}|»;`, statements: 2 },
  'indentation ends a list at a reused item': { text: `if (a) {${FAR}\n  b;\nc;\nd;\ne;\n«}|»`, statements: 4 },
  'a guided clause is not reused': { text: `switch (a) {«| »case 1:${FAR}\nlet` },
  'indentation ends an object after a reused statement': {
    text: `x = {${FAR}\n  a,${GAP}\n  m() { b; c; d; e; },\ng«}|»`,
    holds: 'm',
  },
  'an object goes on after a stray brace': { text: `b,\n{${FAR}\n  1}m() {m() {a: 1,«|»` },

  // Same room.
  'an item would be nested too deeply': { text: (parser) => `{ «|{» a; b; ${tallest(parser, 1)} }` },
  'an item is as tall as the items reused in it': {
    text: (parser) => `{ ‹|{› a; b; { «|c;» d; ${tallest(parser, 2)} } }`,
  },
  'an item was nested too deeply': { text: (parser) => `{ «{|» a; b; ${tallest(parser, 1)} }` },
  'an item is as tall as its tallest part': { text: (parser) => `{ «|{» a; b; { ${tallest(parser, 2)} c; } }` },
  'an item is not as tall as the one before it': {
    text: (parser) => `«${tallest(parser, -1)}|» a; b; c; d; e; f; g;`,
    mostRead: 10,
  },
  'a batch would be nested too deeply': {
    text: (parser) => `{ «|{» ${batch('a;')} b; ${tallest(parser, 1)} ${batch('a;')} }`,
  },

  // What escapes is replayed.
  'a reused name clashes with a new one': { text: '«|let a;» b; let a;' },
  'a name moves twice': { text: '«|a;»‹|let c;› b; let c; d;' },
  'a reused error moves': { text: '«|a;»\nsome; more; text;\nb c;' },
  'an error moves twice': { text: '«|a;»‹|b;›\nsome; more; text;\n{ let c, c; }' },
  'a reused clue leads to a repair': { text: '«|a;»\nsome; more; text;\nif (b) {\n  if (c) {\n    d;\n}\ne;' },
  'an item has a clue, and no error': { text: `«|»const some; more; text;\n{${FAR}\n  ` },
  'a reused error moves with its related place': { text: '«|a;»\nsome; more; text;\n{ let b, b; }' },

  // A sound scope with the same names is sound.
  'a name changes to that of a neighbour': { text: `let a; ${LONG} let «d|a»; e;` },
  'a name changes its kind': { text: `var a; ${LONG} «var|let» a; e;` },
  'a name is added': { text: `let a; ${LONG} «|let a;»` },
  'a long switch hoists a name': {
    text: `switch (a) { case 0: var b; ${times(2, batch('case 1:'))} «e|f»; } g; h; ‹|let b;›`,
  },
  'a block follows a long body': { text: `if (function () { var b; ${LONG} «e|f»; }) { var b; c; } g; h; ‹|let b;›` },
  'a name is added before its like': { text: `a; b; «|let c;» ${LONG} let c;` },
  'an exported name is removed': { text: `${LONG} «let c;|» d; export { c };`, options: { module: true } },
  'an export is edited': { text: `let a; ${LONG} export { a«| » };`, options: { module: true } },
  'a clash outlasts an edit': { text: `let a; b; let a; ${LONG} «e|f»;` },
  'a parameter changes to a name of the body': { text: `function f(«a|b») { c; let b; ${LONG} }` },
  'a long block hoists a name': { text: `{ a; var b; ${LONG} «e|f»; } g; h; ‹|let b;›` },
  'a long clause declares a name': { text: `switch (a) { case 0: let b; ${LONG} «e|f»; g; case 1: h; ‹|let b;› }` },
  'a private name leaves a long body': { text: `class A { ‹#a|#b›; m() { b; this.#a; ${LONG} «e|f»; } }` },
  'a long body declares a name that its function also has': {
    text: `let a; function f() { ${LONG} «e|f»; } ‹|let a;›`,
  },
  'a deep body declares much': { text: blocks(100, `function f() { ${LONG} b; «|let v7;» var ${names(100)}; }`) },

  // One word for a name.
  'a name is declared in one scope of each version': { text: 'let a, b; «|c;»' },
  'a name outlives pruning': { text: `let a; b; c; «|${NEW_WORDS}»‹|let a;›` },
  'an inner name outlives pruning': { text: `{ let a; b; c; ‹|let a;› } «|${NEW_WORDS}»` },
  'a name is checked again after pruning': { text: `let a, b; c; d; e; f; «|${NEW_WORDS}»‹|{ let c, d; }›` },

  // Anything else is unique.
  'an error points at something before its item': { text: 'a: {«|x;» some; more; text; a: b; }' },
  'a faulty token comes to stand before an item': { text: '«|#»\nf(' },
  'a backtick far ahead ends a template': { text: '`a\nb;\nc;\nd;\n«|`»' },
  'a stray character comes after a statement': { text: 'a«|\ud83d»', options: { cst: true } },
  'the token after a cut changes': { text: '{v\n«;|»(', options: { cst: true } },
  'a yield comes to stand in parameters': { text: `function* f() { (a = [b,${GAP}yield,${GAP}some, more])«| => d» }` },
  'an await comes to stand in parameters': { text: `async (a,${GAP}b = await,${GAP}some, more)«| => d»` },
  'a prototype is set again': { text: `({ __proto__: a,${GAP}__proto__: b,${GAP}some, more, «|c» })` },
  'a pattern becomes a literal': { text: `[{ a = 1 },${GAP}b,${GAP}c]« = d|»` },
  'a deep item declares much': { text: blocks(100, `{ var ${names(100)}; } a; b; «|let v7;»`) },

  // A batch holds when all its items do.
  'the next line continues a batch': { text: `${batch('a\n')}«|.»${times(100 - BATCH_LENGTH, 'a\n')}` },
  'the next line continues a batch of moved items': {
    text: `\n«|${batch('a\n', 1)}»some + long + sum\n‹|.›${batch('a\n')}a\n`,
  },
  'a batch ends with a moved item': { text: `«|${batch('a;', 1)}»a;${batch('a;')}a;‹|b;›` },
  'a name in a batch clashes with a new one': {
    text: `${batch('a;', 2)} let b; ${batch('a;')}${batch('a;')}«|let b;»`,
  },
  'a moved name in a batch clashes with a new one': {
    text: `‹|let b;›«|${batch('a;')}» a; let b; ${batch('a;')}`,
  },
  'a batch moves along its line': { text: `\n«|b;»${times(3, batch('a;'))}`, options: { loc: true } },
  'a batch starts as its first item does': {
    text: `«|b;»long_enough_to_tell;${times(2, batch('\na;'))}`,
    mostRead: 10,
  },
  'a batch ends as its last item does': { text: `${batch('a;')}\n  }switch (a) {\n  ${batch('a;\n')}«|)»` },
  'a prototype in a long list is set again': {
    text: `({ a,${GAP}${times(2, `__proto__: a,${GAP}`)}${times(2, batch(`b,${GAP}`))}«|c» })`,
  },
  'a comma is missing in a long list': { text: `[a,${GAP}b${GAP}${times(2, batch(`c,${GAP}`))}«|d»]` },
  'batches are not tied again': { text: `;;;‹|a;›${times(2 * BATCH_LENGTH + 1, batch(';'))}«|b;»` },
  'a clue in a long list is kept': {
    text: `function f() {\n  a;\n  if (b) {\n    c;\n}\n${times(3, batch('d;\n'))}«}|»`,
  },
  'a stray token stands in a long list': { text: `${batch('a;\n', 9)})\n${times(2, batch('a;\n'))}«|b;»` },
  'an edit in a batch reads little of it': {
    text: `long_enough_to_tell; ${batch('a;', 9)}«|b;»${times(99, 'a;')}`,
    mostRead: 12,
  },
  'indentation ends a list in the middle of a batch': {
    text: `if (a) {${FAR}\n${batch('  b;\n', 9)}${times(2, batch('c;\n'))}«}|»`,
    statements: 1 + 2 * BATCH_LENGTH,
  },

  // No rule reads a stub.
  'a literal becomes a pattern': { text: `[a,${GAP}b,${GAP}some, more]«| = c»` },

  // No user sees a stub or a stale offset.
  'items after the edit are found at their old offsets': { text: '«|first;»a;b;c;d;e;f;g;h;', mostRead: 10 },
  'a long item moves': { text: `«|a;» { b; ${FAR} c; }` },
  'an edited item moves': { text: '‹|a;› b; { c; d; «e|f»; }' },
  'items move down a line': { text: '«|\n»a;\nb;', options: loc },
  'an item of two lines moves along its first': { text: '«|a;»b +\nc;\nd;', options: loc },
  'items move along twice': { text: '«|a;»‹|b;›c; d;', options: loc },
  'items move down, at the same offsets': { text: '« \n|\n\n»a;\nb;', options: loc },
  'items move along, at the same offsets': { text: '«\na;|a;\n»b; c; d;', options: loc },
  'text between two changes moves by the first alone': {
    text: `«|\na»;${NUMBERED}\nb; ‹|\nc;›d; e;${LONG}`,
    options: loc,
    atOnce: true,
    mostRead: 60,
  },
  'an item between two changes looks at the second': { text: `«|a»;${NUMBERED}\nb\n‹|(c)›\nd;`, atOnce: true },
  'a line feed joins a carriage return': { text: 'a;\r«|\n»b;', options: loc },

  // An old root stays as it is, and shifts add up.
  'items move down twice': { text: '«|\n»‹|\n›a;\nb;', options: loc },
  'items move along, and then down': { text: '‹|\n›\n«|a;»b; c;', options: loc },
  'items move down, and then along': { text: '«|\n»a;\n‹|b;›c; d;', options: loc },

  // An item that is read again keeps its node only if that is the same.
  'a statement gains an error at its end': { text: 'a «|b»', options: { cst: true } },
  'a statement changes inside, but not its length': { text: 'a + «b|c»;' },
  'a statement loses an error at its end': { text: 'a «b|»', options: { cst: true } },
  'a statement gets shorter': { text: 'a\n«.|»b' },
  'a line break comes after a statement': { text: 'a;« |\n»b', options: { cst: true } },
  'a statement comes to end at a cut': { text: 'f«}|»\n(', options: { cst: true } },
  'a stray character after a statement is removed': { text: 'a«\ud83d|»', options: { cst: true } },
  'the first statement of a batch stays the same object': { text: `a;«|b»${batch('a;')}${batch('a;')}`, kept: 0 },
  'a statement after an error loses its end': { text: '}async «|export »', options: { cst: true } },
  'the error of a deep statement that declares much changes': {
    text: `${times(100, '{')}var ${names(100)} = a\`;«|{»`,
  },
  'a statement just before the edit stays the same object': { text: 'a; «|b»', kept: 0 },

  // A long chain between commas is a list.
  'operands between commas are reused': {
    text: `${times(400, 'a = b,')}«c|d»,${times(400, 'a = b,')}e;`,
    mostRead: 1000,
  },
  'declarators are reused': { text: `let ${names(400)}, «a|b», c${names(400).replaceAll(',', ',c')};`, mostRead: 1000 },
  'a function in the head of a chain is reused in parts': {
    text: `f = () => {${times(99, 'a;')}},${GAP}b,${GAP}«c|d»;`,
    mostRead: 3 * GROUP_LENGTH - 99,
  },
  'the head of a chain changes': { text: `f = () => { a; b; «c|d»; },${GAP}b,${GAP}c,${GAP}d;` },
  'the head of a chain comes to start later': { text: `let «|x,${GAP}y,${GAP}»a,${GAP}b,${GAP}c,${GAP}d, a;` },
  'the declarators of a var become those of a let': { text: `«var|let» a,${GAP}b,${GAP}c,${GAP}c,${GAP}d;` },
  'declarators become operands': { text: `«var |»a,${GAP}b,${GAP}c,${GAP}d,${GAP}e;` },
  'a chain ends with a comma': { text: `a,${GAP}b,${GAP}c,${GAP}d,«| »${GAP};` },
  'a loop reads its declarators': { text: `for (var «a|b»,${GAP}b,${GAP}c,${GAP}d,${GAP}e in f);` },
  'a chain just before the edit stays the same object': { text: `a,${GAP}b,${GAP}c,${GAP}d; «|e»`, kept: 0 },
  'the start of a chain is indented anew': {
    text: `\n«|    »a,${GAP}b,${GAP}\n  ${FAR.replaceAll(' ', 'd')} = function ()\n  e },${GAP}f;`,
  },
  'a chain stands in a chain': { text: `a,${GAP}b,${GAP}c[d, e],${GAP}«f|g»,${GAP}h;` },

  // What holds is reused.
  'a changed repair does not stop reuse after it': { text: `«export |»\${a,${times(70, ' ')}:let `, mostRead: 76 },
  'reused text is not reported as read': { text: 'a; b; c; d; e; «|f;»', mostRead: 10 },
  'a repair that stays does not stop reuse': {
    text: `«|a;»\nb;\nc;\nif (a) {${FAR}\n  some; more; text;\nb; c; d; e; f;`,
    mostRead: 10,
  },
  'an item does not look as far as the one before it': {
    text: 'x = `a\nb; c; d; e; f; g; h; i; j; «|k;»',
    mostRead: 20,
  },
  'groups of values get back in step': { text: `[«|a,»${times(400, 'b,')}]`, mostRead: 2 * GROUP_LENGTH },
  'without meta, a line break leaves the statement before it': { text: 'a;« |\n»b', kept: 0 },
} satisfies Record<string, ReuseCase>;

export type CaseName = keyof typeof reuseCases;
