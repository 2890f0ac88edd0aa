import type { CompletionSource } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import type { Command } from '@codemirror/view';
import { analysisOf, completeNames, escarp, goToDefinition, nextUse, rootOf, startRename } from 'escarp/codemirror';
import type { Analysis, RootNode } from 'escarp/typescript';

const state = EditorState.create({ extensions: escarp({ fileName: 'a.tsx', globals: { window: false } }) });
export const parsed: [RootNode, Analysis] = [rootOf(state), analysisOf(state)];
export const commands: Command[] = [goToDefinition, nextUse, startRename];
export const source: CompletionSource = completeNames;

// @ts-expect-error: the file needs a name
escarp({ lang: 'ts' });
// @ts-expect-error: no such language
escarp({ fileName: 'a', lang: 'flow' });
