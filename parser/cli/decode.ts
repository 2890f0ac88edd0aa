import { isUtf8 } from 'node:buffer';
import { lineStartsOf } from '../text/lines.ts';
import { Failure } from './failure.ts';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32';

export interface Decoded {
  text: string;
  warning?: string;
}

const SNIFFED_BYTES = 256;
const REPLACEMENT_LEAD_BYTE = 0xef;
const ADVICE = 'save it with the encoding UTF-8';

/** By the byte-order mark. Without one, wide encodings show in the zero bytes of ASCII characters. */
function encodingOf(bytes: Buffer): Encoding {
  const head = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head) && head !== '00000000') return 'UTF-32';
  if (/^(fffe|(?!00)..00..00)/.test(head)) return 'UTF-16LE';
  if (/^(feff|00(?!00)..00)/.test(head)) return 'UTF-16BE';
  const pairs = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let lean = 0;
  for (let index = 0; index < pairs * 2; index += 2) lean += Math.sign(bytes[index]) - Math.sign(bytes[index + 1]);
  if (Math.abs(lean) * 2 <= pairs) return 'UTF-8';
  return lean > 0 ? 'UTF-16LE' : 'UTF-16BE';
}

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

/** Node runs a file in a legacy encoding such as Windows-1252, so long as its odd bytes are in comments or strings. */
function decodeAsNode(bytes: Buffer): Decoded {
  if (bytes.includes(0)) throw new Failure('is binary; expected text');
  const warning = `not valid UTF-8 (${firstInvalidByte(bytes)}); as in Node, such bytes are read as U+FFFD; ${ADVICE}`;
  return { text: new TextDecoder().decode(bytes), warning };
}

/** The text of a file, without its byte-order mark. No byte is replaced without a warning. */
export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  if (encoding === 'UTF-32') throw new Failure(`UTF-32 is not supported; ${ADVICE}`);
  if (encoding === 'UTF-8' && !isUtf8(bytes)) return decodeAsNode(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    throw new Failure(`starts as ${encoding}, but is not valid in it; if it is text, ${ADVICE}`);
  }
}
