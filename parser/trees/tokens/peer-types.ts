/** What acorn and Babel tell of each type of token. */

export const enum Is {
  Plain = 0,
  BeforeExpr = 1 << 0,
  StartsExpr = 1 << 1,
  Loop = 1 << 2,
  Assign = 1 << 3,
  Prefix = 1 << 4,
  Postfix = 1 << 5,
  Keyword = 1 << 6,
  Opener = BeforeExpr | StartsExpr,
  Unary = Opener | Prefix,
}

export class TokenType {
  label: string;
  keyword: string | undefined;
  beforeExpr: boolean;
  startsExpr: boolean;
  isLoop: boolean;
  isAssign: boolean;
  prefix: boolean;
  postfix: boolean;
  /** The precedence of a binary operator. */
  binop: number | null;
  updateContext: null = null;

  constructor(label: string, traits: number = Is.Plain, binop: number | null = null) {
    this.label = label;
    this.keyword = traits & Is.Keyword ? label : undefined;
    this.beforeExpr = (traits & Is.BeforeExpr) !== 0;
    this.startsExpr = (traits & Is.StartsExpr) !== 0;
    this.isLoop = (traits & Is.Loop) !== 0;
    this.isAssign = (traits & Is.Assign) !== 0;
    this.prefix = (traits & Is.Prefix) !== 0;
    this.postfix = (traits & Is.Postfix) !== 0;
    this.binop = binop;
  }
}

/** The arguments of a `TokenType`. */
export type Row = readonly [label: string, traits?: number, binop?: number];

/** The types on which both peers agree. */
export const commonRows = {
  name: ['name', Is.StartsExpr],
  num: ['num', Is.StartsExpr],
  string: ['string', Is.StartsExpr],
  regexp: ['regexp', Is.StartsExpr],
  template: ['template'],
  eof: ['eof'],

  bracketL: ['[', Is.Opener],
  bracketR: [']'],
  braceL: ['{', Is.Opener],
  braceR: ['}'],
  parenL: ['(', Is.Opener],
  parenR: [')'],
  backQuote: ['`', Is.StartsExpr],
  dollarBraceL: ['${', Is.Opener],
  comma: [',', Is.BeforeExpr],
  semi: [';', Is.BeforeExpr],
  colon: [':', Is.BeforeExpr],
  dot: ['.'],
  question: ['?', Is.BeforeExpr],
  questionDot: ['?.'],
  arrow: ['=>', Is.BeforeExpr],
  ellipsis: ['...', Is.BeforeExpr],

  eq: ['=', Is.BeforeExpr | Is.Assign],
  assign: ['_=', Is.BeforeExpr | Is.Assign],
  incDec: ['++/--', Is.StartsExpr | Is.Prefix | Is.Postfix],
  logicalOR: ['||', Is.BeforeExpr, 1],
  logicalAND: ['&&', Is.BeforeExpr, 2],
  bitwiseOR: ['|', Is.BeforeExpr, 3],
  bitwiseXOR: ['^', Is.BeforeExpr, 4],
  bitwiseAND: ['&', Is.BeforeExpr, 5],
  equality: ['==/!=/===/!==', Is.BeforeExpr, 6],
  relational: ['</>/<=/>=', Is.BeforeExpr, 7],
  bitShift: ['<</>>/>>>', Is.BeforeExpr, 8],
  plusMin: ['+/-', Is.Unary, 9],
  slash: ['/', Is.BeforeExpr, 10],

  _break: ['break', Is.Keyword],
  _case: ['case', Is.Keyword | Is.BeforeExpr],
  _catch: ['catch', Is.Keyword],
  _class: ['class', Is.Keyword | Is.StartsExpr],
  _const: ['const', Is.Keyword],
  _continue: ['continue', Is.Keyword],
  _debugger: ['debugger', Is.Keyword],
  _default: ['default', Is.Keyword | Is.BeforeExpr],
  _delete: ['delete', Is.Keyword | Is.Unary],
  _do: ['do', Is.Keyword | Is.BeforeExpr | Is.Loop],
  _else: ['else', Is.Keyword | Is.BeforeExpr],
  _export: ['export', Is.Keyword],
  _extends: ['extends', Is.Keyword | Is.BeforeExpr],
  _false: ['false', Is.Keyword | Is.StartsExpr],
  _finally: ['finally', Is.Keyword],
  _for: ['for', Is.Keyword | Is.Loop],
  _function: ['function', Is.Keyword | Is.StartsExpr],
  _if: ['if', Is.Keyword],
  _import: ['import', Is.Keyword | Is.StartsExpr],
  _in: ['in', Is.Keyword | Is.BeforeExpr, 7],
  _instanceof: ['instanceof', Is.Keyword | Is.BeforeExpr, 7],
  _new: ['new', Is.Keyword | Is.Opener],
  _null: ['null', Is.Keyword | Is.StartsExpr],
  _return: ['return', Is.Keyword | Is.BeforeExpr],
  _super: ['super', Is.Keyword | Is.StartsExpr],
  _switch: ['switch', Is.Keyword],
  _this: ['this', Is.Keyword | Is.StartsExpr],
  _true: ['true', Is.Keyword | Is.StartsExpr],
  _try: ['try', Is.Keyword],
  _typeof: ['typeof', Is.Keyword | Is.Unary],
  _var: ['var', Is.Keyword],
  _void: ['void', Is.Keyword | Is.Unary],
  _while: ['while', Is.Keyword | Is.Loop],
  _with: ['with', Is.Keyword],
} as const satisfies Record<string, Row>;

/** Those of Babel, and of acorn-jsx. */
export const extensionRows = {
  at: ['@'],
  jsxName: ['jsxName'],
  jsxText: ['jsxText', Is.BeforeExpr],
  jsxTagStart: ['jsxTagStart', Is.StartsExpr],
  jsxTagEnd: ['jsxTagEnd'],
} as const satisfies Record<string, Row>;

export function createTypes<Name extends string>(rows: Record<Name, Row>): Record<Name, TokenType> {
  const types = Object.entries<Row>(rows).map(([name, row]) => [name, new TokenType(...row)]);
  return Object.fromEntries(types);
}

// biome-ignore format: a table
const punctuators: Partial<Record<keyof typeof commonRows | 'at', string>> = {
  bracketL: '[', bracketR: ']', braceL: '{', braceR: '}', parenL: '(', parenR: ')', comma: ',', semi: ';', colon: ':',
  dot: '.', question: '?', questionDot: '?.', arrow: '=>', ellipsis: '...', at: '@', eq: '=', incDec: '++ --',
  assign: '+= -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??=', logicalOR: '||', logicalAND: '&&', bitwiseOR: '|',
  bitwiseXOR: '^', bitwiseAND: '&', equality: '== != === !==', relational: '< > <= >=', bitShift: '<< >> >>>',
  plusMin: '+ -', slash: '/',
};

/** The types by the text of a punctuator. `own` has the texts of a peer's other types, with spaces between. */
export function typesByText(types: Record<string, TokenType>, own: Record<string, string>): Map<string, TokenType> {
  const pairs = [...Object.entries(punctuators), ...Object.entries(own)];
  return new Map(pairs.flatMap(([name, texts]) => texts.split(' ').map((text) => [text, types[name]] as const)));
}
