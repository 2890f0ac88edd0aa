/** The uses to record. A case of an option comes with the same use without it, which must turn out otherwise. */
import * as everyNode from '../unit/custom/every-node.ts';
import * as languageTexts from './language-texts.ts';
import { CALLBACK, type Call, type Command, LIST, type Text } from './records.ts';

export interface Case<Use> {
  use: Use;
  without?: Use;
}

type Settings = Record<string, unknown>;
type OptionRow = [source: string, option: Settings, others?: Settings];

function optionCases(entry: string, name: string, between: unknown[], rows: OptionRow[]): Case<Call>[] {
  return rows.map(([source, option, others]) => ({
    use: { entry, name, args: [source, ...between, { ...others, ...option }] },
    without: { entry, name, args: [source, ...between, { ...others }] },
  }));
}

const plainCall = (entry: string, name: string, ...args: unknown[]): Case<Call> => ({ use: { entry, name, args } });

const eitherGoal: OptionRow[] = [
  ['@a class B {}', { next: true }],
  ['/]/', { disableWebCompat: true }],
  ['1', { loc: true }],
  ['1', { cst: true }],
];
const scriptOnly: OptionRow[] = [
  ['010', { impliedStrict: true }],
  ['return', { commonjs: true }],
];
const offsets: OptionRow = ['1', { offsets: true }];

const sourceTypes: OptionRow[] = [
  ['export {}', { sourceType: 'module' }],
  ['return', { sourceType: 'commonjs' }],
];
const acornAndBabel: OptionRow[] = [
  ...sourceTypes,
  ['a', { ranges: true }],
  ['return', { allowReturnOutsideFunction: true }],
  ['await a', { allowAwaitOutsideFunction: true }],
];

const standardPlugins: string[] = `asyncGenerators bigInt classPrivateMethods classPrivateProperties classProperties
  classStaticBlock dynamicImport explicitResourceManagement exportNamespaceFrom importAttributes importMeta jsonStrings
  logicalAssignment moduleStringNames nullishCoalescingOperator numericSeparator objectRestSpread optionalCatchBinding
  optionalChaining privateIn regexpUnicodeSets topLevelAwait`.split(/\s+/);

