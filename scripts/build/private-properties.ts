/**
 * Properties of the parser's own state, which the build renames to a letter or two: a user's minifier cannot, as it
 * does not know that they are private. A name may be listed only if no object that a user passes or gets has it, and
 * it is never looked up by a string. A name that is missing here costs only bytes.
 */
const namesByFolder: Record<string, string> = {
  lexer: `lastEnd token newline peekedNewline indent quiet repairs octalAt textEnd endlessTemplateAt flaw watching
    wordCache hooks reach htmlComments stamp kinds hasOffsets word words spelling first`,
  regexp: `position readCharacter readDigits backreferences alternativeStart peek fail eat unicodeSets hasStrings
    groupNames captureCount hasNamedGroups operandCount quantifiable negated unicode
    descend parent diagnostic`,
  scope: 'log logTop labels isLoop outer pass',
  grammar: `awaitNameAt suspendAt unsettled operandEnd prototypeAt coverAt hasTrailingComma deepest depth limit parseItem
    closer opener starts needsComma noteTemplate skipStray skipNested skipType skipJsx unfold weight rule item
    openList closeList advance accept seek recovery raised startsStatement`,
  incremental: `vocabulary substitutes itemIndent hints lists clauseFloor listTop oldEnd newEnd movedLists placeholders
    changedRepairs reused passes findings bodyStart decorate textFrom parsing diagnosticCount itemStart slots isGuided
    itemSubstitutes lastStart hintCount shown outerIndent sources hasReused nodeCount ownIndent isClosed height isTall
    counter wasQuiet columns lines nodes entry edit move found expected offset fieldsOf keep lazy memory escaping exitState floorIndent isLenient shift
    root list openLists openCount nodeTop slotTop nodeBase slotBase`,
  formats: 'needsFolding withoutRecursion positionAt onStatement',
};

export const privateProperties: string[] = Object.values(namesByFolder).flatMap((names) => names.split(/\s+/));
