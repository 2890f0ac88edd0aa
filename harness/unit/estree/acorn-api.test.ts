import * as acorn from 'acorn';
import acornJsx from 'acorn-jsx';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import fallback, * as escarp from '../../../parser/entries/estree/index.ts';
import { withTypeNames } from '../../differential/peer-api/variant.ts';
import * as everyNode from '../custom/every-node.ts';
import { assertSame, thrownBy } from './same.ts';

const latest = { ecmaVersion: 'latest' };

/** `use` is given each library in turn, and must give the same. */
function likeAcorn(use, label = '') {
  assertSame(use(escarp), use(acorn), label);
}

function bothRefuse(use, label) {
  for (const library of [escarp, acorn])
    assert.instance(
      thrownBy(() => use(library), label),
      SyntaxError,
    );
}

test("the token types are acorn's, field for field", () => {
  const fieldsOf = (types) =>
    Object.fromEntries(Object.entries(types).map(([name, { updateContext, ...fields }]) => [name, fields]));
  likeAcorn(({ tokTypes, keywordTypes }) => [fieldsOf(tokTypes), fieldsOf(keywordTypes)]);
  assert.is(escarp.keywordTypes.if, escarp.tokTypes._if);
  assert.instance(escarp.tokTypes.name, escarp.TokenType);
  assert.instance(escarp.tokenizer('a').getToken(), escarp.Token);
  // acorn-loose adds an option of its own.
  likeAcorn(({ defaultOptions: { tabSize, ...options } }) => options);
  const { default: _, estree, ...exported } = escarp;
  assert.equal(fallback, exported);
});

test('onToken gets every token, in order with the other callbacks', () => {
  const source = `${everyNode.script}\n/* a */ b.if?.class; // c\n\`d\${e}\`; f\`\\u\`; [1n, /g/u, h,] ? !~i : j ?? 2 ** 3 % 4`;
  likeAcorn(({ parse, tokTypes }) => {
    const items = [];
    const onInsertedSemicolon = (offset) => items.push({ type: 'semicolon', offset });
    const commas = [];
    const onTrailingComma = (offset) => commas.push(offset);
    const onToken = (token) => items.push(token);
    parse(source, {
      ...latest,
      locations: true,
      ranges: true,
      onToken,
      onComment: items,
      onInsertedSemicolon,
      onTrailingComma,
    });
    return [withTypeNames(items, tokTypes), commas];
  });
});

test('the tokens before an error still arrive', () => {
  likeAcorn(({ parse, tokTypes }) => {
    const onToken = [];
    thrownBy(() => parse('a + b )', { ...latest, onToken }));
    return withTypeNames(onToken, tokTypes);
  });
});

test("JSX has acorn-jsx's tokens, from onToken and from the tokenizer", () => {
  const source = '<a.b c-d="&amp;" {...e}>f &lt;{g}<></></a.b>';
  const expected = [];
  acorn.Parser.extend(acornJsx()).parse(source, { ...latest, onToken: expected });
  const actual = [...escarp.tokenizer(source, { lang: 'jsx' })];
  assertSame(withTypeNames(actual, escarp.tokTypes), withTypeNames(expected.slice(0, -1), acorn.tokTypes));
});

test('TypeScript has tokens too, once each', () => {
  const onToken = [];
  escarp.parse('@a class B<C extends D<E>> {}', { lang: 'ts', onToken });
  assert.is(
    onToken.map(({ type, value }) => value ?? type.label).join(' '),
    '@ a class B < C extends D < E > > { } eof',
  );
});

