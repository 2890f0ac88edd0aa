/** Every diagnostic of a regular expression's pattern and flags, by code. `%0` and `%1` stand for a report's details. */

export const regexpMessages = {
  'regexp-invalid-flag': "Unknown regular expression flag '%0'; expected d, g, i, m, s, u, v or y",
  'regexp-duplicate-flag': "The flag '%0' is already given",
  'regexp-conflicting-flags': "The flags 'u' and 'v' cannot be used together",
  'regexp-unterminated-group': "Unterminated group; expected ')'",
  'regexp-unterminated-class': "Unterminated character class; expected ']'",
  'regexp-unescaped-character': "Unexpected '%0' in this pattern; write '\\%0' to match it",
  'regexp-nothing-to-repeat': "Nothing to repeat; expected a character, a class or a group before '%0'",
  'regexp-quantifier-order': "The bounds of '%0' are out of order; expected the smaller first",
  'regexp-invalid-group': "Invalid group; after '(?' expected ':', '=', '!', '<', or modifiers (i, m, s) and ':'",
  'regexp-invalid-group-name': "Invalid group name; expected an identifier between '<' and '>'",
  'regexp-duplicate-group-name': "The group name '%0' is already used in this alternative",
  'regexp-unknown-group': "The pattern has no group '%0' to refer to",
  'regexp-invalid-escape': "Invalid escape '%0' in this pattern; expected %1",
  'regexp-unknown-property': "Unknown Unicode property or value '%0'; names are case-sensitive",
  'regexp-string-property': "'%0' is a property of strings; it needs the 'v' flag",
  'regexp-negated-strings': "'%0' can match strings, so it cannot be negated",
  'regexp-range-order': "The range '%0' is out of order; expected the lower character first",
  'regexp-class-in-range': "Invalid range '%0'; expected one character on each side of '-'",
  'regexp-invalid-set-operation':
    "Invalid set operation; '&&' or '--' joins single operands, so put the others in '[…]'",
  'regexp-reserved-punctuator': "'%0' is reserved in a class with the 'v' flag; escape one of the two",
} as const;
