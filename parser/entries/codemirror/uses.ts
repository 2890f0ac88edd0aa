/** Marks the declarations and uses of the name at the cursor. */
import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { marksInView, namesInView } from './in-view.ts';
import { bindingAtCursor } from './navigation.ts';
import { analysisOf } from './parse.ts';

const useMark: Decoration = Decoration.mark({ class: 'cm-escarp-use' });
const declarationMark: Decoration = Decoration.mark({ class: 'cm-escarp-use cm-escarp-declaration' });

const theme: Extension = EditorView.baseTheme({
  '&light .cm-escarp-use': { backgroundColor: '#5a7fa82e' },
  '&dark .cm-escarp-use': { backgroundColor: '#9fc2e838' },
  '.cm-escarp-declaration': { boxShadow: '0 1px #7f93a8' },
});

/** `binding.references` would resolve every `i` in the file, so this asks about those in view. */
function findUses(view: EditorView): DecorationSet {
  const binding = bindingAtCursor(view.state);
  if (binding === undefined) return Decoration.none;
  const analysis = analysisOf(view.state);
  const marks = new Map(binding.declarations.map(({ start, end }) => [start, declarationMark.range(start, end)]));
  for (const { node } of namesInView(view)) {
    const { type, name, start, end } = node;
    const mayUse = name === binding.name && type !== 'BindingIdentifier' && !marks.has(start);
    if (mayUse && analysis.bindingAt(start) === binding) marks.set(start, useMark.range(start, end));
  }
  return Decoration.set([...marks.values()], true);
}

export const useMarks: Extension = [marksInView(findUses, bindingAtCursor), theme];
