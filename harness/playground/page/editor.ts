import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage, jsxLanguage, tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { type LRLanguage, syntaxHighlighting } from '@codemirror/language';
import { Compartment, type Extension, type StateEffect, type StateField } from '@codemirror/state';
import { Decoration, drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Language } from '../../../parser/entries/typescript/index.ts';
import { hoverField } from './hover.ts';
import type { Parse } from './parse-state.ts';

const reparsedMark: Decoration = Decoration.mark({ class: 'reparsed' });

/** CodeMirror's own grammars give only the colours and the indentation. */
const grammars: Record<Language, LRLanguage> = {
  js: javascriptLanguage,
  jsx: jsxLanguage,
  ts: typescriptLanguage,
  tsx: tsxLanguage,
  dts: typescriptLanguage,
};
const grammar: Compartment = new Compartment();

export function colourAs(lang: Language): StateEffect<unknown> {
  return grammar.reconfigure(grammars[lang]);
}

export function editorExtensions(parseField: StateField<Parse>, lang: Language): Extension {
  return [
    parseField,
    EditorView.decorations.from(parseField, ({ call, ranges }) => {
      const marked = call === 'update' ? ranges.filter(({ start, end }) => start < end) : [];
      const marks = marked.map(({ start, end }) => reparsedMark.range(start, end));
      return Decoration.set(marks, true);
    }),
    hoverField,
    lineNumbers(),
    highlightSpecialChars(),
    drawSelection(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    grammar.of(grammars[lang]),
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ 'aria-label': 'Source text' }),
  ];
}
