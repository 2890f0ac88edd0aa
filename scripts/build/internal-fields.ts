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
  scope: 'isLoop kinds labels logTop outer scopeCheck stamp',
  grammar: `awaitNameAt bodyStart closer contextRead coverAt deepest depth hasOffsets hasTrailingComma operandEnd parseItem
    prototypeAt starts suspendAt unsettled weight`,
  recovery: `advanceChain beginHead beginItem beginList clauseFloor closeChain closeList endItem endList expected
    floorIndent found hints isAtLastItem isClosed isGuided isTall itemIndent lastIndent lastStart lastStartsLine leastIndent
    mismatches needsComma nodeBase nodeTop noteTemplate openCount opener openList openLists outerIndent ownIndent
    raisedBefore recorder recording reuseItems rule skipJsx skipNested skipStray skipType startsStatement
    startsWithClause unfold wasQuiet winsTies`,
  incremental: `changed changedRepairs columns counter createRecording decorate diagnosticCount entry escaping
    exitState findings hasEarlyErrors hasReused height hintCount item lists listTop logBase memory movedLists
    newEnd nodes offset oldEnd passes placeholders reused shown slotBase slots slotTop soundSlots sources substitutes
    vocabulary`,
};

export const internalFields: readonly string[] = Object.values(fieldsByFolder).flatMap((names) => names.split(/\s+/));
