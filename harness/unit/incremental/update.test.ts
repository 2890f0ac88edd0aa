import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery, reparsedRanges, update, walk } from '../../../parser/entries/escarp/index.ts';
import { hiddenIn } from '../../../parser/incremental/show.ts';
import { codesOf, edit, lengthRead, lines } from './edits.ts';

const statements = lines(400, (index) => `  let v${index} = f(${index});`);

test('takes the whole new text or only the inserted text', () => {
  const root = recovery('(foo);', 'a.js', { module: true });
  const change = { span: { start: 6, length: 0 }, newLength: 7 };
  assert.is(update(root, '=> bar;', 'b.js', change).text, '(foo);=> bar;');
  deepStrictEqual(update(root, '(foo);=> bar;', 'b.js', change), recovery('(foo);=> bar;', 'b.js', { module: true }));
});

test('a change that does not add up is a RangeError that says why', () => {
  const root = recovery('abc', 'a.js');
  for (const [text, start, length, newLength, message] of [
    ['x', 2, 2, 1, 'ends at 4, past the end of the old text at 3'],
    ['xy', 1, 0, 1, 'length 2, but the change makes it 4'],
    ['x', -1, 0, 1, 'span.start must be a whole number'],
    ['x', 0, 0.5, 1, 'span.length must be a whole number'],
    ['axbd', 1, 0, 1, 'differs from the old one outside the span'],
    ['zxbc', 1, 0, 1, 'differs from the old one outside the span'],
  ]) {
    const isExpected = (error) => error instanceof RangeError && error.message.includes(message);
    assert.throws(() => update(root, text, 'a.js', { span: { start, length }, newLength }), isExpected);
  }
});

const change = (start, length, newLength) => ({ span: { start, length }, newLength });

test('takes many changes, and reads only around each', () => {
  const text = `function f() {\r\n${statements}\n}`;
  const starts = ['v10 ', 'v200 ', 'v201 ', 'v390 '].map((name) => text.indexOf(name));
  const changed = starts.reduceRight((rest, start) => `${rest.slice(0, start)}\nwide${rest.slice(start + 1)}`, text);
  const changes = starts.map((start) => change(start, 1, 5));
  const root = update(recovery(text, 'a.js', { loc: true }), changed, 'a.js', changes);
  deepStrictEqual(root, recovery(changed, 'a.js', { loc: true }));
  assert.ok(lengthRead(root) < 400);
  assert.is(update(recovery('ab', 'a.js'), 'xyab', 'a.js', [change(0, 0, 1), change(0, 0, 1)]).leafs[0].end, 4);
  assert.is(update(root, changed, 'a.js', []).leafs[0], root.leafs[0]);
});

test('with no change given, it finds what differs', () => {
  const root = recovery(statements, 'a.js');
  for (const text of [statements, statements.replace('f(200)', 'g(2)'), `;${statements}`, `${statements};;`, '']) {
    const updated = update(root, text, 'a.js');
    deepStrictEqual(updated, recovery(text, 'a.js'));
    assert.ok(lengthRead(updated) < 100);
  }
});

test('changes that overlap, are out of order or do not fit the text are a RangeError', () => {
  const root = recovery('abcdef', 'a.js');
  for (const [text, changes, message] of [
    ['abcdef', [change(0, 3, 3), change(2, 2, 2)], 'starts before 3'],
    ['abcdef', [change(4, 1, 1), change(0, 1, 1)], 'starts before 5'],
    ['abcdef', [change(0, 1, 1), change(6, 1, 1)], 'past the end'],
    ['x', [change(0, 1, 1)], 'length 1, but the change makes it 6'],
    ['xbCdey', [change(0, 1, 1), change(5, 1, 1)], 'between 1 and 5'],
    ['abcdeF', [], 'between 0 and 6'],
  ]) {
    assert.throws(
      () => update(root, text, 'a.js', changes),
      (error) => error instanceof RangeError && error.message.includes(message),
    );
  }
});

