/** `<a>` and `<A-b>` name elements of the host, as in TypeScript and Babel. Any other tag uses a variable. */
export function isIntrinsicTag(name: string): boolean {
  return (name[0] >= 'a' && name[0] <= 'z') || name.includes('-');
}
