/**
 * The fields that `escarp` has under short names, since a user's minifier cannot shorten a property. None may be public,
 * a built-in's, or reached by a string. Methods of classes are left out, to keep their names in stack traces.
 */
const fieldsByFolder: Record<string, string> = {
  text: 'lineStart lowestLine nextStart',
  lexer: `endlessTemplateAt flaw hooks htmlComments indent lastEnd newline octalAt onComment onInsertedSemicolon
    onStatement peekedNewline quiet raised reach repairs spelling textEnd token watching word words`,
  regexp: `alternativeStart backreferences captureCount groupNames hasNamedGroups hasStrings isLenient operandCount
    position quantifiable`,
  scope: 'isLoop labels logTop outer scopeCheck',
  grammar: `awaitNameAt bodyStart closer contextRead coverAt deepest depth hasOffsets hasTrailingComma operandEnd parseItem
    prototypeAt starts suspendAt unsettled weight`,
  recovery: `advanceChain beginHead clauseFloor closeChain closeList floorIndent found hints isClosed isGuided isTall itemIndent lastIndent lastStart
    lastStartsLine leastIndent needsComma nodeBase nodeTop noteTemplate openCount openLists opener outerIndent ownIndent
    raisedBefore recorder recording rule skipNested skipStray startsStatement startsWithClause wasQuiet winsTies`,
  incremental: `changedRepairs columns createRecording decorate diagnosticCount entry escaping exitState findings
    hasReused height hintCount item listTop lists movedLists newEnd nodes offset oldEnd placeholders reused shown slotBase
    slotTop slots sources substitutes vocabulary`,
};

export const internalFields: readonly string[] = Object.values(fieldsByFolder).flatMap((names) => names.split(/\s+/));