export const callCases: Case<Call>[] = [
  ...optionCases('escarp', 'parseScript', [], [...eitherGoal, ...scriptOnly, offsets]),
  ...optionCases('escarp', 'parseModule', [], [...eitherGoal, offsets]),
  ...optionCases('escarp', 'parseCustomScript', [{}], [...eitherGoal, ...scriptOnly, offsets]),
  ...optionCases('escarp', 'parseCustomModule', [{}], [...eitherGoal, offsets]),
  // Each option sets a bit of `context`. The text is valid, as recovery may improve.
  ...optionCases(
    'escarp',
    'recovery',
    ['a.js'],
    ['module', 'impliedStrict', 'next', 'disableWebCompat', 'commonjs', 'loc', 'cst'].map((name) => [
      '1',
      { [name]: true },
    ]),
  ),
  plainCall('escarp', 'recovery', '"use strict"', 'a.js', { offsets: true }),
  plainCall('escarp', 'parseScript', 'let a;\nvar a;', { unknownOption: 1 }),
  plainCall('escarp', 'extractCommentsScript', '/*a*/ //b\n<!--c\n-->d', 0),
  plainCall('escarp', 'extractCommentsModule', 'a; //b\n/*c*/', 2, true),

  ...optionCases(
    'escarp/estree',
    'parse',
    [],
    [
      ...acornAndBabel,
      ['010', { strict: true }],
      ['a', { locations: true }],
      ['(a)', { preserveParens: true }],
      ['a', { sourceFile: 'a.js' }, { locations: true }],
      ['a', { directSourceFile: 'a.js' }],
      ['#!a', { allowHashBang: false }],
      ['//a', { onComment: LIST }],
      ['/*a*/', { onComment: CALLBACK }, { locations: true }],
      ['a', { onInsertedSemicolon: CALLBACK }, { locations: true }],
      ['[a,]', { onTrailingComma: CALLBACK }, { locations: true }],
      ['@a class B {}', { next: true }],
      ['a', { tokens: true }],
      ['<a />', { lang: 'jsx' }],
      ['let a: A', { lang: 'ts' }],
      ['a', { onToken: LIST }],
      ['{ export {} }', { allowImportExportEverywhere: true }, { sourceType: 'module' }],
      ['super.a', { allowSuperOutsideMethod: true }],
      ['var enum', { allowReserved: true }],
      ['a.#b', { checkPrivateFields: false }],
      ['a', { startLocation: { line: 3, column: 2 } }, { locations: true }],
      ['a?.b', { ecmaVersion: 2019 }],
      ['a.b', { ecmaVersion: 2019 }],
    ],
  ),
  plainCall('escarp/estree', 'parseExpressionAt', '= a + b )', 2, {}),
  plainCall('escarp/estree', 'getLineInfo', 'a\nb', 2),
  plainCall('escarp/estree', 'parse', '', {
    ecmaVersion: 2020,
    sourceType: 'script',
    allowReserved: false,
    allowImportExportEverywhere: false,
    allowSuperOutsideMethod: false,
    checkPrivateFields: true,
    onToken: null,
  }),

  ...optionCases(
    'escarp/babel',
    'parse',
    [],
    [
      ...acornAndBabel,
      ['export {}', { sourceType: 'unambiguous' }],
      ['', { sourceFilename: 'a.js' }],
      ['010', { strictMode: true }],
      ['010', { strictMode: false }, { sourceType: 'module' }],
      ['if (a) function b() {}', { annexB: false }],
      ['a //b', { attachComment: false }],
      ['(a)', { createParenthesizedExpressions: true }],
      ['import(a)', { createImportExpressions: true }],
      ['new.target', { allowNewTargetOutsideFunction: true }],
      ['yield a', { allowYieldOutsideFunction: true }],
      ['', { startLine: 3 }],
      ['', { startColumn: 3 }],
      ['', { startIndex: 5 }, { startColumn: 3 }],
      ['@a class B {}', { plugins: ['decorators'] }],
      ['a', { tokens: true }],
      ['let a; let a', { errorRecovery: true }],
      ['{ export {} }', { allowImportExportEverywhere: true }, { sourceType: 'module' }],
      ['super.a', { allowSuperOutsideMethod: true }],
      ['export { a }', { allowUndeclaredExports: true }, { sourceType: 'module' }],
      ['<a />', { plugins: ['jsx'] }],
      ['let a: A<B>', { plugins: ['typescript'] }],
      ['const a: A', { plugins: [['typescript', { dts: true }]] }, { plugins: ['typescript'] }],
      ['<A>b', { plugins: [['typescript', { disallowAmbiguousJSXLike: true }]] }, { plugins: ['typescript'] }],
      ['class A { b(@c d) {} }', { plugins: ['decorators-legacy'] }],
      ['1', { plugins: ['estree'] }],
      ['%%a%%', { plugins: ['placeholders'] }],
      ['import "a" assert {}', { plugins: ['deprecatedImportAssert'] }, { sourceType: 'module' }],
      ['import "a" assert {}', { plugins: ['importAssertions'] }, { sourceType: 'module' }],
      ['class A { accessor b }', { plugins: ['decoratorAutoAccessors'] }],
      ['import source a from "a"', { plugins: ['sourcePhaseImports'] }, { sourceType: 'module' }],
      ['import defer * as a from "a"', { plugins: ['deferredImportEvaluation'] }, { sourceType: 'module' }],
      [
        'export @a class B {}',
        { plugins: [['decorators', { decoratorsBeforeExport: true }]] },
        { sourceType: 'module', plugins: ['decorators'] },
      ],
    ],
  ),
  plainCall('escarp/babel', 'parse', '', {
    sourceType: 'script',
    plugins: standardPlugins,
    allowImportExportEverywhere: false,
    allowSuperOutsideMethod: false,
    allowUndeclaredExports: false,
    tokens: false,
    errorRecovery: false,
  }),

  ...optionCases(
    'escarp/eslint',
    'parse',
    [],
    [
      ...sourceTypes,
      ['return', { ecmaFeatures: { globalReturn: true } }],
      ['010', { ecmaFeatures: { impliedStrict: true } }],
      [' a //b', { raw: true }],
      ['<a />', { ecmaFeatures: { jsx: true } }],
      ['var class', { allowReserved: true }, { ecmaVersion: 3 }],
      ['a?.b', { ecmaVersion: 2019 }],
    ],
  ),
  plainCall('escarp/eslint', 'tokenize', 'a /*b*/ )', { comment: true, loc: true, range: true }),
  plainCall('escarp/babel', 'parseExpression', 'a + b'),
  ...optionCases(
    'escarp/typescript',
    'parseModule',
    [],
    [...eitherGoal.slice(1), offsets, ['<a />', { lang: 'tsx' }], ['const a', { lang: 'dts' }]],
  ),
  ...optionCases('escarp/typescript', 'parseScript', [], [['let a: A', { lang: 'js' }]]),
  ...optionCases('escarp/typescript', 'recovery', ['a.js'], [['a', { lang: 'jsx' }, { module: false }]]),
  plainCall('escarp/typescript', 'recovery', 'export const a = <b />', 'a.tsx', { module: true }),
  plainCall('escarp/typescript', 'languageOf', 'a.d.mts'),
  ...optionCases(
    'escarp/typescript-eslint',
    'parse',
    [],
    [
      ['<a />', { filePath: 'a.tsx' }],
      ['<a />', { ecmaFeatures: { jsx: true } }, { filePath: 'a.vue' }],
      ['let a: A //b', { sourceType: 'module' }],
    ],
  ),
  plainCall('escarp/eslint', 'parse', '', { ecmaVersion: 'latest', sourceType: 'script', allowReserved: false }),
];

