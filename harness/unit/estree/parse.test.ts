import * as acorn from 'acorn';
import * as espree from 'espree';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ParseError } from '../../../parser/entries/escarp/index.ts';
import { parse } from '../../../parser/entries/estree/index.ts';
import { createAcornCheck } from '../../differential/acorn.ts';
import { createEspreeCheck } from '../../differential/espree.ts';
import { escarp } from '../conformance/source-package.ts';
import * as everyNode from '../custom/every-node.ts';
import { realSources } from './real-sources.ts';
import { assertSame, thrownBy } from './same.ts';

const acornParse = (source, options) => acorn.parse(source, { ...options, ecmaVersion: 'latest' });
const likeAcorn = (source, options) => assertSame(parse(source, options), acornParse(source, options), source);

test('the differential checks compare the samples, and find nothing', () => {
  for (const check of [createAcornCheck(escarp), createEspreeCheck(escarp)]) {
    for (const { name, source, sourceType } of realSources) {
      const goal = sourceType === 'module' ? 'module' : 'script';
      check.inspect({ name, source, goal, options: { commonjs: sourceType === 'commonjs' }, valid: true });
    }
    check.inspect({
      name: 'needs next',
      source: '@a class B {}',
      goal: 'script',
      options: { next: true },
      valid: true,
    });
    check.inspect({ name: 'only has next', source: 'a', goal: 'script', options: { next: true }, valid: true });
    const { failures, summary } = check.finish(false);
    assert.equal(failures, []);
    assert.equal([summary.compared, summary.skipped], [realSources.length + 1, 1]);
  }
});

test('each position option, alone and together', () => {
  const each = [{ locations: true }, { ranges: true }, { sourceFile: 'a.js' }, { directSourceFile: 'b.js' }];
  for (const options of [undefined, null, ...each, Object.assign({ preserveParens: true }, ...each)]) {
    for (const source of [everyNode.script, '', ' // nothing\n ']) likeAcorn(source, options);
  }
});