test('arguments of the wrong type are TypeErrors', () => {
  const root = recovery('a', 'a.js');
  const change = { span: { start: 0, length: 0 }, newLength: 0 };
  for (const call of [
    () => update(null, '', 'a.js', change),
    () => update({ type: 'RootNode' }, '', 'a.js', change),
    () => update({ type: 'RootNode', text: '' }, '', 'a.js', change),
    () => update(root, 1, 'a.js', change),
    () => update(root, '', undefined, change),
    () => update(root, '', 'a.js', null),
    () => update(root, '', 'a.js', {}),
    () => recovery('a', { module: true }),
    () => recovery('a', 'a.js', { module: 1 }),
  ]) {
    assert.throws(call, (error) => error instanceof TypeError && error.message.includes('must be'));
  }
});

for (const options of [{}, { loc: true, cst: true }]) {
  for (const [name, text] of Object.entries({
    function: `(function () {\n${statements}\n})();`,
    class: `class A {\n${lines(400, (index) => `  m${index}() { return f(${index}); }`)}\n}`,
    object: `x = {\n${lines(400, (index) => `  k${index}: f(${index}),`)}\n};`,
    array: `x = [${lines(1000, (index) => `f(${index}),`).replaceAll('\n', '')}];`,
    switch: `switch (a) {\n${lines(400, (index) => `  case ${index}: f(${index});`)}\n}`,
    'broken file': `a b;\nfunction g() {\n  if (a) {\n    b;\n  c;\n}\n${statements}\n)`,
  })) {
    test(`reuses the rest of one huge ${name}, with ${JSON.stringify(options)}`, () => {
      const root = recovery(text, 'a.js', options);
      const first = edit(root, 'f(200)', 0, 'g\n+ ', options);
      const second = edit(first, 'f(100)', 1, 'other', options);
      assert.ok(lengthRead(first) < 700 && lengthRead(second) < 700);
      deepStrictEqual(root, recovery(text, 'a.js', options));
    });
  }
}

test('statements before the edit are the same objects, whichever root is read first', () => {
  const options = { cst: true };
  const change = (root, marker) =>
    update(root, ' ', '', { span: { start: root.text.indexOf(marker), length: 0 }, newLength: 1 });
  const moved = change(recovery(`top;\nfunction f() {\n${statements}\n}`, '', options), 'top');
  const edited = change(moved, 'let v300');
  const [now, before] = [edited, moved].map((root) => root.leafs[1].contents.leafs);
  assert.is(edited.leafs[0], moved.leafs[0]);
  for (const index of [0, 298, 299]) assert.is(now[index], before[index]);
  assert.is(now[301].start, before[301].start + 1);
});

test('so are those inside a short statement that was moved and read whole', () => {
  const inner = `a; x = [${'b, '.repeat(80)}() => { c; d; }, ${'e, '.repeat(80)}() => { ${'f;'.repeat(40)} here; }];`;
  const moved = update(recovery(`top; { { ${inner} } }`, ''), ' ', '', { span: { start: 0, length: 0 }, newLength: 1 });
  const statementsBefore = (root) => {
    const found = [];
    walk(root, { enter: (node) => void (node.type === 'ExpressionStatement' && node.end < at && found.push(node)) });
    return found;
  };
  const at = moved.text.indexOf('here');
  const before = statementsBefore(moved);
  const now = statementsBefore(edit(moved, 'here', 0, 't'));
  assert.is(now.length, 44);
  for (const [index, node] of now.entries()) assert.is(node, before[index]);
});

test('a statement that the edit extends, or whose meta it changes, is new', () => {
  assert.is(edit(recovery('a\nb', ''), 'b', 0, '.').leafs.length, 1);
  const root = edit(recovery('a; b', '', { cst: true }), ' ', 1, '\n', { cst: true });
  assert.is(root.leafs[0].meta.newlineBeforeNextToken, true);
});

test('a change of context reparses what it governs', () => {
  const body = 'first();\n  second();\n  with (a) yield(await(1));\n  new.target;\n  break out;';
  const root = recovery(`function f() {\n out: {\n  ${body}\n }\n}`, '');
  assert.equal(codesOf(root), []);
  assert.equal(codesOf(edit(root, '\n', 0, '"use strict";')), ['strict-with', 'strict-reserved-word']);
  assert.equal(codesOf(edit(root, 'out', 1, 'a')), ['undeclared-label']);
  assert.equal(codesOf(edit(root, 0, 12, '() =>')), ['invalid-new-target']);
  assert.match(JSON.stringify(edit(root, 0, 0, 'async ')), 'AwaitExpression');
  assert.match(JSON.stringify(edit(root, ' f', 0, '*')), 'YieldExpression');
});

