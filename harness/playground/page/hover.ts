/** Marks the text of the node, scope or name that the pointer is on. */
import { StateEffect, type StateEffectType, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { TextRange } from '../../../parser/entries/typescript/index.ts';

const mark: Decoration = Decoration.mark({ class: 'hovered' });

export const setHovered: StateEffectType<TextRange | null> = StateEffect.define();

export const hoverField: StateField<DecorationSet> = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }): DecorationSet {
    const effect = effects.find((each) => each.is(setHovered));
    if (!effect) return docChanged ? Decoration.none : marks;
    const node = effect.value;
    // A node that recovery made up has no text, and a mark cannot be empty.
    return node && node.start < node.end ? Decoration.set(mark.range(node.start, node.end)) : Decoration.none;
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});
