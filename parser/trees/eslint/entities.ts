import { decodeEntities } from '../../lexer/entities.ts';

const SHORT_REFERENCE: RegExp = /&(?:#x([\da-fA-F]{1,7})|#(\d{1,8})|\w{1,9});/g;

/** espree reads no reference of more than eleven characters, and keeps only the low 16 bits of a number. */
export function decodeAsEspree(raw: string): string {
  return raw.replace(SHORT_REFERENCE, (reference: string, hex?: string, decimal?: string) => {
    const code = hex === undefined ? decimal : `0x${hex}`;
    return code === undefined ? decodeEntities(reference) : String.fromCharCode(Number(code));
  });
}
