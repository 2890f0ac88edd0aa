import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { goToDefinition, nextUse, previousUse } from './navigation.ts';
import { startRename } from './rename.ts';

/** Those of VS Code. Away from a name, F12 is left to the browser, but F7 would turn on its caret browsing. */
export const keys: Extension = keymap.of([
  { key: 'F12', run: goToDefinition },
  { key: 'F7', run: nextUse, shift: previousUse, preventDefault: true },
  { key: 'F2', run: startRename },
]);
