/** Never loses typed text: saves it, and offers it back when an example or a link replaces it. Also makes links. */
import { byId } from './dom.ts';
import type { Draft } from './draft.ts';
import { fromFragment, toFragment } from './fragment.ts';
import { clearNotice, copy, warn } from './notice.ts';
import { loadDraft, saveDraft } from './storage.ts';

/** Saving a large text takes longer than a keystroke may. */
const PAUSE_MS: number = 500;

interface Page {
  read(): Draft;
  show(draft: Draft): void;
}

function setFragment(fragment: string): void {
  if (location.hash !== fragment) history.replaceState(null, '', location.href.split('#')[0] + fragment);
}

export class Keeper {
  private readonly page: Page;
  /** The user has edited the text that is shown. An example or a link that was only looked at is not saved. */
  private isOwn: boolean;
  /** The user's texts that gave way, oldest first. */
  private replaced: Draft[] = [];
  private timer: number | undefined;
  private wasSaved = true;

  constructor(page: Page, isOwn: boolean) {
    this.page = page;
    this.isOwn = isOwn;
    const replaced = loadDraft('replaced');
    this.setReplaced(replaced ? [replaced] : []);
    window.onhashchange = (): Promise<void> => this.openLink();
    window.onpagehide = (): void => this.saveIfDue();
    byId('undo-replacing').onclick = (): void => this.undoReplacing();
    byId('forget-replaced').onclick = (): void => {
      this.setReplaced(this.replaced.slice(0, -1));
      saveDraft('replaced', this.replaced.at(-1));
    };
  }

  noteEdit(): void {
    this.isOwn = true;
    // The editor's own undo can bring it back too.
    if (this.replaced.at(-1)?.text === this.page.read().text) this.setReplaced(this.replaced.slice(0, -1));
    this.noteSettings();
  }

  noteSettings(): void {
    if (!this.isOwn) return;
    // The link is of an older draft, and would win over this one at a reload.
    setFragment('');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.saveIfDue(), PAUSE_MS);
  }

  /** Shows an example or a link. */
  replace(draft: Draft): void {
    this.saveIfDue();
    const current = this.page.read();
    if (current.text !== draft.text) {
      if (this.isOwn && current.text !== '') this.setReplaced([...this.replaced, current]);
      this.isOwn = false;
    }
    setFragment('');
    this.page.show(draft);
  }

  async share(): Promise<void> {
    const fragment = await toFragment(this.page.read());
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
    this.replace(draft);
    setFragment(fragment);
  }

  /** What was typed since takes its place among the replaced texts. */
  private undoReplacing(): void {
    const draft = this.replaced.at(-1) as Draft;
    this.setReplaced(this.replaced.slice(0, -1));
    this.replace(draft);
    this.noteEdit();
  }

  private setReplaced(drafts: Draft[]): void {
    this.replaced = drafts;
    byId('replaced').hidden = drafts.length === 0;
  }

  private saveIfDue(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    // Where there is room for only one, the current text gets it.
    saveDraft('replaced', undefined);
    const isSaved = saveDraft('current', this.page.read());
    saveDraft('replaced', this.replaced.at(-1));
    if (this.wasSaved && !isSaved) warn('A reload will lose this text: it is too large, or the browser keeps nothing.');
    this.wasSaved = isSaved;
  }
}
