import { LiveAnalysis, occurrenceAtCursor } from '../analysis/analysis.ts';
import type { FileNames, Occurrence } from '../analysis/file-names.ts';
import { inSourceOrder } from '../analysis/spans.ts';
import { Mark } from '../analysis/summary.ts';
import type { Analysis } from '../analysis/types.ts';
import { checkString } from '../grammar/options.ts';
import type { TextRange } from '../text/range.ts';
import { findConflict } from './rename-conflicts.ts';
import { findFixedName, findUnfitName, type Renaming } from './rename-refusals.ts';

/** `text` takes the place of this span. */
export interface TextEdit extends TextRange {
  text: string;
}

export type RenameResult = { edits: TextEdit[]; refusal?: undefined } | { refusal: string; edits?: undefined };

function textFor({ name, marks }: Occurrence, newName: string): string {
  // `{ __proto__: b }` would set the prototype.
  if (marks & Mark.Shorthand) return `${name === '__proto__' ? "['__proto__']" : name}: ${newName}`;
  if (marks & Mark.ImportShorthand) return `${name} as ${newName}`;
  return marks & Mark.ExportShorthand ? `${newName} as ${name}` : newName;
}

function occurrencesAt(file: FileNames, spans: TextRange[]): Occurrence[] {
  return inSourceOrder(spans).map(({ start }) => file.occurrenceAt(start) as Occurrence);
}

/** The edits that give the binding at `offset` a new name and keep what the file means, or why there are none. */
export function rename(analysis: Analysis, offset: number, newName: string): RenameResult {
  const file = LiveAnalysis.fileOf(analysis);
  checkString('new name', newName);
  const found = occurrenceAtCursor(file, offset);
  if (found === undefined) return { refusal: 'There is no variable or type here to rename' };
  const binding = found.reference?.binding ?? found.declares;
  if (binding === undefined) return { refusal: `'${found.name}' is a global: this file does not declare it` };
  if (newName === binding.name) return { edits: [] };
  const occurrences = occurrencesAt(file, [...binding.declarations, ...binding.references]);
  const renaming: Renaming = { file, binding, occurrences, newName };
  const refusal = findFixedName(renaming) ?? findUnfitName(renaming) ?? findConflict(renaming);
  if (refusal !== undefined) return { refusal };
  return { edits: occurrences.map((each) => ({ start: each.start, end: each.end, text: textFor(each, newName) })) };
}
