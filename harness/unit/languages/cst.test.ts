import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { extractCommentsModule, parseModule } from '../../../parser/entries/typescript/index.ts';
import { nodesOf } from '../grammar/helpers.ts';

const nodesIn = (source) => nodesOf(parseModule(source, { lang: 'tsx', cst: true, offsets: true })).slice(1);
const typesWith = (flag, source) => nodesIn(source).flatMap(({ type, meta }) => (meta[flag] ? type : []));

/** `§` is where the semicolon of a node of that type stands. */
const semicolons = [
  ['type A = B§', 'TSTypeAliasDeclaration'],
  ['export type A = B§', 'TSTypeAliasDeclaration'],
  ['declare function f()§', 'TSDeclareFunction'],
  ['export default function f()§', 'TSDeclareFunction'],
  ['declare module "a"§', 'TSModuleDeclaration'],
  ['import a = b§', 'TSImportEqualsDeclaration'],
  ['export = a§', 'TSExportAssignment'],
  ['export as namespace A§', 'TSNamespaceExportDeclaration'],
  ['declare let a: A§', 'LexicalDeclaration'],
  ['class A { m()§ }', 'MethodDefinition'],
  ['class A { a!: B§ }', 'FieldDefinition'],
  ['interface A { a§ }', 'TSPropertySignature'],
  ['interface A { m()§ }', 'TSMethodSignature'],
  ['interface A { ()§ }', 'TSCallSignatureDeclaration'],
  ['interface A { new ()§ }', 'TSConstructSignatureDeclaration'],
  ['interface A { [a: B]: C§ }', 'TSIndexSignature'],
];

for (const [template, type] of semicolons) {
  test(`in ${template}, asi marks a ${type} that lacks its semicolon`, () => {
    assert.equal(typesWith('asi', template.replace('§', '')), [type]);
    assert.equal(typesWith('asi', template.replace('§', ';')), []);
  });
}

test('nothing is inserted after a comma or a body', () => {
  const source = `interface A { a,\n m(), }\nenum B { a }\nnamespace C {}\nclass D { m() {} }\nexport default interface E {}`;
  assert.equal(typesWith('asi', source), []);
});

test('a line break in text is no line break before the next token', () => {
  assert.equal(typesWith('newlineBeforeNextToken', '(<a>\n<b />\n{c}\n<></>\n<d>e</d>//\n</a>);'), []);
  assert.equal(typesWith('newlineBeforeNextToken', '(<a\nb={c}\n/>\n);'), [
    'JSXElement',
    'JSXOpeningElement',
    'JSXIdentifier',
    'JSXAttribute',
    'JSXExpressionContainer',
  ]);
});

test('a literal has its raw text in a type and in an attribute', () => {
  const raws = nodesIn(`let a: 0x1 | 'b' = <c d="&lt;" />`).flatMap(({ raw }) => raw ?? []);
  assert.equal(raws.sort(), ['"&lt;"', "'b'", '0x1']);
});

test('comments are found from the ends of the new nodes', () => {
  const source = 'interface A {\n  a: B; // one\n  /** two */\n  b: C\n}';
  const { end } = nodesIn(source).find(({ type }) => type === 'TSPropertySignature');
  const texts = (trailing) => extractCommentsModule(source, end, trailing).map(({ comment }) => comment);
  assert.equal([texts(true), texts(false)], [[' one'], ['* two ']]);
});

test.run();
