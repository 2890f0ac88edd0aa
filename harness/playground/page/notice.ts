/** One message at a time, over the page. Good news goes by itself, and bad news stays until it is closed. */
import { byId, element } from './dom.ts';

const SHOWN_MS: number = 3000;

const box: HTMLElement = byId('notice');
let timer: number | undefined;

export function clearNotice(): void {
  clearTimeout(timer);
  box.replaceChildren();
}

export function warn(message: string): void {
  const close = element('button', '', 'Close');
  close.onclick = clearNotice;
  clearNotice();
  box.className = 'failing';
  box.append(message, close);
}

/** `otherwise` tells the user what to do where the browser refuses. */
export async function copy(text: string, what: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return warn(`The browser does not let this page copy. ${otherwise}`);
  }
  clearNotice();
  box.className = '';
  box.append(`Copied ${what}.`);
  timer = window.setTimeout(clearNotice, SHOWN_MS);
}
