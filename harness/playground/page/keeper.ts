/** Saves the draft as it changes, makes its link, and opens the link in the address. */
import type { Draft } from './draft.ts';
import { fromFragment, toFragment } from './fragment.ts';
import { clearNotice, copy, warn } from './notice.ts';
import { saveDraft } from './storage.ts';

/** Saving a large text takes longer than a keystroke may. */
const PAUSE_MS: number = 500;

function setFragment(fragment: string): void {
  history.replaceState(null, '', location.href.split('#')[0] + fragment);
}

export class Keeper {
  private readonly read: () => Draft;
  private readonly show: (draft: Draft) => void;
  private timer: number | undefined;
  private wasSaved = true;

  constructor(read: () => Draft, show: (draft: Draft) => void) {
    this.read = read;
    this.show = show;
    window.onhashchange = (): Promise<void> => this.openLink();
    window.onpagehide = (): void => {
      if (this.timer !== undefined) this.save();
    };
  }

  noteChange(): void {
    // The link is of an older draft, and would win over this one at a reload.
    if (location.hash !== '') setFragment('');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.save(), PAUSE_MS);
  }

  async share(): Promise<void> {
    const fragment = await toFragment(this.read());
    if (fragment === undefined) return warn('This text is too large for a link.');
    setFragment(fragment);
    await copy(location.href, 'the link', 'The link is in the address bar.');
  }

  async openLink(): Promise<void> {
    const fragment = location.hash;
    if (fragment === '') return;
    const draft = await fromFragment(fragment);
    if (!draft) return warn('This link is damaged, perhaps cut short, so its text was not opened. Ask for it again.');
    clearNotice();
    this.show(draft);
    setFragment(fragment);
  }

  private save(): void {
    this.timer = undefined;
    const isSaved = saveDraft(this.read());
    if (this.wasSaved && !isSaved) warn('A reload will lose this text: it is too large, or the browser keeps nothing.');
    this.wasSaved = isSaved;
  }
}
