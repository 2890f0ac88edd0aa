import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import type { Extension, StateField } from '@codemirror/state';
import { Decoration, drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Parse } from './parse-state.ts';

const reparsedMark: Decoration = Decoration.mark({ class: 'reparsed' });

/** CodeMirror's own grammar gives only the colours and the indentation. */
export function editorExtensions(parseField: StateField<Parse>): Extension {
  return [
    parseField,
    EditorView.decorations.from(parseField, ({ call, ranges }) => {
      const marked = call === 'update' ? ranges.filter(({ start, end }) => start < end) : [];
      const marks = marked.map(({ start, end }) => reparsedMark.range(start, end));
      return Decoration.set(marks, true);
    }),
    lineNumbers(),
    highlightSpecialChars(),
    drawSelection(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    javascriptLanguage,
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ 'aria-label': 'JavaScript source' }),
  ];
}
