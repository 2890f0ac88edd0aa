/** Keeps the draft in the browser. A tab reloads its own, and a new tab starts with the last one saved. */
import { type Draft, parseDraft } from './draft.ts';

/** The text that is being worked on, and the last one that an example or a link replaced. */
const keys = { current: 'escarp-playground', replaced: 'escarp-playground-replaced' } as const;

/** By name, since even naming a store throws where the browser forbids it. */
const stores = ['sessionStorage', 'localStorage'] as const;

export function loadDraft(which: keyof typeof keys): Draft | undefined {
  for (const store of stores) {
    try {
      return parseDraft(window[store].getItem(keys[which]) ?? '');
    } catch {
      // Empty, damaged or forbidden: there is nothing to restore from this one.
    }
  }
  return undefined;
}

/** Returns whether a reload will find it. */
export function saveDraft(which: keyof typeof keys, draft: Draft | undefined): boolean {
  const json = JSON.stringify(draft);
  const keeping = stores.filter((store) => {
    try {
      // If it does not fit, an older text must not come back in its place.
      window[store].removeItem(keys[which]);
      if (draft) window[store].setItem(keys[which], json);
      return true;
    } catch {
      return false;
    }
  });
  return keeping.length > 0;
}