test("with each position option, every node has its keys in acorn's order", () => {
  const json = (tree) => JSON.stringify(tree, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
  const each = [{}, { locations: true }, { ranges: true }, { directSourceFile: 'b.js' }];
  for (const options of [...each, { locations: true, ranges: true }, Object.assign({}, ...each)]) {
    assert.is(json(parse(everyNode.script, options)), json(acornParse(everyNode.script, options)));
  }
});

test('lines end at each line terminator', () => {
  for (const lineBreak of ['\n', '\r', '\r\n', '\u2028', '\u2029']) {
    likeAcorn('\n{\n\n\na /*\n*/ +\n`\n${b}\n\n`;"\\\n"\n}\n'.replaceAll('\n', lineBreak), { locations: true });
  }
});

test('a position is shared only among starts or among ends', () => {
  const [first, second] = parse('a;b;', { locations: true }).body;
  first.loc.end.column = -1;
  assert.equal(second.loc.start, { line: 1, column: 2 });
});

test('the key and the value of a shorthand property are two nodes', () => {
  const [{ key, value }] = parse('({ a })').body[0].expression.properties;
  assert.equal(key, value);
  assert.is.not(key, value);
});

test('a regular expression that this engine cannot build has the value null', () => {
  const original = RegExp;
  globalThis.RegExp = assert.unreachable;
  try {
    const { value, regex } = parse('/a/g').body[0].expression;
    assert.equal([value, regex], [null, { pattern: 'a', flags: 'g' }]);
  } finally {
    globalThis.RegExp = original;
  }
});

test('callbacks get the same arguments as from acorn', () => {
  for (const locations of [false, true]) {
    const callsOf = (parser) => {
      const calls = { onComment: [], onInsertedSemicolon: [], onTrailingComma: [] };
      const recorders = Object.entries(calls).map(([name, list]) => [name, (...values) => list.push(values)]);
      parser('#!a\n/* b */ c // d\n<!-- e\n--> f\ng([h, /**/ ],)', { locations, ...Object.fromEntries(recorders) });
      return calls;
    };
    assertSame(callsOf(parse), callsOf(acornParse));
    assert.is(callsOf(parse).onComment.length, 6);
  }
});

test('options that widen or narrow the grammar', () => {
  const widened = [
    ['return 1', { allowReturnOutsideFunction: true }],
    ['if (a) return', { allowReturnOutsideFunction: true, sourceType: 'module' }],
    ['return new.target; using a = b', { sourceType: 'commonjs' }],
    ['await a; for await (b of c); function d() { await }', { allowAwaitOutsideFunction: true }],
    ['export {}', { sourceType: 'module' }],
  ];
  for (const [source, options] of widened) {
    likeAcorn(source, options);
    assert.instance(
      thrownBy(() => parse(source)),
      ParseError,
    );
  }
  const narrowed = [
    ['with (a);', { strict: true }],
    ['#!a', { allowHashBang: false }],
    ['class A { static { return } }', { allowReturnOutsideFunction: true }],
    ['new.target', { allowReturnOutsideFunction: true }],
    ['() => await a', { allowAwaitOutsideFunction: true }],
  ];
  for (const [source, options] of narrowed) {
    thrownBy(() => acornParse(source, options));
    assert.instance(
      thrownBy(() => parse(source, options)),
      ParseError,
    );
  }
  likeAcorn('a', { allowHashBang: false });
  likeAcorn('a ??= 1n', { ecmaVersion: 2021 });
});

test('errors carry pos and loc, as acorn gives them', () => {
  for (const source of ['let a;\n  let a', 'a\r\n  )', '"a']) {
    const error = thrownBy(() => parse(source));
    const { pos, loc } = thrownBy(() => acornParse(source));
    assert.instance(error, SyntaxError);
    assertSame([error.pos, error.loc], [pos, loc]);
    assert.ok(error.message.endsWith(` (${loc.line}:${loc.column})`));
  }
  const error = thrownBy(() => parse('let a, a', { sourceFile: 'a.js' }));
  assert.equal([error.code, error.raisedAt], ['duplicate-declaration', 8]);
  assert.match(error.message, /\(1:7\) in a\.js$/);
});

test('an error from a callback passes through untouched, even that of another parse', () => {
  const mine = new Error('mine');
  const onComment = () => {
    throw mine;
  };
  assert.is(
    thrownBy(() => parse('//', { onComment })),
    mine,
  );
  const inner = thrownBy(() => parse('//)', { onComment: (_isBlock, text) => parse(text) }));
  assert.is(inner.message, thrownBy(() => parse(')')).message);
});

test('an option that is wrong is a TypeError that names it', () => {
  const refused = [
    { program: {} },
    { startLocation: { line: 2 } },
    { onToken: {} },
    { ecmaVersion: 'next' },
    { allowAwaitOutsideFunction: true, sourceType: 'commonjs' },
    { sourceType: 'unambiguous' },
    { sourceFile: [] },
    { onComment: {} },
  ];
  for (const options of refused) {
    const error = thrownBy(() => parse('a', options));
    assert.instance(error, TypeError);
    assert.match(error.message, `'${Object.keys(options)[0]}'`);
  }
  assert.match(thrownBy(() => parse('a', 'module')).message, 'options must be an object');
  assert.match(thrownBy(() => parse('a', [])).message, 'options must be an object');
  assert.match(thrownBy(() => parse(undefined)).message, 'source');
});

test("acorn's defaults, and names that it does not know, change nothing", () => {
  likeAcorn('a', { ...acorn.defaultOptions, unknown: true });
});

test('tokens are those of espree, with the position fields that were asked for', () => {
  const { script } = everyNode;
  const expected = espree.parse(script, { ecmaVersion: 'latest', tokens: true, range: true }).tokens;
  assertSame(parse(script, { tokens: true, ranges: true }).tokens, expected);
  assert.equal(parse('a', { tokens: true }).tokens, [{ type: 'Identifier', value: 'a', start: 0, end: 1 }]);
  assert.not('tokens' in parse('a'));
});

test('next gives the nodes of the ESTree proposals', () => {
  const [source, defer, { decorators, body }] = parse(everyNode.proposals, { sourceType: 'module', next: true }).body;
  const text = (node) => `${node.type} ${everyNode.proposals.slice(node.start, node.end)}`;
  assert.equal([source.phase, ...source.specifiers.map(text)], ['source', 'ImportDefaultSpecifier a']);
  assert.equal([defer.phase, ...defer.specifiers.map(text)], ['defer', 'ImportNamespaceSpecifier * as b']);
  assert.equal([text(decorators[0]), text(decorators[0].expression)], ['Decorator @c.d(e)', 'CallExpression c.d(e)']);
  const [method, field] = body.body;
  assert.equal([text(method), text(method.decorators[0])], ['MethodDefinition @g h() {}', 'Decorator @g']);
  assert.equal(
    [field.type, text(field.decorators[0]), field.value.phase],
    ['AccessorProperty', 'Decorator @i', 'source'],
  );
  assert.is(parse('(@a({}) class {})', { next: true }).body[0].expression.body.start, 14);
  assertSame(parse(everyNode.script, { next: true }), parse(everyNode.script));
});

test.run();
