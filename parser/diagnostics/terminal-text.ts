/** What a terminal makes of a text: which characters it must not get, and how many cells the others take. */
import { codePointSet } from './code-point-set.ts';
import { DOUBLE_WIDTH, ZERO_WIDTH } from './width-tables.ts';

const NON_JOINER = 0x200c;
const JOINER = 0x200d;
const EMOJI_STYLE = 0xfe0f;

const isZeroWidth: (codePoint: number) => boolean = codePointSet(ZERO_WIDTH);
const isDoubleWidth: (codePoint: number) => boolean = codePointSet(DOUBLE_WIDTH);

/** Controls, line separators, marks that reorder text or cannot be seen, and lone surrogates. */
function needsEscape(code: number): boolean {
  if (code < 0xa0) return code < 0x20 || code >= 0x7f;
  if (code >= 0x200b && code <= 0x200f) return code !== NON_JOINER && code !== JOINER;
  if (code === 0xad || code === 0x61c || code === 0xfeff) return true;
  return (code >= 0x2028 && code <= 0x202e) || (code >= 0x2060 && code <= 0x206f) || (code >= 0xd800 && code <= 0xdfff);
}

/** Spells as `\uXXXX` every character that could act on a terminal or hide in it. */
export function escapeControls(text: string): string {
  let escaped = '';
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    escaped += needsEscape(code) ? `\\u${code.toString(16).padStart(4, '0')}` : character;
  }
  return escaped;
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
