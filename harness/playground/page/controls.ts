/** The settings, as the page's controls hold them. */
import type { EscarpOptions } from '../../../parser/entries/codemirror/index.ts';
import { byId } from './dom.ts';
import type { Settings } from './draft.ts';

const language: HTMLSelectElement = byId('lang');
const switches: HTMLInputElement[] = [...byId('options').querySelectorAll('input')];
const format: RadioNodeList = byId<HTMLFormElement>('formats').format;
const view: RadioNodeList = byId<HTMLFormElement>('views').view;

export function readSettings(): Settings {
  const options = switches.filter(({ checked }) => checked).map(({ name }) => name);
  return { lang: language.value, options, format: format.value, view: view.value } as Settings;
}

export function showSettings(settings: Settings): void {
  language.value = settings.lang;
  for (const input of switches) input.checked = settings.options.includes(input.name);
  format.value = settings.format;
  view.value = settings.view;
}

/** The window inherits `addEventListener` and its like. */
function browserGlobals(): string[] {
  return [...Object.getOwnPropertyNames(window), ...Object.keys(EventTarget.prototype)];
}

export function escarpOptions(): EscarpOptions {
  const { globals, ...flags } = Object.fromEntries(switches.map(({ name, checked }) => [name, checked]));
  // The file's name tells no language, so that `lang` does.
  const options = { ...flags, fileName: 'playground', lang: readSettings().lang };
  return globals ? { ...options, globals: browserGlobals() } : options;
}
