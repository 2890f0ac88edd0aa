/** Every fixture on which a witness differs from the specification, with the rule that settles it. */
import type { DiagnosticCode } from '../../parser/diagnostics/diagnostic.ts';
import type { WitnessName } from './fixture-witnesses.ts';

export interface Disagreement {
  readonly witnesses: readonly WitnessName[];
  /** The fixture's verdict: the witness refuses a `'valid'` one, and accepts one with a code. */
  readonly verdicts: readonly ('valid' | DiagnosticCode)[];
  /** Recognises the construct that the witness gets wrong. */
  readonly source: RegExp;
  readonly reason: string;
}

export const disagreements: readonly Disagreement[] = [
  {
    witnesses: ['babel', 'meriyah'],
    verdicts: ['invalid-accessor-parameters'],
    source: /set \S+\(.*,\)/,
    reason: 'PropertySetParameterList is one FormalParameter, with no comma after it.',
  },
  {
    witnesses: ['acorn', 'meriyah'],
    verdicts: ['duplicate-declaration'],
    source: /mark: function a/,
    reason: 'A labelled function declares its name in the statement list around the label.',
  },
  {
    witnesses: ['babel', 'meriyah'],
    verdicts: ['duplicate-proto', 'shorthand-initializer'],
    source: /[}\]]((\(\))?\.k|\[0\])/,
    reason: 'An object literal that is the base of a member expression covers no pattern, so its early errors apply.',
  },

  {
    witnesses: ['acorn'],
    verdicts: ['valid'],
    source: /(\+\+|--)\S+\)$|\(\w*\)\)?( \S*= | in | of |\+\+|--)/,
    reason: "Annex B: in sloppy code, a call's AssignmentTargetType is web-compat, and the error comes at run time.",
  },
  {
    witnesses: ['acorn'],
    verdicts: ['valid'],
    source: /^while \(busy\) let|^let\nif/,
    reason: 'Where no LexicalDeclaration fits, `let` is a name, and a semicolon is inserted at the line break.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['valid'],
    source: /static \{.* function\*? a\(/,
    reason: 'ClassStaticBlockStatementList has TopLevelVarDeclaredNames: its functions are declared as by `var`.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['valid'],
    source: /catch \(\[let/,
    reason: 'Only a lexical declaration may not bind `let`; a CatchParameter may.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['arguments-in-initializer'],
    source: /static \{ (async )?\(\) =>/,
    reason: 'ContainsArguments of a static block looks into arrow functions.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['valid'],
    source: /await \/=|\*m\(\) \{ yield \//,
    reason: 'After the operators `await` and `yield`, the goal is InputElementRegExp.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['regexp-duplicate-group-name'],
    source: /\|b\)\(\?:c\|/,
    reason: 'MightBothParticipate holds for groups in two disjunctions that follow one another.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['regexp-invalid-escape'],
    source: /\[[^\]]*\\k/,
    reason: 'In a pattern with a named group, SourceCharacterIdentityEscape leaves out `k`, in a class too.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['valid'],
    source: /=(Jurc|Jurchen|Pcun|Proto_Cuneiform|Seal)\}/,
    reason: 'The values of Script are those of the latest Unicode, which is 18.',
  },
  {
    witnesses: ['acorn'],
    verdicts: ['regexp-quantifier-order'],
    source: /\{\d{17,},/,
    reason: "A quantifier's bounds are compared as mathematical values, not as doubles.",
  },

  {
    witnesses: ['meriyah'],
    verdicts: ['valid', 'reserved-word', 'strict-eval-arguments', 'strict-reserved-word'],
    source: /\\u(00[67]\w|\{[67]\w\})/,
    reason: 'A name with an escape is an IdentifierName like any other, and the early errors read its StringValue.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['declaration-not-allowed'],
    source: /@b class/,
    reason: 'A class with decorators is a Declaration, and so no Statement.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['invalid-assignment-target', 'invalid-parameter'],
    source: /async\(a?\)|import\("m"\)|[f)]\(\)|a\.b\(c\)/,
    reason: 'No call is an element of a pattern, and no call or member expression is a parameter.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['unexpected-token'],
    source: /^\(\{ async[\s/]+[\s/*]*\*m/,
    reason: 'AsyncGeneratorMethod allows no line break after `async`.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['valid'],
    source: /^\(\) => \{\}[\s/*]+`|^export \* from "m"[\s/*]+a\//,
    reason: 'No production continues with that token, so a semicolon is inserted at the line break.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['valid'],
    source: /using[\u00a0\ufeff\u2003]/,
    reason: 'Any WhiteSpace may follow `using`, not only that of ASCII.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['invalid-for-of-start'],
    source: /^for \(async.*\n/,
    reason: "A for-of loop's lookahead forbids the tokens `async of`, whatever stands between them.",
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['unexpected-character'],
    source: /[\u0085\u200b]/,
    reason: 'U+0085 and U+200B are not in the category Zs, so they are no WhiteSpace.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['invalid-super-call'],
    source: /static constructor/,
    reason: 'A static method named `constructor` is no constructor, so it may not have a direct `super()`.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['valid'],
    source: /^async\(\(\w+\), \.\.\.[[{]/,
    reason: 'With no `=>` after it, `async(…)` is a call, and a spread takes any AssignmentExpression.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['strict-octal-literal'],
    source: /"use strict"\n0/,
    reason: 'A directive that ends in an inserted semicolon makes the next token strict code too.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['yield-in-parameters', 'await-in-parameters'],
    source: /(\$\{|\[|\.\.\.|\+\+|\{ )(yield|awai)/,
    reason: "Contains looks into every part of an arrow function's parameters.",
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['identifier-after-number'],
    source: /^01e1$/,
    reason: 'A LegacyOctalIntegerLiteral has no exponent.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['valid'],
    source: /^for \([[{].*_proto__.*_proto__/,
    reason: 'A pattern may repeat `__proto__`, in the head of a loop too.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['delete-private-name'],
    source: /delete \(*(o|peer)\?\./,
    reason: 'The rule against deleting a private member names `OptionalChain . PrivateIdentifier` too.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['duplicate-declaration'],
    source: /static \{.* using a /,
    reason: "A `using` declaration is among a static block's LexicallyDeclaredNames.",
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['reserved-word'],
    source: /extends await/,
    reason: 'ClassHeritage takes a LeftHandSideExpression, which an `await` expression is not.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['invalid-assignment-target', 'invalid-for-declaration'],
    source: /x = (a, b|\(\) => \(\) => a) in /,
    reason: 'The [In] parameter passes through commas and the concise bodies of arrow functions.',
  },
  {
    witnesses: ['meriyah'],
    verdicts: ['valid'],
    source: /import\(a in b/,
    reason: 'The arguments of `import()` are parsed with [+In].',
  },
];
