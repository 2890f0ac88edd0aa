/** What a terminal makes of a text: which characters it must not get, and how many cells the others take. */
import { codePointSet } from '../text/code-point-set.ts';
import { DOUBLE_WIDTH, ZERO_WIDTH } from './generated/width-tables.ts';

const JOINER = 0x200d;
const EMOJI_STYLE = 0xfe0f;

const isZeroWidth: (codePoint: number) => boolean = codePointSet(ZERO_WIDTH);
const isDoubleWidth: (codePoint: number) => boolean = codePointSet(DOUBLE_WIDTH);

/** Controls, line separators, marks that reorder text or cannot be seen, and lone surrogates. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNSAFE: RegExp = /[\0-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff\ud800-\udfff]/gu;

/** Spells as `\uXXXX` every character that could act on a terminal or hide in it. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The cells that a text without controls takes. An emoji sequence is one picture, two cells wide. */
export function widthOf(text: string): number {
  let width = 0;
  let lastWidth = 0;
  let joined = false;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    const isSkinTone = code >= 0x1f3fb && code <= 0x1f3ff;
    if (code === EMOJI_STYLE && lastWidth === 1) {
      lastWidth = 2;
      width++;
    } else if (!isZeroWidth(code) && !(lastWidth === 2 && (joined || isSkinTone))) {
      lastWidth = isDoubleWidth(code) ? 2 : 1;
      width += lastWidth;
    }
    joined = code === JOINER;
  }
  return width;
}
