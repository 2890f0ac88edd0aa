import { isUtf8 } from 'node:buffer';
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { lineStartsOf } from '../text/lines.ts';

export interface Decoded {
  text: string;
  warning?: string;
}

const REPLACEMENT_LEAD_BYTE = 0xef;

export const SAVE_AS_UTF8 = 'save it with the encoding UTF-8';

function firstInvalidByte(bytes: Buffer): string {
  const mended = Buffer.from(bytes.toString());
  let offset = 0;
  while (bytes[offset] === mended[offset]) offset++;
  // The wrong bytes may begin as the replacement character does.
  while (mended[offset] !== REPLACEMENT_LEAD_BYTE) offset--;
  const line = lineStartsOf(bytes.toString('utf8', 0, offset)).length;
  const byte = bytes.toString('hex', offset, offset + 1).toUpperCase();
  return `byte 0x${byte} on line ${line}`;
}

/** The Encoding Standard's `decode`: a byte-order mark names the encoding, which is otherwise UTF-8. */
export function decode(bytes: Buffer): Decoded {
  const text = legacyHookDecode(bytes);
  if (getBOMEncoding(bytes)?.startsWith('utf-16') || isUtf8(bytes)) return { text };
  const warning = `not valid UTF-8 (${firstInvalidByte(bytes)}); as in Node, such bytes are read as U+FFFD`;
  return { text, warning: `${warning}; ${SAVE_AS_UTF8}` };
}