function flagCase(command: string, flag: string, input: string): Case<Command> {
  const args = command.split(' ');
  return { use: { args: [...args, ...flag.split(' ')], input }, without: { args, input } };
}

const plainCommand = (line: string, input = ''): Case<Command> => ({ use: { args: line.split(' '), input } });

export const commandCases: Case<Command>[] = [
  ...['parse', 'check -'].flatMap((command) => [
    flagCase(command, '--module', '010'),
    flagCase(command, '--script', 'return'),
    flagCase(command, '--commonjs', 'export {}'),
    flagCase(command, '--next', '@a class B {}'),
    flagCase(`${command} --script`, '--disable-web-compat', '/]/'),
    flagCase(`${command} --script`, '--implied-strict', '010'),
  ]),
  ...['--format estree', '--format babel', '--recover', '--offsets', '--loc', '--cst', '--pretty'].map((flag) =>
    flagCase('parse --script', flag, '1'),
  ),
  flagCase('check - --script', '--json', 'let a; var a'),
  flagCase('check - --json', '--max-errors 1', 'let a; var a; var a'),
  flagCase('check -', '--jsx', '<a />'),
  ...['ts', 'dts'].map((lang) => flagCase('parse', `--lang ${lang}`, 'let a: A')),
  flagCase('parse --format estree', '--lang tsx', 'let a: A = <b />'),
  plainCommand('check - --no-ignore --ignore a --max-errors all'),
  plainCommand('parse - --script --format native', '1'),
  ...['--help', '-h', '--version', '-v', 'check'].map((line) => plainCommand(line)),
];

/** Tells apart the fields that are alike in the other texts, such as `async` and `generator`. */
const unlikeFields: string = `'\\x61'; function* a() {} async function b() {}
(function* c() {}, async function () {}, (d) => e, async f => g, { *h() {}, async i() {} }, \`\\n\`, \`\\t\${p}\`);
(@j class K extends L { @m n }, class extends O {});`;

const validTexts: Text[] = [
  { name: 'unlike fields', source: unlikeFields, options: { next: true } },
  { name: 'script', source: everyNode.script, options: {} },
  { name: 'sloppy', source: everyNode.sloppy, options: {} },
  { name: 'module', source: everyNode.module, options: { module: true } },
  { name: 'proposals', source: everyNode.proposals, options: { module: true, next: true } },
  { name: 'typescript', source: languageTexts.typeScript, options: { module: true, lang: 'ts' } },
  { name: 'assignment', source: languageTexts.assignment, options: { module: true, lang: 'dts' } },
  { name: 'jsx', source: languageTexts.jsx, options: { module: false, lang: 'jsx' } },
  { name: 'tsx', source: languageTexts.tsx, options: { module: true, lang: 'tsx' } },
];

const decorations: Record<string, boolean>[] = [{}, { offsets: true }, { loc: true, cst: true }];

export const treeTexts: Text[] = validTexts.flatMap((text) =>
  decorations.map((more) => ({ ...text, options: { ...text.options, ...more } })),
);

/** It holds the nodes that only recovery makes, a name that is missing, and a diagnostic with a related place. */
const broken: string = '1 = a;\nif (a) const b = 1;\n({ c = 1 });\nlet d; var d;\ne.;\nf(g, "h\n';

export const rootTexts: Text[] = [
  ...validTexts.filter(({ name }) => name !== 'script'),
  { name: 'strict', source: '"use strict"; return', options: { commonjs: true, disableWebCompat: true } },
  { name: 'broken', source: broken, options: {} },
  { name: 'broken', source: languageTexts.broken, options: { module: true, lang: 'tsx' } },
  { name: 'broken', source: broken, options: { impliedStrict: true, loc: true, cst: true } },
];