test('the tokenizer tells a regular expression from a division without a program', () => {
  for (const source of [
    'a / b / c; (a) / 2 / 3; [a] / 2 / 3; a++ / 2 / 3; a.return / 2 / 3; this / 2 / 3; `a` / 2 / 3',
    'if (a) /b/.c; while (a) /b/; for (a of /b/) /c/; return /a/; typeof /a/; a ? /b/ : /c/; x = /=/',
    '{} /a/; x = {} / 2 / 3; a: {} /b/; x = a ? {} / 2 / 3 : b; x = { a: {} / 2 / 3 }; return\n{} /a/',
    'function a() {} /b/; x = function () {} / 2 / 3; class A {} /b/; x = class {} / 2 / 3; x = { class: {} / 2 / 3 }',
    'try {} catch {} /a/; x = () => {}\n/a/; function* a() { yield /b/ }; yield_ / 2 / 3',
    '`a${{ b: `c${d}` }}e${/f/}`; #a in b; for (;;) /a/',
    '} /a/ ] else 1 ... "not a program"',
  ]) {
    likeAcorn(
      ({ tokenizer, tokTypes }) => withTypeNames([...tokenizer(source, { ...latest, locations: true })], tokTypes),
      source,
    );
  }
  // Here acorn guesses wrongly.
  assert.not.ok([...escarp.tokenizer('a ? b : {} / c / d')].some(({ type }) => type === escarp.tokTypes.regexp));
  const labels = [...escarp.tokenizer('async () => { for await (a of b) /c/; await /d/ }')].map(
    ({ type }) => type.label,
  );
  assert.is(labels.filter((label) => label === 'regexp').length, 2);
});

test('the tokenizer reads no further than it is asked, and then gives the end for ever', () => {
  const tokens = escarp.tokenizer('a "b');
  assert.is(tokens.getToken().value, 'a');
  for (let again = 0; again < 2; again++) assert.equal(thrownBy(() => tokens.getToken()).loc, { line: 1, column: 2 });
  likeAcorn(({ tokenizer, tokTypes }) => {
    const onComment = [];
    const list = tokenizer('a // b', { ...latest, onComment });
    return [withTypeNames([list.getToken(), list.getToken(), list.getToken()], tokTypes), onComment];
  });
  for (const source of ['010', '"\\01"', '/(/', '/a', '@a']) {
    bothRefuse(({ tokenizer }) => [...tokenizer(source, { ...latest, sourceType: 'module' })], source);
  }
  likeAcorn(({ tokenizer }) => tokenizer('class', { ecmaVersion: 5 }).getToken().type.label);
});

test('parseExpressionAt takes one expression, and leaves the rest', () => {
  for (const [source, offset, options] of [
    ['a + b, c; not JavaScript', 0, {}],
    ['<p>\n{ /* a */ (b,\n c) }</p>', 5, { locations: true, ranges: true }],
    ['x\n{await a}', 3, { sourceType: 'module', locations: true, startLocation: { line: 7, column: 2 } }],
    ['#!a\n({ b = 1 } = c)', undefined, { preserveParens: true }],
  ]) {
    likeAcorn(({ parseExpressionAt }) => parseExpressionAt(source, offset, { ...latest, ...options }), source);
  }
  for (const source of ['', '({ a = 1 })', 'this.#a', 'a "b', 'var a']) {
    bothRefuse(({ parseExpressionAt }) => parseExpressionAt(source, 0, latest), source);
  }
  assert.is(thrownBy(() => escarp.parseExpressionAt('a', 5)).code, 'expected-expression');
  assert.instance(
    thrownBy(() => escarp.parseExpressionAt('a', -1)),
    TypeError,
  );
  assert.is(escarp.parseExpressionAt('{a as B}', 1, { lang: 'ts' }).type, 'TSAsExpression');
  assert.is(escarp.parseExpressionAt('{<a />}', 1, { lang: 'jsx' }).end, 6);
});

test('raisedAt is at the end where the text breaks off, and before it where the mistake is', () => {
  const jsxParser = acorn.Parser.extend(acornJsx());
  for (const source of ['a = `b\nc', 'a = <b>\nc', 'try {}\n', 'const a\n', 'a = {\n', '/* a', 'a b c', '1 = a; b']) {
    const [actual, expected] = [escarp.Parser, jsxParser].map(
      (parser) => thrownBy(() => parser.parse(source, { ...latest, lang: 'jsx' })).raisedAt === source.length,
    );
    // For a comment, acorn's users go by the message.
    assert.is(actual, expected || source === '/* a', source);
  }
});

