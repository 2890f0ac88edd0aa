/** Each condition of reuse, broken in turn. The groups follow the invariants of `docs/architecture.md`. */

import type { AnalysisCaseName } from '../unit/incremental/analysis-reuse-cases.ts';
import type { LanguageCaseName } from '../unit/incremental/language-reuse-cases.ts';
import type { CaseName } from '../unit/incremental/reuse-cases.ts';
import { analysisTable } from './analysis-mutations.ts';
import { languageTable } from './language-mutations.ts';
import type { Change } from './mutant.ts';

export type Catcher = CaseName | LanguageCaseName | AnalysisCaseName | 'the short fuzz run';

export interface Mutation extends Change {
  invariant: string;
  caughtBy: Catcher;
}

type Row = readonly [file: string, code: string, caughtBy: Catcher];

const BATCHES: string = 'incremental/batches.ts';
const CHAINS: string = 'recovery/chains.ts';
const ITEMS: string = 'incremental/items.ts';
const JUMPS: string = 'grammar/statements/jumps.ts';
const NAMES: string = 'incremental/names.ts';
const RECORDING: string = 'incremental/recording.ts';
const RECORDS: string = 'incremental/records.ts';
const REUSE: string = 'incremental/reuse.ts';
const ROOTS: string = 'incremental/roots.ts';
const SEARCH: string = 'incremental/search.ts';
const SHIFTS: string = 'incremental/shifts.ts';
const SHOW: string = 'incremental/show.ts';
const STRETCHES: string = 'incremental/stretches.ts';
const VOCABULARY: string = 'incremental/vocabulary.ts';

