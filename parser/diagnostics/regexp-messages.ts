/** Every diagnostic of a regular expression's pattern and flags, by code. `%0` and `%1` stand for a report's details. */

export const regexpMessages = {
  'regexp-invalid-flag': "Unknown flag '%0'; expected d, g, i, m, s, u, v or y",
  'regexp-duplicate-flag': "The flag '%0' is already given",
  'regexp-conflicting-flags': "The flags 'u' and 'v' exclude each other",
  'regexp-unterminated-group': "Unterminated group; expected ')'",
  'regexp-unterminated-class': "Unterminated character class; expected ']'",
  'regexp-unescaped-character': "Unexpected '%0' in this pattern; write '\\%0' to match it",
  'regexp-nothing-to-repeat': "Nothing to repeat before '%0'",
  'regexp-quantifier-order': "The bounds of '%0' are out of order; expected the smaller first",
  'regexp-invalid-group': "Invalid group; expected ':', '=', '!', '<' or modifiers after '(?'",
  'regexp-invalid-group-name': "Invalid group name; expected '<name>'",
  'regexp-duplicate-group-name': "The group name '%0' is already in use",
  'regexp-unknown-group': "The pattern has no group '%0'",
  'regexp-invalid-escape': "Invalid escape '%0' in this pattern; expected %1",
  'regexp-unknown-property': "Unknown Unicode property or value '%0'; names are case-sensitive",
  'regexp-string-property': "'%0' needs the 'v' flag",
  'regexp-negated-strings': "'%0' can match strings, so it cannot be negated",
  'regexp-range-order': "The range '%0' is out of order",
  'regexp-class-in-range': "Invalid range '%0'; expected one character on each side of '-'",
  'regexp-invalid-set-operation': "'&&' or '--' joins single operands; put the others in brackets",
  'regexp-reserved-punctuator': "'%0' is reserved in a 'v' class; escape it",
} as const;
