/** Marks the text of the node that the pointer is on in the tree. */
import { StateEffect, type StateEffectType, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { PlacedNode } from './outline.ts';

const mark: Decoration = Decoration.mark({ class: 'hovered' });

export const setHovered: StateEffectType<PlacedNode | null> = StateEffect.define();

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
