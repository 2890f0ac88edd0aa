/** Every diagnostic outside regular expression patterns, by code. `%0` and `%1` stand for a report's details. */
import { regexpMessages } from './regexp-messages.ts';

/** The details of a message that code tells apart, by these names. */
export const enum Phrase {
  ImportMeta = 'import.meta',
  BeforeArrow = "before '=>'",
  InClause = "directly in a 'switch' clause",
  Using = "A 'using'",
  Field = 'a field',
}

/** How these messages end. Each entry may give its own user other advice. */
export const advice = {
  'jsx-syntax': 'use escarp/typescript',
  'typescript-syntax': 'use escarp/typescript',
  'proposal-disabled': "it needs the 'next' option",
} as const;

export const lexerMessages = {
  'unexpected-character': 'Unexpected character %0; no token starts with it',
  'unterminated-string': 'Unterminated string; expected a closing %0 on the same line',
  'unterminated-template': 'Unterminated template; expected a closing backtick',
  'unterminated-comment': "Unterminated comment; expected '*/'",
  'unterminated-regexp': "Unterminated regular expression; expected a closing '/' on the same line",
  'invalid-escape': 'Invalid escape sequence; expected %0',
  'invalid-identifier-escape': 'Invalid escape in a name; expected a Unicode escape of a character that may stand here',
  'template-octal-escape': 'A template without a tag cannot hold an octal escape, \\8 or \\9; use \\x or \\u',
  'invalid-number': 'Invalid number; expected %0 digit',
  'invalid-numeric-separator': "A '_' in a number must stand between two digits, and not after a leading zero",
  'invalid-bigint': 'A BigInt must be a whole number, with no exponent and no leading zero',
  'identifier-after-number': 'A name cannot follow a number directly; expected an operator or a space',
  'curly-quote': 'Unexpected %0: a string takes straight quotes, not curly ones',
  'merge-conflict': "Unexpected '%0': this is the marker of a merge conflict",
} as const;

export const parserMessages = {
  'unexpected-token': 'Unexpected %0; expected %1',
  'expected-expression': 'Unexpected %0; expected an expression',
  'missing-semicolon': "Unexpected %0; expected ';' or a line break",
  'unclosed-bracket': 'Unexpected %0; expected %1',
  'nested-too-deeply': 'The code is nested too deeply',
  'jsx-syntax': `Unexpected '<': this looks like JSX, which is not JavaScript; ${advice['jsx-syntax']}`,
  'typescript-syntax': `Unexpected %0: this looks like TypeScript, which is not JavaScript; ${advice['typescript-syntax']}`,
  'flow-syntax': 'Unexpected %0: the file is marked @flow, and Flow is not JavaScript',
  'json-syntax': 'Unexpected %0: this looks like JSON, which is not a program',
  'html-syntax': 'Unexpected %0: this looks like HTML, which is not a program',
  'misspelt-keyword': "'%0' is no keyword; did you mean '%1'?",
  'else-with-condition': "'else' takes no condition; expected 'else if'",
  'declaration-in-class': "A member of a class is declared without '%0'",
  'proposal-disabled': `%0 is a proposal; ${advice['proposal-disabled']}`,
  'module-syntax-in-script': "'%0' can only stand in a module, and this is parsed as a script",
  'module-item-not-top-level': "'%0' can only stand at the top level of a module",
  'declaration-not-allowed': 'A declaration cannot be the body of a statement; put it in a block',
  'reserved-word': "'%0' is a reserved word here; expected a name",
  'escaped-keyword': "The keyword '%0' cannot be written with an escape",
  'line-break-not-allowed': 'A line break is not allowed %0',
  'await-outside-async': "'await' can only be used in an async function or at the top level of a module",
  'yield-outside-generator': "'yield' can only be used in a generator",
  'return-outside-function': "'return' can only stand in a function",
  'missing-initializer': "%0 needs an initializer; expected '='",
  'missing-catch-or-finally': "A 'try' block needs a 'catch' or a 'finally' after it",
  'mixed-coalesce': "'??' cannot be mixed with '||' or '&&'; add parentheses",
  'unary-before-exponent': "A unary expression cannot be the base of '**'; add parentheses",
  'needs-parentheses': '%0 cannot be an operand; put it in parentheses',
  'invalid-new-callee': "'new' cannot be applied to %0; add parentheses",
  'misplaced-private-name':
    "A private name can only name a class element, follow an object and '.', or stand before 'in'",
  'rest-not-last': 'A rest element must be last, with no comma after it',
  'invalid-rest': 'A rest element cannot have a default, nor be a pattern inside an object pattern',
  'invalid-accessor-parameters': 'The parameters do not fit a %0; expected %1',
  'invalid-for-declaration': "The declaration before '%0' must have one binding and no initializer",
  'invalid-for-of-start': "The target of a for-of loop cannot start with '%0'; put it in parentheses",
  'using-not-allowed': "A 'using' declaration cannot stand %0",
  'misplaced-decorator': 'Decorators can only stand in one place before a class, or before a method or field',
  'duplicate-default-clause': "A 'switch' can have only one 'default' clause",
} as const;

