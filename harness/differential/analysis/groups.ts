/** Where an analyser differs from Escarp, and why Escarp stands. The reasons are model-labelled. */
import { Compiler } from './checker.ts';
import type { Aspect, JudgedDispute } from './dispute.ts';
import { Engine } from './engine.ts';
import type { Node } from './estree.ts';
import type { Group } from './testimony.ts';
import { type Suite, sameDeclarations } from './use.ts';
import type { WitnessName } from './witnesses.ts';

interface UseGroup extends Group<JudgedDispute> {
  witnesses: readonly WitnessName[];
}

type Test = (dispute: JudgedDispute) => boolean;

const ESLINT: WitnessName = 'eslint-scope';
const MANAGER: WitnessName = 'scope-manager';
const YUKU: WitnessName = 'yuku-analyzer';
const ALL: readonly WitnessName[] = [ESLINT, MANAGER, YUKU];

function isUpheld({ own, ruling }: JudgedDispute): boolean {
  return sameDeclarations(own?.declarations, ruling);
}

/**
 * Such a group excuses a use only if the judge, asked about that very use, finds exactly what Escarp does. So `test`
 * cannot hide a fault of Escarp: it only says which fault of the peer this is.
 */
function judged(decidedBy: string, suites: Suite[]) {
  return (witnesses: readonly WitnessName[], aspect: Aspect, reason: string, test: Test): UseGroup => ({
    witnesses,
    suites,
    reason,
    decidedBy,
    applies: (dispute) => dispute.aspect === aspect && isUpheld(dispute) && test(dispute),
  });
}

const byRunning = judged('running it', ['javascript']);
const byRunningJsx = judged('running it', ['languages']);
const byChecker = judged("TypeScript's checker", ['languages']);

const hasParent =
  (...types: string[]): Test =>
  ({ around }) =>
    types.includes(around()[0].type);
const isInside =
  (...types: string[]): Test =>
  ({ around }) =>
    around().some(({ type }) => types.includes(type));

/** The nodes around each declaration that either side gives. */
function aroundDeclarations({ own, theirs, around }: JudgedDispute): Node[][] {
  return [...(own?.declarations ?? []), ...(theirs?.declarations ?? [])].map(around);
}

const isDeclaredBy =
  (...types: string[]): Test =>
  (dispute) =>
    aroundDeclarations(dispute).some(([{ type }]) => types.includes(type));

const isDeclaredInside =
  (...types: string[]): Test =>
  (dispute) =>
    aroundDeclarations(dispute).some((nodes) => nodes.slice(1).some(({ type }) => types.includes(type)));

function isFunctionInBlock([node, holder, owner]: Node[]): boolean {
  return node.type === 'FunctionDeclaration' && holder.type !== 'Program' && !owner?.type.includes('Function');
}

function hasFunctionInBlock(dispute: JudgedDispute): boolean {
  return aroundDeclarations(dispute).some((nodes) => isFunctionInBlock(nodes) || nodes[1].type === 'IfStatement');
}

function isOwnArguments({ name, own, theirs }: JudgedDispute): boolean {
  return name === 'arguments' && own?.declarations?.length === 0 && theirs?.declarations === null;
}

function lacksDeclarations({ own, theirs }: JudgedDispute): boolean {
  return theirs?.declarations?.every((start) => own?.declarations?.includes(start)) ?? false;
}