test('each allow option lifts its errors and no others', () => {
  for (const [options, accepted, refused] of [
    [
      { allowImportExportEverywhere: true },
      'if (a) { import "b" } export { c }; import.meta',
      'export let a; export { a }',
    ],
    [{ allowImportExportEverywhere: true, sourceType: 'module' }, 'function a() { export default 1 }', 'export { a }'],
    [{ allowSuperOutsideMethod: true }, 'super.a; () => super[b]', 'super()'],
    [{ checkPrivateFields: false }, 'a.#b; #c in d', 'class A { #b; #b }'],
    [{ allowReserved: true }, 'var enum; enum: enum++', 'var class'],
    [{ allowReserved: true, sourceType: 'module' }, 'var await', 'async function a() { var await }'],
    [{ allowReserved: true, ecmaVersion: 5 }, 'var class, super', 'var if'],
  ]) {
    const all = { ...latest, ...options };
    bothRefuse(({ parse }) => parse(accepted, { ...latest, sourceType: options.sourceType }), accepted);
    likeAcorn(({ parse }) => parse(accepted, { ...all }), accepted);
    assert.is(escarp.parse(accepted, all).type, 'Program');
    bothRefuse(({ parse }) => parse(refused, all), refused);
  }
});

test("allowReserved: 'never' refuses reserved words as property names", () => {
  const options = { ...latest, allowReserved: 'never', sourceType: 'module' };
  likeAcorn(({ parse }) =>
    parse(
      'import { if as a } from "b"; export { a as if }; export * as do from "b"; export { a as b } from "c"; import.meta[a].b',
      options,
    ),
  );
  for (const source of ['a.if', '({ enum: 1 })', 'a.static', 'class A { new() {} }', 'import "a" with { if: "b" }']) {
    bothRefuse(({ parse }) => parse(source, options), source);
  }
  bothRefuse(({ parse }) => parse('function* a() { b.yield }', { ...latest, allowReserved: 'never' }));
  likeAcorn(({ parse }) => parse('async function await() {}', { ...latest, allowReserved: 'never' }));
});

test('program gathers several files, and startLocation moves the lines', () => {
  likeAcorn(({ parse }) => {
    const options = { ...latest, locations: true, ranges: true };
    const program = parse('"a"', { ...options, sourceFile: 'a.js', program: null });
    assert.is(parse('"b"; c', { ...options, sourceFile: 'b.js', program }), program);
    return parse('"d"\n', { ...options, program, sourceType: 'module' });
  });
  likeAcorn(({ parse }) => parse('a\r\nb', { ...latest, locations: true, startLocation: { line: 3, column: 4 } }));
});

test('a source may be a Buffer, and a flag any value', () => {
  likeAcorn(({ parse }) =>
    parse(Buffer.from('return ("é")'), {
      ...latest,
      locations: 1,
      ranges: 0,
      preserveParens: 'yes',
      allowReturnOutsideFunction: {},
      onComment: false,
    }),
  );
  for (const source of [new Uint8Array(1), {}, [], Object.create(null), 1, null])
    assert.match(thrownBy(() => escarp.parse(source)).message, 'must be a string');
});

test('Parser has the three functions, and refuses a plugin', () => {
  const { Parser } = escarp;
  assert.equal(
    [Parser.parse, Parser.parseExpressionAt, Parser.tokenizer],
    [escarp.parse, escarp.parseExpressionAt, escarp.tokenizer],
  );
  likeAcorn((library) => new (library.Parser.extend())(latest, 'a').parse());
  const error = thrownBy(() => Parser.extend(acornJsx()));
  assert.instance(error, TypeError);
  assert.match(error.message, /'lang'.*'next'/);
});

test('the helpers for characters and lines answer as those of acorn', () => {
  const codes = [0x0a, 0x24, 0x30, 0x41, 0x5c, 0xa0, 0xaa, 0xb7, 0x200d, 0x2028, 0x3000, 0x10400, 0x104a0, 0x1f600];
  likeAcorn(({ isIdentifierStart, isIdentifierChar, isNewLine, lineBreak, lineBreakG, nonASCIIwhitespace }) =>
    codes.map((code) => [
      ...[undefined, true, false].flatMap((astral) => [
        isIdentifierStart(code, astral),
        isIdentifierChar(code, astral),
      ]),
      isNewLine(code),
      ...[lineBreak, lineBreakG, nonASCIIwhitespace].map((pattern) => String.fromCodePoint(code).search(pattern)),
    ]),
  );
  const text = 'a\r\nb\rc\u2028d\n';
  likeAcorn(({ getLineInfo }) => Array.from({ length: text.length + 1 }, (_, offset) => getLineInfo(text, offset)));
});

test.run();
