/** The settings, as the page's controls hold them. */
import type { RecoveryOptions } from '../../../parser/entries/typescript/index.ts';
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

export function parserOptions(): RecoveryOptions {
  const { lang, options } = readSettings();
  // Without `module`, TypeScript and JSX would be modules whatever the switch says.
  return { module: false, ...Object.fromEntries(options.map((name) => [name, true])), lang };
}
