/** The uses to record. A case of an option comes with the same use without it, which must turn out otherwise. */
import * as everyNode from '../unit/custom/every-node.ts';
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
    ],
  ),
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
  { name: 'broken', source: broken, options: { impliedStrict: true, loc: true, cst: true } },
];
