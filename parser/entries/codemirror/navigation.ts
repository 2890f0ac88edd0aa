/** The commands that move between the declarations and uses of the name at the cursor. */
import type { EditorState, StateCommand } from '@codemirror/state';
import type { NameBinding, TextRange } from '../typescript/index.ts';
import { analysisOf, hasEscarp } from './parse.ts';

type Target = Parameters<StateCommand>[0];

/** That of the main cursor. A selection counts only if it lies within one name. */
export function bindingAtCursor(state: EditorState): NameBinding | undefined {
  if (!hasEscarp(state)) return undefined;
  const { from, to } = state.selection.main;
  const binding = analysisOf(state).bindingAt(from);
  const isWithin = binding && to - from <= binding.name.length && analysisOf(state).bindingAt(to) === binding;
  return isWithin ? binding : undefined;
}

/** Goes `step` places on from the one at the cursor, round the ends. From anywhere else it goes to the first. */
function moveAmong({ state, dispatch }: Target, places: readonly TextRange[], step: 1 | -1): boolean {
  if (places.length === 0) return false;
  const { head } = state.selection.main;
  const current = places.findIndex(({ start, end }) => start <= head && head <= end);
  const { start } = places[(current + step + places.length) % places.length];
  dispatch(state.update({ selection: { anchor: start }, scrollIntoView: true, userEvent: 'select' }));
  return true;
}

function placesOf(state: EditorState): TextRange[] {
  const binding = bindingAtCursor(state);
  return binding ? [...binding.declarations, ...binding.references].sort((a, b) => a.start - b.start) : [];
}

/** Moves to the first declaration, or from one declaration to the next, as among overloads. */
export function goToDefinition(target: Target): boolean {
  return moveAmong(target, bindingAtCursor(target.state)?.declarations ?? [], 1);
}

/** Moves to the next use or declaration, or from the last to the first. */
export function nextUse(target: Target): boolean {
  return moveAmong(target, placesOf(target.state), 1);
}

/** Moves to the previous use or declaration, or from the first to the last. */
export function previousUse(target: Target): boolean {
  return moveAmong(target, placesOf(target.state), -1);
}
