/** One message at a time, over the page. Good news goes by itself, and bad news stays until it is closed. */
import { button, byId } from './dom.ts';

const SHOWN_MS: number = 3000;

const box: HTMLElement = byId('notice');
let timer: number | undefined;

export function clearNotice(): void {
  clearTimeout(timer);
  box.replaceChildren();
}

/** `offers` are buttons for what the user can do about it. */
export function warn(message: string, ...offers: HTMLElement[]): void {
  clearNotice();
  box.className = 'failing';
  box.append(message, ...offers, button('', clearNotice, 'Close'));
}

/** `otherwise` tells the user what to do where the browser refuses. */
export async function copy(text: string, what: string, otherwise: string, ...offers: HTMLElement[]): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return warn(`The browser does not let this page copy. ${otherwise}`, ...offers);
  }
  clearNotice();
  box.className = '';
  box.append(`Copied ${what}.`);
  timer = window.setTimeout(clearNotice, SHOWN_MS);
}