// biome-ignore format: a table
const judgedGroups: readonly UseGroup[] = [
  byRunning(ALL, 'binding', 'The peer lacks Annex B, by which a function in a block of sloppy code is a `var` too, and one after `if` has a block.', hasFunctionInBlock),
  byRunning([YUKU], 'binding', "The peer takes a function's `arguments` for a global.", isOwnArguments),
  byRunning([ESLINT, MANAGER], 'binding', "The peer takes `arguments` in a parameter's default for a global.", (dispute) => isOwnArguments(dispute) && isInside('AssignmentPattern')(dispute)),
  byRunning([YUKU], 'missed', 'In `catch (a) { var a = 1 }` the value goes to the parameter, and the peer sees no use of that.', isDeclaredBy('CatchClause')),
  byRunning([ESLINT], 'missed', 'The peer does not enter decorators.', isInside('Decorator')),
  byRunning([ESLINT], 'missed', 'The peer does not enter the options of `import()`.', isInside('ImportExpression')),
  byRunning([ESLINT], 'added', 'The peer takes the name of an `accessor` for a use.', hasParent('AccessorProperty')),
  byRunning([YUKU], 'missed', 'The peer does not end a hashbang at a line or paragraph separator.', ({ text }) => /^#!.*[\u2028\u2029]/.test(text.source)),
  byRunningJsx([ESLINT], 'missed', 'The peer sees no use in a closing tag.', isInside('JSXClosingElement')),
  byChecker([YUKU], 'binding', "The peer takes a function's `arguments` for a global.", isOwnArguments),
  byChecker([MANAGER, YUKU], 'added', 'The peer takes the `const` of `as const` for a use.', ({ name }) => name === 'const'),
  byChecker([MANAGER], 'added', 'The peer takes `<this>`, and both halves of `<a:b>`, for uses.', hasParent('JSXNamespacedName', 'JSXOpeningElement')),
  byChecker([MANAGER], 'added', 'The peer takes the name that `export as namespace` declares for a use.', hasParent('TSNamespaceExportDeclaration')),
  byChecker([MANAGER], 'missed', 'The peer does not enter the type of a `catch` parameter.', isInside('CatchClause')),
  byChecker([MANAGER], 'binding', 'Inside a class, the peer does not merge its name with an interface or a namespace.', (dispute) => lacksDeclarations(dispute) && isDeclaredBy('ClassDeclaration')(dispute)),
  byChecker([MANAGER], 'binding', 'The peer declares nothing for `namespace A.B`.', isDeclaredBy('TSQualifiedName')),
  byChecker([MANAGER], 'binding', 'The peer lets a type parameter reach too far: an `infer` outside its true branch, or one named as its class.', isDeclaredBy('TSTypeParameter')),
  byChecker([MANAGER], 'binding', 'The peer does not pass over a binding that lacks the meaning of the use: value, type or namespace.', (dispute) => dispute.theirs?.declarations !== null && !lacksDeclarations(dispute)),
  byChecker([MANAGER], 'binding', 'The peer does not merge the blocks of an enum, of a namespace or of `declare global`.', isDeclaredInside('TSModuleBlock', 'TSEnumBody')),
  byChecker([MANAGER], 'binding', 'The peer does not let `export type { a }` name a value.', hasParent('ExportSpecifier')),
  byChecker([YUKU], 'binding', "The peer keeps a parameter with a default apart from the body's `var` of its name.", (dispute) => lacksDeclarations(dispute) && isDeclaredBy('AssignmentPattern')(dispute)),
  byChecker([YUKU], 'binding', "The peer lets the key of a method's signature see its parameters.", isDeclaredBy('TSMethodSignature')),
  byChecker([YUKU], 'binding', 'Inside `declare global`, the peer prefers a name of the module to one that is declared there.', isDeclaredInside('TSModuleBlock')),
];

function isAccess({ aspect, own }: JudgedDispute, access: 'read' | 'write'): boolean {
  return aspect === 'access' && own?.isRead === (access === 'read') && own.isWrite === (access === 'write');
}

function isAssignedThroughAssertions({ around, offset }: JudgedDispute): boolean {
  const target = around().find(({ type }) => type !== 'TSAsExpression' && type !== 'TSSatisfiesExpression');
  return target?.operator === '=' && target.left.start === offset;
}

function isJoinedByHoisting({ judge, aspect, name, own, ruling, around }: JudgedDispute): boolean {
  const isOwnFunction = (start: number): boolean =>
    own?.declarations?.includes(start) === true && isFunctionInBlock(around(start));
  return (
    aspect === 'binding' &&
    ruling?.some(isOwnFunction) === true &&
    judge instanceof Engine &&
    judge.joins(name, own?.declarations)
  );
}

function compilerReports({ judge, offset, aspect }: JudgedDispute, ...codes: number[]): boolean {
  return (
    aspect === 'binding' && judge instanceof Compiler && judge.errorsAt(offset).some((code) => codes.includes(code))
  );
}

/** The judges do not tell reads from writes, and in a few places they are wrong or see finer. Each test says what is right. */
const statedGroups: readonly UseGroup[] = [
  {
    witnesses: [ESLINT, MANAGER],
    suites: ['javascript'],
    reason: '`for (f() of a)` calls `f`, and the peer takes that for a write.',
    decidedBy: 'the specification',
    applies: (dispute) =>
      isUpheld(dispute) && isAccess(dispute, 'read') && dispute.around()[0].callee?.start === dispute.offset,
  },
  {
    witnesses: [MANAGER],
    suites: ['languages'],
    reason: '`[a as A] = b` does not write the type `A`, as the peer has it.',
    decidedBy: 'erasing the types',
    applies: (dispute) => isUpheld(dispute) && isAccess(dispute, 'read') && hasParent('TSTypeReference')(dispute),
  },
  {
    witnesses: [MANAGER],
    suites: ['languages'],
    reason: '`(a satisfies A) = b` and `(a as A as B) = b` write `a`, and the peer takes that for a read.',
    decidedBy: 'erasing the types',
    applies: (dispute) => isUpheld(dispute) && isAccess(dispute, 'write') && isAssignedThroughAssertions(dispute),
  },
  {
    witnesses: ALL,
    suites: ['javascript'],
    reason:
      'A function is not hoisted past an outer function of its name. V8 fails this test, and the peer hoists neither.',
    decidedBy: 'test262',
    applies: (dispute) =>
      dispute.text.name === 'test/annexB/language/function-code/block-decl-nested-blocks-with-fun-decl.js (default)' &&
      sameDeclarations(dispute.own?.declarations, dispute.ruling?.slice(0, 1)),
  },
  {
    witnesses: ALL,
    suites: ['javascript'],
    reason:
      'By design, a function that Annex B hoists is one binding with its `var`, as one rename must change both. Inside its ' +
      'block, a run and the peer see that function alone.',
    decidedBy: 'running it',
    applies: isJoinedByHoisting,
  },
  {
    witnesses: [YUKU],
    suites: ['languages'],
    reason:
      "By design, a class's type parameter is found where it may not be used: in a static member, a computed key or the " +
      'base class. The compiler reports that very mistake, and like the peer gives no symbol.',
    decidedBy: "TypeScript's error",
    applies: (dispute) =>
      isDeclaredBy('TSTypeParameter')(dispute) &&
      dispute.theirs?.declarations === null &&
      compilerReports(dispute, 2302, 2467, 2562),
  },
  {
    witnesses: [MANAGER],
    suites: ['languages'],
    reason: 'A namespace of types alone is no value. The compiler says so, and like the peer still gives its symbol.',
    decidedBy: "TypeScript's error",
    applies: (dispute) => dispute.own?.declarations === null && compilerReports(dispute, 2708),
  },
];

export function groupsOf(witness: WitnessName, suite: Suite): Group<JudgedDispute>[] {
  return [...judgedGroups, ...statedGroups].filter(
    ({ witnesses, suites }) => witnesses.includes(witness) && suites.includes(suite),
  );
}
