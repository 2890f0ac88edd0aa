import * as peer from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import ts5 from 'typescript5';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert, parseModule, recovery, version } from '../../../parser/entries/typescript/index.ts';
import escarp, * as namespace from '../../../parser/entries/typescript-eslint/index.ts';
import { assertSame, thrownBy } from '../estree/same.ts';

function scopesOf({ scopeManager }) {
  return scopeManager.scopes.map(({ type, isStrict, variables, references }) => ({
    type,
    isStrict,
    variables: variables.map(({ name, references: uses }) => `${name}:${uses.length}`),
    references: references.map(({ identifier, resolved }) => `${identifier.name}:${resolved?.scope.type}`),
  }));
}

function outcomeOf(parser, source, options) {
  try {
    const result = parser.parseForESLint(source, options);
    const { program, emitDecoratorMetadata, experimentalDecorators, isolatedDeclarations } = result.services;
    return [result.ast, scopesOf(result), program, emitDecoratorMetadata, experimentalDecorators, isolatedDeclarations];
  } catch (error) {
    if (error.lineNumber === undefined) throw error;
    return 'refused';
  }
}

function assertAsPeer(source, options) {
  const outcome = outcomeOf(escarp, source, options);
  assertSame(outcome, outcomeOf(peer, source, options), `${source} with ${JSON.stringify(options)}`);
  return outcome;
}

test('the default export and the module itself are parsers', () => {
  assert.equal(escarp.meta, { name: 'escarp/typescript-eslint', version });
  for (const key of ['meta', 'parse', 'parseForESLint']) assert.is(escarp[key], namespace[key]);
});

test('the visitor keys are those of the peer', () => {
  assertSame(escarp.parseForESLint('').visitorKeys, peer.parseForESLint('').visitorKeys);
});

test('the file name picks the language, and `jsx` does where it tells none', () => {
  const outcomes = new Set();
  for (const extension of ['ts', 'mts', 'cts', 'd.ts', 'tsx', 'TSX', 'js', 'mjs', 'cjs', 'jsx', 'vue', undefined]) {
    for (const features of [{}, { ecmaFeatures: { jsx: true } }, { jsx: false, ecmaFeatures: { jsx: true } }]) {
      for (const source of ['<a>b', '<a />', 'f<a>(b)', 'let a: A']) {
        const outcome = assertAsPeer(source, { filePath: extension && `/a.${extension}`, ...features });
        outcomes.add(outcome === 'refused');
      }
    }
  }
  assert.is(outcomes.size, 2);
});

test('the options reach the scopes and the services', () => {
  const source = 'import React, { h, F } from "a"; var a: Map<A, HTMLElement> = <><b /></>;';
  const variants = [
    {},
    { sourceType: 'module' },
    { sourceType: 'commonjs' },
    { ecmaFeatures: { globalReturn: true } },
    { lib: ['dom'] },
    { jsxPragma: 'h' },
    { jsxPragma: null, jsxFragmentName: 'F' },
    { emitDecoratorMetadata: true },
    { experimentalDecorators: true },
    { isolatedDeclarations: true },
  ];
  const outcomes = variants.map((options) => JSON.stringify(assertAsPeer(source, { filePath: '/a.tsx', ...options })));
  assert.is(new Set(outcomes).size, variants.length - 1);
});

test('the pragmas at the top of a file outrank the options for JSX', () => {
  const code = 'import React, { h, F, G } from "a"; <><b /></>;';
  const heads = [
    '/** @jsx h */',
    '/* @JSX h.i.j */ /* @jsx G */',
    '/**\n * @jsx h and more\n * @jsxFrag F\n */',
    '/* @jsx h @jsxFrag F */',
    '/* @jsx\n h */',
    '/* @jsx h*/',
    '/* @jsx h. */ /* @jsxFrag 1 */',
    '// @jsx h\n',
    '"use client"; /* @jsx h */',
    '/* @jsxImportSource a */ /* @jsx h */',
    '/* @jsxRuntime classic */ /* @jsxRuntime automatic */',
    '/* @jsxRuntime classic */ /* @jsxImportSource a */',
    '/* @jsxRuntime classic */ /* @jsx h */',
  ];
  const scopes = new Set();
  for (const head of heads) {
    for (const options of [{}, { jsxPragma: null }, { jsxPragma: 'G', jsxFragmentName: 'F' }]) {
      const outcome = assertAsPeer(head + code, { filePath: '/a.tsx', sourceType: 'module', ...options });
      scopes.add(JSON.stringify(outcome[1]));
    }
  }
  assert.ok(scopes.size >= 5);
  assertAsPeer('/* @jsx h */', { filePath: '/a.tsx' });
});

