import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { Compartment, EditorState, type Extension, type StateEffect } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { type EscarpOptions, escarp } from '../../../parser/entries/codemirror/index.ts';
import { hasTypes } from '../../../parser/grammar/languages.ts';
import { hoverField } from './hover.ts';
import { hasJsx } from './languages.ts';
import { lastParse } from './last-parse.ts';

const language: Compartment = new Compartment();

function support(options: EscarpOptions): Extension {
  return [javascript({ typescript: hasTypes(options.lang), jsx: hasJsx(options.lang) }), escarp(options)];
}

export function setOptions(options: EscarpOptions): StateEffect<unknown> {
  return language.reconfigure(support(options));
}

export function editorExtensions(options: EscarpOptions): Extension {
  return [
    language.of(support(options)),
    lastParse,
    hoverField,
    lineNumbers(),
    highlightSpecialChars(),
    drawSelection(),
    history(),
    EditorState.allowMultipleSelections.of(true),
    keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ 'aria-label': 'Source text' }),
  ];
}
