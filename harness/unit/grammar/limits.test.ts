import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, parseScript, recovery } from '../../../parser/entries/escarp/index.ts';
import { errorOf } from './helpers.ts';
import { nested, nestings, numbered } from './nestings.ts';

const LONG = 100_000;

function chainLength(node, step) {
  let length = 0;
  for (let link = step(node); link; link = step(link)) length++;
  return length;
}

const first = (tree) => tree.leafs[0];
const expression = (tree) => first(tree).expression;
const along =
  (field, from = expression) =>
  (tree) =>
    chainLength(from(tree), (node) => node[field]);

/** Each with a way to count its parts in the tree. */
const flatInputs = {
  '+ terms': [() => `a${' + a'.repeat(LONG)}`, along('left')],
  '&& terms': [() => `a${' && a'.repeat(LONG)}`, along('left')],
  'chained calls': [() => `a${'()'.repeat(LONG)}`, along('expression')],
  'chained members': [() => `a${'.b'.repeat(LONG)}`, along('member')],
  'optional chains': [() => `a${'?.b'.repeat(LONG)}`, along('member')],
  'links of one optional chain': [
    () => `a?.b${'.b'.repeat(LONG - 1)}`,
    along('chain', (tree) => expression(tree).chain),
  ],
  'else if arms': [() => `${'if (a) b; else '.repeat(LONG)};`, along('alternate', first)],
  'chained ?:': [() => `${'a ? b : '.repeat(LONG)}c`, along('alternate')],
  'chained assignments': [() => `${'a = '.repeat(LONG)}b`, along('right')],
  'declarations in one scope': [() => numbered('let a§;'), (tree) => tree.leafs.length],
  'repeats of one var': [() => `{ let b; ${'var a;'.repeat(LONG - 1)} }`, (tree) => first(tree).leafs.length],
  parameters: [() => `(${numbered('a§,')}) => {}`, (tree) => expression(tree).params.length],
  'elements of a pattern': [() => `[${'a,'.repeat(LONG)}] = b`, (tree) => expression(tree).left.elements.length],
  'private names': [() => `class C { ${numbered('#a§ = this.#a§;')} }`, (tree) => first(tree).elements.length],
  substitutions: [() => `\`${'${a}'.repeat(LONG - 1)}\``, (tree) => expression(tree).elements.length],
  directives: [() => '"a";'.repeat(LONG), (tree) => tree.directives.length],
  'comments on one line': [() => `${'/**/'.repeat(LONG)}a`, (tree) => expression(tree).start / 4],
};

for (const [name, [build, count]] of Object.entries(flatInputs)) {
  test(`100,000 ${name} are no nesting`, () => {
    assert.is(count(parseScript(build(), { offsets: true })), LONG);
  });
}

test('100,000 exports and import attributes are no nesting', () => {
  assert.is(parseModule(numbered('export let a§;')).leafs.length, LONG);
  assert.is(first(parseModule(`import "m" with { ${numbered('a§: "",')} }`)).withClause.attributes.length, LONG);
});

test('a long chain takes loc and cst', () => {
  for (const name of ['+ terms', 'else if arms']) {
    const [build, count] = flatInputs[name];
    assert.is(count(parseScript(build(), { loc: true, cst: true })), LONG);
  }
});

for (const template of nestings) {
  test(`${template} parses 400 deep, and is refused far deeper`, () => {
    const source = nested(template, 400);
    assert.is(parseScript(source, { next: true, loc: true }).end, source.length);
    assert.equal(recovery(source, 'a.js', { next: true }).diagnostics, []);

    const tooDeep = nested(template, 5000);
    const { code, message } = errorOf(tooDeep, { next: true });
    assert.is(code, 'nested-too-deeply');
    assert.match(message, 'nested too deeply');
    const { diagnostics } = recovery(tooDeep, 'a.js', { next: true });
    assert.ok(diagnostics.some((diagnostic) => diagnostic.code === code));
  });
}

test('a caller that has used most of the stack gets the same error', () => {
  const source = nested('«[…]»', 400);
  let refusal = null;
  (function descend() {
    try {
      descend();
    } catch {
      // The frames nearest the end of the stack have no room to start a parse, and pass the RangeError up.
      refusal = errorOf(source);
    }
  })();
  assert.equal([refusal.code, refusal.start], ['nested-too-deeply', 0]);
});

test('a caller that has used most of the stack gets an empty root with that error', () => {
  const source = nested('«[…]»', 400);
  let root = null;
  (function descend() {
    try {
      descend();
    } catch {
      root = recovery(source, 'a.js');
    }
  })();
  assert.equal(root.leafs, []);
  assert.equal(
    root.diagnostics.map(({ code, start }) => [code, start]),
    [['nested-too-deeply', 0]],
  );
});

test('a mistake that quotes the words of a stack overflow keeps its code', () => {
  assert.is(errorOf('{ a "call stack" }').code, 'missing-semicolon');
});

test.run();
