/** The reasons for Escarp's verdicts on units about which the peers disagree. The first group that covers a unit counts. */
import type { CompilerError } from './compiler.ts';
import type { Objections } from './peers.ts';

export interface Evidence {
  source: string;
  /** All that TypeScript reports. */
  errors: CompilerError[];
  /** Those in the line that Escarp refuses or, if it accepts, in the lines that a peer does. */
  there: CompilerError[];
  objections: Objections;
}

export interface Group {
  reason: string;
  covers(evidence: Evidence): boolean;
}

function has(errors: CompilerError[], codes: number[]): boolean {
  return errors.some(({ code }) => codes.includes(code));
}

function listed(codes: number[]): string {
  return codes.map((code) => `TS${code}`).join(', ');
}

function refusersOf({ objections }: Evidence): string {
  return Object.entries(objections)
    .flatMap(([peer, list]) => (list.length > 0 ? peer : []))
    .join(' and ');
}

function checkerOnly(subject: string, codes: number[]): Group {
  return {
    reason: `Only TypeScript's checker reports it: ${subject} (${listed(codes)}).`,
    covers: ({ there, objections }) => objections['typescript-estree'].length === 0 && has(there, codes),
  };
}

/** Names that are declared twice. */
const clashes: number[] = [2300, 2451];

/** `message` matches the first error of the first of `peers`, and `line` the line that this is in. */
function peersOnly(peers: string, subject: string, message: RegExp, line: RegExp): Group {
  return {
    reason: `TypeScript has no syntax error there, unlike ${peers}: ${subject}.`,
    covers(evidence): boolean {
      const { source, there, objections } = evidence;
      if (refusersOf(evidence) !== peers || has(there, clashes)) return false;
      const [first] = Object.values(objections).flat();
      return (
        message.test(first.message) &&
        line.test(source.slice(source.lastIndexOf('\n', first.start) + 1).split('\n', 1)[0])
      );
    },
  };
}

export const acceptedGroups: readonly Group[] = [
  checkerOnly('modifiers that clash or are out of order', [1029, 1040, 1243, 1277, 18010]),
  checkerOnly('what an ambient context cannot hold', [1035, 1036, 1038, 1039, 1183, 1221]),
  checkerOnly('an optional parameter, or a default, out of place', [1015, 1016, 1047, 1051, 1052, 2371, 2463]),
  checkerOnly('what a constructor, an accessor or an overload cannot have', [1092, 1093, 1094, 1095, 1222, 1228]),
  checkerOnly('a malformed index signature', [1017, 1019, 1021, 1096, 1268]),
  checkerOnly('a malformed type', [1257, 1354]),
  checkerOnly('an import or export out of place', [1063, 1316, 1319, 2206, 2207]),
  checkerOnly('a name that a class or an interface cannot have', [2414, 2427]),
  checkerOnly('`abstract` or `override` in a class that cannot have it', [1244, 4112]),
  checkerOnly('an expression that a decorator or JSX cannot hold', [1497, 18007]),
  peersOnly(
    'Babel',
    'a decorator in a place or form that its legacy plugin lacks',
    /^(UnexpectedToken|AwaitExpressionFormalParameter)$/,
    /@\w/,
  ),
  peersOnly('Babel', 'a reserved word as the name of a type', /^UnexpectedToken$/, /: break\b/),
  peersOnly('Babel', '`assert` in an import type', /^UnexpectedToken$/, /import\(.*\bassert:/),
  peersOnly(
    'Babel',
    'an alias named `from` or `await`',
    /^Unexpected(Token|ReservedWord)$/,
    /^import (type from|await) =/,
  ),
  peersOnly(
    'Babel',
    'an `export` in a namespace makes it read a script as strict',
    /^Strict(Delete|With)$/,
    /\b(delete|with)\b/,
  ),
  peersOnly('Babel', '`static prototype` in an ambient class', /^StaticPrototype$/, /\bstatic prototype\b/),
  peersOnly('Babel', 'a `var` with the name of a catch parameter', /^VarRedeclaration$/, /\bvar\b/),
  peersOnly(
    'Babel and oxc',
    'a generic method whose name is the string `"constructor"`',
    /^ConstructorHasTypeParameters$/,
    /"constructor"</,
  ),
  peersOnly('Babel and oxc', 'a label before a declaration in sloppy code', /^StrictFunction$/, /^\w+: function\b/),
  peersOnly(
    'typescript-estree and Babel',
    'a string in brackets as the name of an enum member',
    /^Computed property names .* enums/,
    /\[(['"]).*\1\]/,
  ),
  {
    reason:
      "Only TypeScript's checker reports it: a function and a `var` of one name, which ECMAScript allows (TS2300).",
    covers: ({ source, there }) =>
      there.some(({ code, start, end }) => {
        const declared = (keyword: string): boolean => source.includes(`${keyword} ${source.slice(start, end)}`);
        return code === 2300 && declared('function') && declared('var');
      }),
  },
  {
    reason:
      "TypeScript's parser objects to a triple-slash directive, which is a comment to Escarp, Babel and oxc (TS1453).",
    covers: (evidence) => refusersOf(evidence) === 'typescript-estree' && has(evidence.there, [1453]),
  },
];

/** TypeScript's parser reads on past these, so that its checker can name the mistake. */
function ungrammatical(subject: string, codes: number[], where: 'there' | 'errors' = 'there'): Group {
  return {
    reason: `Babel and oxc refuse it, and TypeScript's checker reports it: ${subject} (${listed(codes)}).`,
    covers: (evidence) => refusersOf(evidence) === 'Babel and oxc' && has(evidence[where], codes),
  };
}

export const refusedGroups: readonly Group[] = [
  ungrammatical('a comma where the grammar has none', [1009, 1171], 'errors'),
  ungrammatical('a modifier that repeats, or that the grammar has no place for', [1029, 1030, 1031, 1184, 1243]),
  ungrammatical('a type that the grammar has no form for', [1141, 5086, 17019]),
  ungrammatical('type arguments after `import`', [1326]),
  ungrammatical('a pattern after `using`', [1492]),
  ungrammatical('a private name in an enum', [18024]),
  ungrammatical('a jump in a declaration file', [1036]),
  ungrammatical('a `with` statement, in whose body it checks nothing', [2410], 'errors'),
];
