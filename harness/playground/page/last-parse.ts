/** Watches the extension at work: how long each tree took, and what was read for it. */
import { type EditorState, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { rootOf } from '../../../parser/entries/codemirror/index.ts';
import { type RootNode, reparsedRanges, type TextRange } from '../../../parser/entries/typescript/index.ts';

export interface Parse {
  root: RootNode;
  call: 'recovery' | 'update';
  milliseconds: number;
  /** What that call read. */
  ranges: readonly TextRange[];
}

const mark: Decoration = Decoration.mark({ class: 'reparsed' });

export function isPartial({ root, ranges }: Parse): boolean {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0) < root.text.length;
}

/** The extension parses when it is first asked, and a field asks before the view does. */
function timeParse(state: EditorState, before?: Parse): Parse {
  const started = performance.now();
  const root = rootOf(state);
  const milliseconds = performance.now() - started;
  if (root === before?.root) return before;
  const isUpdate = root.context === before?.root.context && root.lang === before.root.lang;
  return { root, call: isUpdate ? 'update' : 'recovery', milliseconds, ranges: reparsedRanges(root) };
}

function marksOf(parse: Parse): DecorationSet {
  return Decoration.set(isPartial(parse) ? parse.ranges.map(({ start, end }) => mark.range(start, end)) : []);
}

export const lastParse: StateField<Parse> = StateField.define({
  create: (state) => timeParse(state),
  update: (parse, { state }) => timeParse(state, parse),
  provide: (field) => EditorView.decorations.from(field, marksOf),
});