test('new names clash with reused ones far away', () => {
  const options = { module: true };
  const root = recovery(`\n${statements}\nexport { v1 };\nclass A { #a; b() {} c() { this.#a } }`, '', options);
  const clash = edit(root, 0, 0, 'let v399;', options);
  assert.equal(codesOf(clash), ['duplicate-declaration']);
  assert.is(clash.diagnostics[0].start, clash.text.lastIndexOf('v399'));
  assert.ok(lengthRead(clash) < 100);
  assert.equal(codesOf(edit(root, 'v1 ', 1, 'w', options)), ['undeclared-export']);
  assert.equal(codesOf(edit(root, '#a', 2, 'a', options)), ['undeclared-private-name']);
});

test('a reused literal can become a pattern, or gain a second prototype', () => {
  const properties = lines(100, (index) => `  k${index}: [v${index}],`);
  const root = recovery(`({\n  __proto__: a,\n${properties}\n});`, '');
  assert.is(edit(root, ');', 0, ' = b').leafs[0].expression.expression.left.properties.length, 101);
  assert.is(edit(root, ';', 0, ' => {}').leafs[0].expression.params[0].properties.length, 101);
  assert.equal(codesOf(edit(root, 'k99', 3, '__proto__')), ['duplicate-proto']);
});

test('a default around reused items is still excused by its pattern', () => {
  const root = recovery(`({ a = function () {\n${statements}\n}, b, c = 1 } = d);`, '');
  assert.equal(codesOf(edit(root, 'f(200)', 1, 'g')), []);
});

test('an item is not reused where it would be nested too deeply', () => {
  const root = recovery(`{ a; b; ${'['.repeat(900)}${']'.repeat(900)}; }`, '');
  assert.equal(codesOf(root), []);
  const change = { span: { start: 0, length: 0 }, newLength: 400 };
  assert.ok(codesOf(update(root, '{'.repeat(400), '', change)).includes('nested-too-deeply'));
});

test('deep items that declare much are read again', () => {
  const root = recovery(
    `${'{'.repeat(40)}\n{ var ${lines(100, (index) => `v${index},`)} w; }\na; b; c;${'}'.repeat(40)}`,
    '',
  );
  assert.equal(codesOf(edit(root, 'c;', 0, 'let v7;')), ['duplicate-declaration']);
});

test('a root that was copied or changed is updated by a full parse', () => {
  const options = { module: true, loc: true };
  const root = edit(recovery(statements, 'a.js', options), 0, 0, 'a;', options);
  for (const copy of [JSON.parse(JSON.stringify(root)), structuredClone(root)]) {
    deepStrictEqual(copy, root);
    const next = edit(copy, 0, 0, 'b;', options);
    assert.equal(reparsedRanges(next), [{ start: 0, end: next.text.length }]);
    assert.equal(reparsedRanges(copy), [{ start: 0, end: copy.text.length }]);
  }
  assert.is(
    edit(Object.assign(recovery('a; b; c; d;', ''), { text: 'w; x; y; z;' }), 11, 0, ' ').leafs[0].expression.name,
    'w',
  );
});

test('a lazy list can be assigned to, and read in a frozen root', () => {
  const change = { span: { start: 0, length: 0 }, newLength: 2 };
  const root = recovery(statements, '');
  assert.is(Object.freeze(update(root, 'a;', '', change)).leafs.length, 401);
  const next = update(root, 'a;', '', change);
  next.leafs = [];
  assert.equal(next.leafs, []);
});

test('the names that typing leaves behind are dropped, and the live ones still clash', () => {
  let root = recovery('{ var kept; a; }\nb; c; typed;', '');
  for (let count = 0; count < 3000; count++) {
    const start = root.text.indexOf('typed') + 5;
    root = update(root, `${count};`, '', {
      span: { start, length: root.text.length - start },
      newLength: `${count};`.length,
    });
  }
  assert.ok(hiddenIn(root).memory.vocabulary.words.size < 1100);
  assert.equal(codesOf(edit(root, root.text.length, 0, 'let kept;')), ['duplicate-declaration']);
});

test.run();