// biome-ignore format: one mutation a line
const table: Readonly<Record<string, readonly Row[]>> = {
  'same list': [
    [SEARCH, 'offset = at« - stretch.delta→»', 'the search comes back out of a list'],
    [SEARCH, '«startOf(slots[index]) === offset && →»isAlike', 'the search goes into an item of a like list'],
    [SEARCH, '« && isAlike(list.rule, like.list.rule)→»', 'class elements are not statements'],
    [SEARCH, '«old.parseItem === rule.parseItem→true»', 'class elements are not statements'],
    [SEARCH, '«areSameLabels(list.labels, like.labels)→true»', 'a label is removed'],
    ['early/labels.ts', 'return «first === second→true»;', 'a label is removed'],
    ['early/labels.ts', '«first.name === second.name && →»', 'a label is renamed'],
    ['early/labels.ts', '«first.isLoop === second.isLoop && →»', 'a label leaves its loop'],
    ['early/labels.ts', '« && areSameLabels(first.outer, second.outer)→»', 'an outer label is renamed'],
    [RECORDING, '? null : «p.labels→null»', 'a label is removed'],
    [REUSE, 'if («item.start + offset !== position→false») break', 'a stray token stands between two items'],
    [ITEMS, '« || list.rule.kind === ListKind.Names→»', 'a pattern is not an item'],
  ],
  'same context, as far as it was read': [
    [SEARCH, '«changed & ~Context.Noted→false»', 'arguments comes into an initializer'],
    [ITEMS, '« | (~list.context & Context.Strict)→»', 'strict code begins'],
    [ITEMS, '(«~list.context & →»Context.Strict)', 'strict code ends'],
    [REUSE, '«isAtHome && →»item.reach', 'a function becomes a generator'],
    [REUSE, '? Context.Noted : «item.contextRead→Context.Noted»', 'statements fall into another function'],
    [REUSE, '«p.contextRead |= →»item.contextRead', 'a return is reused inside its item'],
    [NAMES, 'if («kind & Kind.OfFunction→false»)', 'a function falls into a block'],
    [NAMES, '«(kind & Kind.OfPlainFunction) !== 0→true»', 'a generator falls into a block'],
    [BATCHES, '« && kind === entry.kind→»', 'a function falls into a block, at the same offset'],
    [BATCHES, '«contextRead |= →»item.contextRead', 'a return is in a batch'],
    [ITEMS, '«p.contextRead |= →»item.contextRead', 'a return is before a later part of its item'],
    [RECORDING, '«recording.contextRead | →»(', 'a return is before a function in its item'],
    [RECORDING, '« | (p.contextRead & Context.Home)→»', 'new.target leaves its function'],
    [RECORDING, '«p.contextRead = →»recording.contextRead', 'statements fall into another function'],
    [JUMPS, '«p.contextRead |= →»Context.Return', 'a return leaves its function'],
    [JUMPS, 'Token.Break;\n  «p.contextRead |= →»', 'a break leaves its loop'],
    [JUMPS, 'name);\n  «p.contextRead |= →»', 'a label is used again'],
    ['grammar/expressions/operands.ts', '«p.contextRead |= →»', 'a function stops being async'],
    ['grammar/expressions/identifiers.ts', '«p.contextRead |= →»', 'a declared name becomes reserved'],
    ['grammar/expressions/meta.ts', '«p.contextRead |= →»Context.NewTarget', 'new.target leaves its function'],
    ['grammar/expressions/meta.ts', 'p;\n  «p.contextRead |= →»', 'super leaves its method'],
    ['grammar/statements/loops.ts', '«p.contextRead |= →»', 'a for-await loses its function'],
    ['grammar/statements/declarations.ts', '«p.contextRead |= →»', 'a using comes to the top of a script'],
    ['grammar/statements/statements.ts', '«p.contextRead |= →»', 'an export falls into a block'],
  ],
  'same edges': [
    [REUSE, 'if («entry & State.Faulty && exitState >= 0→false» && state', 'an export comes to end its block'],
    ['recovery/advance.ts', '«!list.isAtLastItem && →»pass.recorder', 'a block comes to end its method'],
    [REUSE, '« || (entry & ~State.Marks) !== state→»', 'a line break comes before a keyword'],
    [REUSE, '(entry & ~State.Marks) !== state«→ && (entry & ~State.Marks) !== (state ^ State.Newline)»', 'a line break comes before a keyword'],
    [REUSE, '(entry & ~State.Marks) !== state«→ && (entry & ~State.Marks) !== (state ^ State.AfterError)»', 'an item comes to follow an error on its line'],
    [REUSE, '«(entry & ~State.Marks) !== state→(entry ^ state) & (State.Newline | State.AfterError)»', 'a line is indented anew'],
    [RECORDS, '«(p.indent << State.IndentShift) | →»', 'a line has another indentation than the one before'],
    [RECORDS, '« | (p.newline ? State.Newline : 0)→»', 'a line break comes before a keyword'],
    [RECORDS, '« | (p.afterError ? State.AfterError : 0)→»', 'a method with no name starts the line after an error'],
    [ITEMS, '« | (list.needsComma ? State.NeedsComma : 0)→»', 'a run ends at a missing comma'],
    [ITEMS, '«!list.needsComma && →»', 'a list ends where a comma is missing'],
    [ITEMS, '« && p.token & rule.starts→»', 'a list ends after a comma'],
    [REUSE, '«list.needsComma = →»', 'a run ends at a missing comma'],
    [REUSE, '«p.lastEnd = →»', 'a clause ends with its last reused statement'],
    [REUSE, '«p.newline = →»', 'a run ends before a line break'],
    [REUSE, '«p.afterError = →»', 'a run ends just after an error'],
    [REUSE, '«p.indent = →»', 'a run ends at a missing comma'],
    [RECORDS, '« | (p.operandEnd === p.start ? State.NoOperator : 0)→»', 'an operator comes to touch an arrow function'],
    [REUSE, '«p.operandEnd = →»p.start', 'an operator follows a reused arrow function'],
  ],
  'look-ahead': [
    [REUSE, 'item.«reach→end» + offset <= limit', 'the next line continues a statement'],
    [REUSE, 'item.reach« + offset→» <= limit', 'a moved item looks at the second edit'],
    [REUSE, '«lookAhead(p, item.reach + moved);→»', 'an item looks as far as the items reused in it'],
    [REUSE, 'lookAhead(p, item.reach« + moved→»)', 'an item looks as far as the items reused in it'],
    [ITEMS, 'lookAhead(p, p.«end→start» + TOKEN_MARGIN)', 'a long next token grows into an operator'],
    [ITEMS, 'lookAhead(p, p.end« + TOKEN_MARGIN→»)', 'the next token grows into an operator'],
    [ITEMS, '«lookAhead(p, item.reach);→»', 'an item looks as far as its first part'],
    ['lexer/scan.ts', 'TOKEN_MARGIN = «4→1»', 'the next token grows into a comment'],
    ['lexer/scan.ts', '«lookAhead(p, p.end + TOKEN_MARGIN);→»', 'a closer comes into sight'],
    ['lexer/templates.ts', '«lookAhead(p, length + 1);→»', 'an item looks as far as its first part'],
    ['lexer/unterminated.ts', 'boolean {\n  «lookAhead(p, lineEnd + 1);→»', 'the rest of its line makes a quote a stray one'],
    ['recovery/resync.ts', '«lookAhead(p, end + 1);→»', 'a further line joins a JSX element'],
  ],
  'look-behind': [
    [REUSE, 'if («mayLookBehind && stretch.start > 0→false» && position', 'an error just after the edit is found again'],
    [REUSE, 'findings !== null« || entry & State.Faulty→»', 'a silenced item comes to follow an else'],
    [REUSE, 'stretch.start« + LOOK_BEHIND→»', 'an error just after the edit is found again'],
  ],
  'same repairs': [
    [REUSE, 'offset < limit) «limit = offset→»;', 'a repair is made in an old item'],
    [ROOTS, '[«...own, →»...wanted]', 'a repair is taken back'],
    [ROOTS, '[...own«, ...wanted→»]', 'a repair is made in an old item'],
    [ROOTS, 'undefined ? «[]→{ kind, at: at - stretches[1].delta }» :', 'a repair in the inserted text does not stop reuse'],
    [ROOTS, 'at: at« - stretch.delta→»', 'a repair moves'],
    [REUSE, 'list.isGuided ? «holdsStatements(list.rule)→true»', 'indentation ends an object in the middle of a group'],
    [REUSE, 'if («state & State.Newline && state >> State.IndentShift <= floorIndent→false») break', 'indentation ends a list at a reused item'],
    [REUSE, 'State.IndentShift «<=→<» floorIndent', 'indentation ends a list at a reused item'],
    [ITEMS, '(«list.isGuided || →»Math.max', 'a guided clause is not reused'],
    [ITEMS, '« && !list.isGuided→» && p.token', 'indentation ends an object after a reused statement'],
    [ITEMS, 'rule.closer« && !list.isGuided→»', 'an object goes on after a stray brace'],
  ],
  'same room': [
    [REUSE, '« && p.depth + item.height < NESTING_LIMIT→»', 'an item would be nested too deeply'],
    [REUSE, '« + item.height→» < NESTING_LIMIT', 'an item would be nested too deeply'],
    [REUSE, 'if («p.depth + item.height > p.deepest→false»)', 'an item is as tall as the items reused in it'],
    [ITEMS, '« || p.deepest >= NESTING_LIMIT→»', 'an item was nested too deeply'],
    [ITEMS, 'if («item.deepest > p.deepest→false»)', 'an item is as tall as its tallest part'],
    [ITEMS, '«p.deepest = p.depth;→»', 'an item is not as tall as the one before it'],
    [BATCHES, 'Math.max(«height, →»item.height)', 'a batch would be nested too deeply'],
  ],
  'what escapes is replayed': [
    [REUSE, 'if («item.escaping !== null→false» &&', 'a reused name clashes with a new one'],
    [NAMES, 'name, «shift.offset→0»,', 'a name moves twice'],
    [REUSE, 'replayNames(p, «placed→slot»,', 'a reused name clashes with a new one'],
    [REUSE, '«pass.raised.push→»(', 'a reused error moves'],
    [REUSE, 'moveDiagnostic(diagnostic, «moved→delta»)', 'an error moves twice'],
    [REUSE, 'moveDiagnostic(diagnostic, «moved→offset»)', 'a reused error moves'],
    [REUSE, '«pass.clues.push→»(', 'a reused clue leads to a repair'],
    [REUSE, 'moveClue(clue, «moved→0»)', 'a reused clue moves'],
    [ITEMS, '« + clues.length - open.clueCount→»', 'an item has a clue, and no error'],
    ['recovery/move.ts', 'related.start« + offset→»', 'a reused error moves with its related place'],
    ['recovery/move.ts', 'opener : opener« + offset→»', 'a reused clue moves'],
  ],
  'a sound scope with the same names is sound': [
    [NAMES, '«word === is[at].word && →»', 'a name changes to that of a neighbour'],
    [NAMES, '« && kind === is[at].kind→»', 'a name changes its kind'],
    [NAMES, '«was.length === is.length && →»', 'a name is added'],
    [NAMES, '«p.logTop = logBase;→»', 'an export is edited'],
    [NAMES, '« && (level === Context.BodyLevel || level === Context.ProgramLevel)→»', 'a long block hoists a name'],
    [NAMES, 'return «reach→0» <=', 'a parameter changes to a name of the body'],
    [NAMES, '«p.depth >= DEEP || →»', 'a deep body declares much'],
    [NAMES, '«open.rule.kind === ListKind.Members→false»', 'a private name leaves a long body'],
    [RECORDING, 'recording.logBase = «p.logTop→0»', 'a long body declares a name that its function also has'],
    [RECORDING, '«recording.soundSlots = null;→»', 'a block follows a long body'],
    [NAMES, '« || source.hasEarlyErrors→»', 'a clash outlasts an edit'],
  ],
  'a long chain is a list': [
    [CHAINS, '«rules.get(kind)→[...rules.values()][0]» ??', 'the declarators of a var become those of a let'],
    [CHAINS, '« || context & Context.NoIn→»', 'a loop reads its declarators'],
    [CHAINS, '«list.chain === items→list.chain»', 'a chain stands in a chain'],
    [CHAINS, '«pass.itemIndent = p.indent;→»', 'the start of a chain is indented anew'],
    [ITEMS, 'list.opener;\n  «item.entry |= State.Unique;→»', 'the head of a chain comes to start later'],
    [ITEMS, '«item.substitutes = 0;→»', 'the head of a chain changes'],
    [ITEMS, '>= item.start) «item.listTop--→break»;', 'a function in the head of a chain is reused in parts'],
    [SEARCH, '« + Number(list.rule !== rule)→»', 'a chain just before the edit stays the same object'],
  ],
  'one word for a name': [
    ['incremental/index.ts', 'memory.context, «memory.vocabulary→createVocabulary(0)»', 'a reused name clashes with a new one'],
    ['recovery/pass.ts', '«counter.scopeCheck = →»p.scopeCheck', 'a name is declared in one scope of each version'],
    [VOCABULARY, '«kept.add→»(', 'a name outlives pruning'],
    [VOCABULARY, '«pending.push→»(inner)', 'an inner name outlives pruning'],
    [VOCABULARY, 'textLength«, vocabulary.counter→»)', 'a name is checked again after pruning'],
  ],
  'anything else is unique': [
    [REUSE, '« || entry & State.Unique→»', 'an error points at something before its item'],
    [REUSE, '« || p.watching→»', 'a faulty token comes to stand before an item'],
    [ITEMS, '« | (p.watching ? State.Unique : 0)→»', 'a backtick far ahead ends a template'],
    [ITEMS, 'if («p.watching || →»', 'a stray character comes after a statement'],
    [ITEMS, 'if («isAtCut(p)→false»)', 'the token after a cut changes'],
    [ITEMS, '« || p.start === list.lastStart→»', 'an operator follows a reused arrow function'],
    [ITEMS, '« | (pointsOutside ? State.Unique : 0)→»', 'an error points at something before its item'],
    [ITEMS, '(«found.related ?? →»found)', 'an error points at something before its item'],
    [ITEMS, '«p.suspendAt, →»', 'a yield comes to stand in parameters'],
    [ITEMS, '«p.awaitNameAt, →»', 'an await comes to stand in parameters'],
    [ITEMS, '«p.prototypeAt, →»', 'a prototype is set again'],
    [ITEMS, '«, p.coverAt→»', 'a pattern becomes a literal'],
    [ITEMS, 'entry |= «State.Unique | →»State.Faulty', 'a deep item declares much'],
  ],
  'a batch holds when all its items do': [
    [BATCHES, 'item.«reach→end» + shift.offset', 'the next line continues a batch'],
    [BATCHES, 'item.«reach→end» + shift.offset', 'the short fuzz run'],
    [BATCHES, 'item.reach« + shift.offset→»', 'the next line continues a batch of moved items'],
    [BATCHES, 'item.next« + shift.offset→»', 'a batch ends with a moved item'],
    [BATCHES, '«escaping.push→»(', 'a name in a batch clashes with a new one'],
    [BATCHES, 'moveEntry(entry, «shift.offset→0»)', 'a moved name in a batch clashes with a new one'],
    [BATCHES, '«hasLines→false» ? showSlot', 'a batch moves along its line'],
    [BATCHES, '«first→last».item.entry', 'a batch starts as its first item does'],
    [BATCHES, '«last→first».item.exitState', 'a batch ends as its last item does'],
    [BATCHES, '«State.Unique | →»', 'a prototype in a long list is set again'],
    [BATCHES, '«State.Faulty | →»', 'a comma is missing in a long list'],
    [BATCHES, 'State.Faulty« | State.Batch→»', 'batches are not tied again'],
    [BATCHES, '« && slot.item.findings === null→»', 'a clue in a long list is kept'],
    [BATCHES, '«startOf(slot) === next→true»', 'a stray token stands in a long list'],
    [REUSE, '(«!fits || →»floorIndent >= 0)', 'an edit in a batch reads little of it'],
    [REUSE, '« || floorIndent >= 0→»', 'indentation ends a list in the middle of a batch'],
  ],
  'no rule reads a stub': [
    ['grammar/expressions/objects.ts', '«itemsOf(p, properties)→properties»', 'a prototype in a long list is set again'],
    ['grammar/expressions/cover.ts', '«itemsOf<ast.Node>(p, →(»isArray', 'a literal becomes a pattern'],
    ['grammar/functions/arrows.ts', '«itemsOf(p, items)→items»', 'an await comes to stand in parameters'],
  ],
  'no user sees a stub or a stale offset': [
    [REUSE, '«recording.hasReused = true;→»', 'items after the edit are found at their old offsets'],
    [REUSE, '«stretch.move(slot)→slot»', 'items after the edit are found at their old offsets'],
    [RECORDING, '« || recorder.substitutes > recording.substitutes→»', 'the search goes into an item of a like list'],
    [RECORDING, '«recorder.substitutes++;→»', 'the search goes into an item of a like list'],
    [ITEMS, '«entry |= State.Partial→»;', 'the search goes into an item of a like list'],
    [ROOTS, 'if («best.root?.nodes.length === 0→false»)', 'items after the edit are found at their old offsets'],
    [SHOW, 'if («shift === noShift && →»!isPartial', 'items after the edit are found at their old offsets'],
    [SHOW, '= «!isPartial && →»slot.movedLists', 'an edited item moves'],
    [SHOW, 'line« + shift.lines→»', 'items move down a line'],
    [SHOW, '«line === firstLine→true»', 'an item of two lines moves along its first'],
    [SHOW, 'column« + shift.columns→»', 'items move along twice'],
    [SHIFTS, '« && by.lines === 0→»', 'items move down, at the same offsets'],
    [SHIFTS, '« && by.columns === 0→»', 'items move along, at the same offsets'],
    [SHIFTS, '« && firstLineOf(item) + shift.lines === line→»', 'an item of two lines moves along its first'],
    [SHIFTS, 'list.slots«.map(move)→»', 'a long item moves'],
    [STRETCHES, 'Math.max(end« - 1→», 0)', 'a line feed joins a carriage return'],
    [STRETCHES, 'delta «+→»= newLength', 'text between two changes moves by the first alone'],
    [STRETCHES, 'oldStarts[line]« + delta→»)', 'text between two changes moves by the first alone'],
    [REUSE, 'limit = stretch.end«→ + (delta && 99)»', 'an item between two changes looks at the second'],
  ],
  'an old root stays as it is, and shifts add up': [
    [SHOW, 'const copy = «{}→node»;', 'items after the edit are found at their old offsets'],
    [SHIFTS, '«shift.offset + →»by.offset', 'an error moves twice'],
    [SHIFTS, '«shift.lines + →»by.lines', 'items move down twice'],
    [SHIFTS, '«shift.columns + →»by.columns', 'items move along twice'],
    [SHIFTS, 'columns: «shift.columns→0» };', 'items move along, and then down'],
    [SHIFTS, 'firstLineOf(item)« + shift.lines→»', 'items move down, and then along'],
  ],
  'an item that is read again keeps its node only if that is the same': [
    [ITEMS, '«!(item.entry & State.Faulty) && →»', 'a statement gains an error at its end'],
    [ITEMS, '« && item.end <= source.stretches[0].end→»', 'a statement changes inside, but not its length'],
    [ITEMS, '«!(old.item.entry & State.Faulty) && →»', 'a statement loses an error at its end'],
    [ITEMS, '« && endOf(old) === item.end→»', 'a statement gets shorter'],
    [ITEMS, '«(old.item.exitState ^ item.exitState) & State.Newline || →»', 'a line break comes after a statement'],
    [ITEMS, '(«old.item.entry | →»item.entry)', 'a stray character after a statement is removed'],
    [ITEMS, '(old.item.entry« | item.entry→»)', 'a stray character comes after a statement'],
    [ITEMS, '«batchedIn(slot)?.slots[0] ?? →»', 'the first statement of a batch stays the same object'],
    [ITEMS, '« | (p.afterError ? State.Faulty : 0)→»', 'a statement after an error loses its end'],
    [ITEMS, '«raised.length > 0 || →»', 'a statement gains an error at its end'],
    [ITEMS, 'entry |= State.Unique« | State.Faulty→»', 'the error of a deep statement that declares much changes'],
    [ITEMS, '«recorder.substitutes++;→»', 'a statement just before the edit stays the same object'],
  ],
  'what holds is reused': [
    [SEARCH, '«!spans(path[path.length - 1], offset, like.list.rule)→false»', 'the search comes back out of a list'],
    [REUSE, '«offset >= position && →»', 'a changed repair does not stop reuse after it'],
    [REUSE, '«recorder.reused.push→»(', 'reused text is not reported as read'],
    [ROOTS, '«.filter(({ kind, at }) => isRepaired→.filter(({ kind, at }) => true || isRepaired»', 'a repair that stays does not stop reuse'],
    [ITEMS, '«p.reach = 0;→»', 'an item does not look as far as the one before it'],
    [ITEMS, '« && !startsOldItem(p, recording)→»', 'groups of values get back in step'],
    [ITEMS, '«item.shown = →»', 'a statement just before the edit stays the same object'],
    [ITEMS, 'differs« && list.context & Context.Cst→»', 'without meta, a line break leaves the statement before it'],
  ],
};

function mutationsOf(groups: typeof table, entry: Change['entry']): Mutation[] {
  return Object.entries(groups).flatMap(([invariant, rows]) =>
    rows.map(([file, code, caughtBy]) => ({ invariant, file, code, caughtBy, entry })),
  );
}

export const mutations: readonly Mutation[] = [
  ...mutationsOf(table, 'index'),
  ...mutationsOf(languageTable, 'typescript'),
  ...mutationsOf(analysisTable, 'typescript'),
];
