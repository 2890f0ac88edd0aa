/** Keeps the draft in the browser. A tab reloads its own, and a new tab starts with the last one saved. */
import { type Draft, parseDraft } from './draft.ts';

const KEY: string = 'escarp-playground';

/** By name, since even naming a store throws where the browser forbids it. */
const stores = ['sessionStorage', 'localStorage'] as const;

export function loadDraft(): Draft | undefined {
  for (const store of stores) {
    try {
      return parseDraft(window[store].getItem(KEY) ?? '');
    } catch {
      // Empty, damaged or forbidden: there is nothing to restore from this one.
    }
  }
  return undefined;
}

/** Returns whether a reload will find it. */
export function saveDraft(draft: Draft): boolean {
  const json = JSON.stringify(draft);
  const keeping = stores.filter((store) => {
    try {
      // If it does not fit, an older text must not come back in its place.
      window[store].removeItem(KEY);
      window[store].setItem(KEY, json);
      return true;
    } catch {
      return false;
    }
  });
  return keeping.length > 0;
}