test('in a script, `await` is an operator at the top if the file imports or exports', () => {
  for (const source of ['await (a)', 'export {}; await (a)', 'await a', 'export {}; await { a }'])
    assertAsPeer(source, { sourceType: 'script' });
});

test('asking for types is an error that says what to do', () => {
  for (const options of [{ project: true }, { project: ['a'] }, { projectService: {} }, { programs: [{}] }]) {
    const error = thrownBy(() => escarp.parseForESLint('', options));
    assert.instance(error, TypeError);
    assert.match(error.message, `'${Object.keys(options)}'`);
    assert.match(error.message, 'Keep @typescript-eslint/parser');
  }
  assert.ok(escarp.parseForESLint('', { project: false, projectService: false, programs: null }));
});

test('bad arguments are TypeErrors', () => {
  for (const options of [
    1,
    { filePath: 1 },
    { ecmaFeatures: true },
    { lib: 'dom' },
    { jsxPragma: 1 },
    { jsxFragmentName: 1 },
  ]) {
    assert.instance(
      thrownBy(() => escarp.parseForESLint('', options)),
      TypeError,
    );
  }
  assert.instance(
    thrownBy(() => escarp.parse(null)),
    TypeError,
  );
  assert.match(thrownBy(() => convert(parseModule('a'), namespace.typescriptEslint)).message, 'offsets and its source');
});

test('ESLint reports a syntax error at its place', () => {
  const [message] = new Linter().verify('let a;\nlet b: ;', { languageOptions: { parser: escarp } });
  assert.equal([message.fatal, message.line, message.column], [true, 2, 8]);
});

test('the fields that were renamed can still be read and set, and stay hidden until set', () => {
  const source = 'import "a" with { b: "c" }; import("d", e); enum F { g } type H = [import("i"), { [J in K]: L }]';
  const fieldsOf = ({ body: [imported, call, enumeration, alias] }) => [
    imported.assertions,
    call.expression.attributes,
    enumeration.members,
    enumeration.body.members[0].computed,
    alias.typeAnnotation.elementTypes[0].argument,
    alias.typeAnnotation.elementTypes[1].typeParameter,
  ];
  const ast = escarp.parse(source);
  assertSame(fieldsOf(ast), fieldsOf(peer.parse(source, { suppressDeprecatedPropertyWarnings: true })));
  assert.not(Object.keys(ast.body[0]).includes('assertions'));
  ast.body[0].assertions = [];
  assert.equal({ ...ast.body[0] }.assertions, []);
});

test('the map tells whether the parent of an assertion binds as tightly as `as`', () => {
  const kinds = [];
  const create = ({ sourceCode: { parserServices } }) => ({
    TSTypeAssertion: (node) => kinds.push(parserServices.esTreeNodeToTSNodeMap.get(node).parent.kind),
    Program: (node) => assert.is(parserServices.esTreeNodeToTSNodeMap.get(node), undefined),
  });
  const config = {
    languageOptions: { parser: escarp },
    plugins: { a: { rules: { b: { create } } } },
    rules: { 'a/b': 2 },
  };
  assert.equal(new Linter().verify('-<A>a; <A>a + b; <A>a === b; b = <A>a', config), []);
  for (const { SyntaxKind } of [ts, ts5]) {
    assert.equal(kinds, [SyntaxKind.BigIntLiteral, SyntaxKind.BigIntLiteral, SyntaxKind.Unknown, SyntaxKind.Unknown]);
  }
});

test('scopes can be analysed where a recovered tree has no name or no pattern', () => {
  const astOf = (text) => namespace.resultFor(convert(recovery(text, 'a.tsx'), namespace.typescriptEslint)).ast;
  assert.is(astOf('v = <').body[0].expression.right.openingElement.name.name, 'missing');
  assert.equal(astOf('<>a').body[0].expression.closingFragment.range, [3, 3]);
  for (const text of ['(a.b) => c', '(1: A) => c']) {
    const [{ type, name, range }] = astOf(text).body[0].expression.params;
    assert.equal([type, name, range], ['Identifier', '', [1, text.indexOf(')')]]);
  }
});

test('ESLint lints broken text through the dictionary', () => {
  const parser = {
    parseForESLint: (text, options) =>
      namespace.resultFor(convert(recovery(text, 'a.ts', { module: true }), namespace.typescriptEslint), options),
  };
  const messages = new Linter().verify('let a: A = f(b == 1;\nvar c;', {
    languageOptions: { parser },
    rules: { eqeqeq: 2, 'no-var': 2 },
  });
  assert.equal(
    messages.map(({ ruleId }) => ruleId),
    ['eqeqeq', 'no-var'],
  );
});

test.run();
