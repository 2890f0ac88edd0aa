/** A draft as the fragment of a link, which no server sees: JSON, deflated, in base64url. */
import { type Draft, parseDraft } from './draft.ts';

const PREFIX: string = '#code=';
/** Unlike the raw form it has a checksum, so a changed link fails instead of giving another text. */
const COMPRESSION: CompressionFormat = 'deflate';
/** Firefox opens no address of more than a megabyte. */
const LONGEST_FRAGMENT: number = 1_000_000;
/** In bytes. A short link can inflate to more than the page could hold. */
const LARGEST_DRAFT: number = 2 ** 23;

/** Gives undefined if the draft is too large for a link. */
export async function toFragment(draft: Draft): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(draft)]);
  if (json.size > LARGEST_DRAFT) return undefined;
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream(COMPRESSION))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return fragment.length > LONGEST_FRAGMENT ? undefined : fragment;
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(COMPRESSION)).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > LARGEST_DRAFT) throw new RangeError('Larger than any link of this page.');
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}

/** Gives undefined for anything that `toFragment` did not make. */
export async function fromFragment(fragment: string): Promise<Draft | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    return parseDraft(await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0))));
  } catch {
    return undefined;
  }
}