export const earlyMessages = {
  'duplicate-declaration': "'%0' is already declared",
  'duplicate-parameter': "The parameter '%0' is already declared",
  'duplicate-export': "'%0' is already exported",
  'duplicate-label': "The label '%0' is already in use",
  'duplicate-private-name': "'#%0' is already declared in this class",
  'duplicate-constructor': 'A class can have only one constructor',
  'duplicate-proto': "An object literal can set '__proto__' only once",
  'duplicate-attribute': "The import attribute '%0' is already given",
  'undeclared-export': "'%0' is exported, but the module does not declare it",
  'undeclared-label': "No enclosing statement has the label '%0'",
  'undeclared-private-name': "No enclosing class declares '#%0'",
  'illegal-break': "'break' without a label can only stand in a loop or a 'switch'",
  'illegal-continue': "'continue' can only stand in a loop, and only name the label of a loop",
  'invalid-assignment-target': 'This cannot be assigned to; expected a variable or a property',
  'invalid-parameter': 'This cannot be a parameter; expected a name or a pattern of names',
  'shorthand-initializer': "'=' after a property name is only allowed in a pattern; expected ':'",
  'let-as-lexical-name': "'let' cannot be the name of a 'let', 'const' or 'using' binding",
  'yield-in-parameters': "A 'yield' expression cannot stand in parameters",
  'await-in-parameters': "'await' cannot stand in these parameters",
  'use-strict-with-complex-parameters':
    "A function with a default, a rest or a pattern as a parameter cannot say 'use strict'",
  'strict-reserved-word': "'%0' is a reserved word in strict mode; expected a name",
  'strict-eval-arguments': "'%0' cannot be declared or assigned to in strict mode",
  'strict-octal-literal': "A number cannot have a leading zero in strict mode; use '0o' for octal",
  'strict-octal-escape': 'Octal escapes, \\8 and \\9 are not allowed in strict mode; use \\x or \\u',
  'strict-with': "'with' is not allowed in strict mode",
  'strict-delete': 'A variable cannot be deleted in strict mode; expected a property',
  'delete-private-name': 'A private member cannot be deleted',
  'template-in-optional-chain': 'An optional chain cannot be the tag of a template; add parentheses',
  'invalid-super-call': "'super()' can only be called in the constructor of a class that extends another",
  'invalid-super-property': "'super' can only be used in a method, a field initializer or a static block",
  'invalid-new-target': "'new.target' can only stand in a function, a field initializer or a static block",
  'arguments-in-initializer': "'arguments' cannot be used in a field initializer or a static block",
  'invalid-constructor': "'constructor' can only name a plain method, not %0",
  'static-prototype': "A static class element cannot be named 'prototype'",
  'string-export-without-from': "A string cannot name a local variable; expected 'from' after the list",
  'malformed-export-name': 'An import or export name cannot hold a lone surrogate',
} as const;

export const messages = { ...lexerMessages, ...parserMessages, ...earlyMessages, ...regexpMessages };
